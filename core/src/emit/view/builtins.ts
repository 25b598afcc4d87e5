/** The lower-case tags that are no elements. */
import type { BuiltinNode, ViewNode } from '../../view/description'
import { findAttribute } from '../../view/tags'
import { arrowOf, thunk } from '../build'
import type { Code } from '../code'
import type { Emitter } from '../emitter'
import { emitProps } from './components'
import { emitListener } from './events'
import { pass, passLazily, read } from './holes'
import { emitRenderer, emitView } from './index'
import type { Steps } from './steps'

type Tagged<Tag> = BuiltinNode & { tag: Tag }

export function isOutside(node: ViewNode): node is Tagged<'portal' | 'window'> {
  return node.kind === 'builtin' && (node.tag === 'portal' || node.tag === 'window')
}

export function isBoundary(node: ViewNode): node is Tagged<'await' | 'error'> {
  return node.kind === 'builtin' && (node.tag === 'await' || node.tag === 'error')
}

const childrenOf = (emitter: Emitter, node: BuiltinNode) =>
  arrowOf([], emitView(emitter, node.children))

export function emitOutside(emitter: Emitter, steps: Steps, node: BuiltinNode): void {
  if (node.tag === 'portal') {
    const target = findAttribute(node, 'target')?.value
    const readTarget = thunk(target ? read(emitter, target) : 'undefined')
    return steps.add(emitter.call('portal', readTarget, childrenOf(emitter, node)), node.source)
  }
  const target = node.member === 'self' ? 'globalThis.window' : 'globalThis.document'
  for (const attribute of node.attributes) {
    if (attribute.kind === 'named') emitListener(emitter, steps, 'onGlobal', target, attribute)
  }
}

export function emitBoundary(
  emitter: Emitter,
  node: BuiltinNode,
  host: string,
  anchor: string,
): Code {
  const fallback = findAttribute(node, 'fallback')?.value
  const given =
    typeof fallback === 'object' ? passLazily(emitter, fallback) : pass(emitter, fallback ?? '')
  return emitter.call(
    `${node.tag}Boundary`,
    host,
    anchor,
    given,
    emitRenderer(emitter, node.children),
  )
}

/** `<context>` and `<transition>`, as a call that returns the nodes of their children. */
export function emitWrapper(emitter: Emitter, node: BuiltinNode): Code {
  const props = emitProps(emitter, node.attributes)
  if (node.tag === 'context') return emitter.call('provideValues', props, childrenOf(emitter, node))
  const preset = node.member && emitter.names.helper(node.member)
  return emitter.call('transition', props, childrenOf(emitter, node), preset)
}
