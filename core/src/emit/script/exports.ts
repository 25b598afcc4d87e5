import type * as t from '@babel/types'
import { fixedValuesOf } from '../../analyze/exports'
import { createsContext } from '../../analyze/roles'
import { thunk } from '../../print/build'
import { type Code, Indented, quote } from '../../print/code'
import { findAwait, strip } from '../../syntax/expressions'
import type { Emitter } from '../base/emitter'
import { constantValue, memoHelper } from './declarations'
import { copy, reactiveValue, value } from './rewrite'

/** A name's own signal, or else a memo. */
export function signalFor(emitter: Emitter, node: t.Node): Code {
  const signal = emitter.signalOf(strip(node))
  if (signal) return signal.name
  const helper =
    emitter.analysis.liveExports.get(node) === 'possible'
      ? 'follower'
      : memoHelper(emitter, emitter.facts.mayBeData(node))
  return emitter.wrap(helper, ['() => ', reactiveValue(emitter, node)])
}

/** An object or array literal in which the values that `isLive` picks stay current. */
export function liveLiteral(
  emitter: Emitter,
  literal: t.Node,
  isLive: (value: t.Node) => boolean,
): Code {
  const code = copy(emitter, literal, (child) => {
    if (child.type === 'ObjectMethod') return undefined
    if (child.type !== 'ObjectProperty')
      return isLive(child) ? signalFor(emitter, child) : undefined
    if (!isLive(child.value)) return undefined
    if (child.shorthand) return signalFor(emitter, child.value)
    return copy(emitter, child, (part) =>
      part === child.value ? signalFor(emitter, part) : undefined,
    )
  })
  return emitter.wrap('liveObject', new Indented(literal.start!, code))
}

export function exportedValue(emitter: Emitter, init: t.Node, name: string): Code {
  const { analysis, facts, options } = emitter
  const isLive = (part: t.Node) => analysis.liveExports.has(part)
  if (fixedValuesOf(strip(init), () => true)?.some(isLive))
    return liveLiteral(emitter, strip(init), isLive)

  // It may read the state of another file, which only shows when that changes.
  const isDoubtful =
    options.dev && facts.canRead(init) && !findAwait(init) && !createsContext(analysis, init)
  if (!isDoubtful) return constantValue(emitter, init)
  const checked = emitter.call('checkExport', quote(name), thunk(value(emitter, init)))
  return facts.mayBeData(init) ? emitter.wrap('reactive', checked) : checked
}
