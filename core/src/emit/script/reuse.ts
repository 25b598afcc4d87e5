import type * as t from '@babel/types'
import { fixedValuesOf } from '../../analyze/exports'
import type { Flow } from '../../analyze/flow'
import { parametersOf } from '../../analyze/functions'
import { arrowOf, conditional, constant, pure, returns, thunk } from '../../print/build'
import type { Code } from '../../print/code'
import { strip } from '../../syntax/expressions'
import { type Emitter, NEW_BODY } from '../base/emitter'
import { emitStatements } from './bodies'
import { constantValue } from './declarations'
import { liveLiteral, signalFor } from './exports'
import { liveParameters } from './parameters'
import { asOperand, reactiveValue } from './rewrite'

/** A literal keeps its identity while its values change. Anything else that can change is a memo. */
function resultOf(emitter: Emitter, node: t.Expression): Code {
  const canRead = (part: t.Node) => emitter.facts.canRead(part)
  if (!canRead(node)) return constantValue(emitter, node)
  return fixedValuesOf(strip(node))
    ? liveLiteral(emitter, strip(node), canRead)
    : signalFor(emitter, node)
}

function emitFlow(emitter: Emitter, { statements, end }: Flow): Code[] {
  const code = emitStatements(emitter, statements)
  if (end.kind !== 'if') return end.value ? [...code, returns(resultOf(emitter, end.value))] : code

  const continuation = (hint: string, flow: Flow) => {
    const name = emitter.names.unique(hint)
    const body = emitter.inside({ guarded: new Set() }, () => emitFlow(emitter, flow))
    code.push(constant(name, arrowOf([], body)))
    return name
  }
  const test = asOperand(end.test, reactiveValue(emitter, end.test))
  const choice = conditional(
    test,
    continuation('whenTrue', end.consequent),
    continuation('whenFalse', end.alternate),
  )
  return [...code, returns(emitter.call('select', thunk(choice)))]
}

export function emitReuseFunction(emitter: Emitter, fn: t.Function): Code {
  const write = () => {
    const { names, statements } = liveParameters(emitter, parametersOf(fn), 'argument')
    const body = [...statements, ...emitFlow(emitter, emitter.analysis.reuseFunctions.get(fn)!)]
    return pure(emitter.call('reusable', arrowOf(names, body)))
  }
  return emitter.inside(NEW_BODY, () => emitter.names.inFunction(write))
}
