import type * as t from '@babel/types'
import { findAwait, isFunctionValue, strip } from '../../syntax/expressions'
import { block } from '../build'
import type { Code } from '../code'
import type { Emitter } from '../emitter'
import { moved, value } from '../script'
import { owned } from './declarations'

function effectCall(emitter: Emitter, body: t.Statement): Code {
  const isAsync = !!findAwait(body)
  const head = isAsync ? 'async () => ' : '() => '
  if (body.type !== 'ExpressionStatement') {
    const code = moved(emitter, body)
    return emitter.wrap('effect', [head, body.type === 'BlockStatement' ? code : block([code])])
  }

  const { expression } = body
  const node = strip(expression)
  if (isFunctionValue(node) || emitter.facts.isFunction(node))
    return emitter.wrap('effect', moved(emitter, node))
  const code = emitter.inside({ isReactive: !isAsync }, () => value(emitter, expression))
  return emitter.wrap('expressionEffect', [head, code])
}

export function emitEffect(emitter: Emitter, { body }: t.LabeledStatement): Code {
  const code = emitter.inside({ isGenerator: false, isModuleLevel: false }, () =>
    effectCall(emitter, body),
  )
  return [owned(emitter, code), ';']
}
