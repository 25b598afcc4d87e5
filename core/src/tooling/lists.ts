import type * as t from '@babel/types'
import type { Analysis } from '../analyze/analysis'
import { isRefValue } from '../analyze/refs'
import {
  type Call,
  findAwait,
  isFunctionValue,
  isJsx,
  isWriteTarget,
  methodName,
} from '../syntax/expressions'
import { contains, findOwn, parentOf, walk } from '../syntax/tree'
import { type Construct, rangeOf } from './description'

/** The variables from outside a function that it reads. */
function variablesReadBy({ scopes }: Analysis, callback: t.Function): string[] {
  const names = new Set<string>()
  walk(callback.body, (node) => {
    const binding = scopes.bindingOf(node)
    const isVariable = binding?.kind === 'let' || binding?.kind === 'var'
    if (!isVariable || contains(callback, binding.id)) return
    if (!isWriteTarget(node) && !isRefValue(node)) names.add(binding.name)
  })
  return [...names]
}

/**
 * TypeScript forgets in a callback what a guard has shown about a `let`. For the rows of a list it
 * still holds, as in `user && rows.map(row => <Row owner={user.name} />)`.
 */
export function listConstructs(analysis: Analysis, call: Call): Construct[] {
  const [callback] = call.arguments
  if (methodName(call) !== 'map' || !callback || !isFunctionValue(callback)) return []
  const { body } = callback
  if (!findOwn(body, isJsx)) return []

  // The call will be put inside a function, which neither of these would survive.
  if (findAwait(call) || parentOf(call).type === 'OptionalMemberExpression') return []

  const names = variablesReadBy(analysis, callback)
  if (names.length === 0) return []
  const isStatement = body.type === 'BlockStatement'
  return [
    { kind: 'list', range: rangeOf(call), names },
    { kind: 'row', range: rangeOf(isStatement ? body.body[0] : body), names, isStatement },
  ]
}
