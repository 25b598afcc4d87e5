/** Lists that would come out empty, or be made anew at each change. */
import type * as t from '@babel/types'
import type { Analysis } from '../analyze/analysis'
import { resultsOf, statementsOf } from '../analyze/flow'
import { isCall, isFunctionValue, methodName, strip, surrounded } from '../syntax/expressions'
import { labelOf } from '../syntax/labels'
import { keyOf, tagsGivenBy } from '../syntax/tags'
import { findOwn, parentOf } from '../syntax/tree'

/** Whether the value of an expression goes straight into a view. */
function isShown(node: t.Node): boolean {
  const parent = parentOf(surrounded(node))
  if (parent.type === 'JSXExpressionContainer') return parentOf(parent).type !== 'JSXAttribute'
  return parent.type === 'ExpressionStatement' && labelOf(parentOf(parent)) === '$t'
}

export function checkListCallbacks({ file, scopes }: Analysis): void {
  for (const fn of scopes.functions) {
    const call = parentOf(fn)
    if (!isFunctionValue(fn) || !isCall(call) || call.arguments[0] !== fn) continue
    const method = methodName(call)
    if (method === 'forEach' && (isShown(call) || resultsOf(fn).flatMap(tagsGivenBy).length > 0)) {
      throw file.error('for-each-in-view', (strip(call.callee) as t.MemberExpression).property)
    }
    if (method !== 'map' || resultsOf(fn).length > 0) continue
    const last = statementsOf(fn.body as t.BlockStatement).at(-1)
    const endsInJsx =
      last?.type === 'ExpressionStatement' && tagsGivenBy(last.expression).length > 0
    if (endsInJsx || (isShown(call) && last?.type !== 'ThrowStatement'))
      throw file.error('missing-return', last ?? fn)
  }
}

export function checkKeys({ file, scopes, facts }: Analysis): void {
  const isFresh = (node: t.Node) =>
    isCall(node) &&
    /^(Math\.random|Date\.now|performance\.now|crypto\.randomUUID)$/.test(
      facts.globalName(node.callee) ?? '',
    )
  for (const node of scopes.jsx) {
    const key = keyOf(node)
    // With `||` or the like, the fresh value may be a rare stand-in.
    if (!key || /^(Logical|Conditional)Expression$/.test(strip(key).type)) continue
    if (findOwn(key, isFresh)) file.warn('unstable-key', key)
  }
}

export function checkMissingKeys({ file, scopes }: Analysis): void {
  for (const fn of scopes.functions) {
    const call = parentOf(fn)
    if (methodName(call) !== 'map' || (call as t.CallExpression).arguments[0] !== fn) continue
    const unkeyed = resultsOf(fn)
      .flatMap(tagsGivenBy)
      .find((tag) => !keyOf(tag))
    if (unkeyed)
      file.warn('missing-key', unkeyed.type === 'JSXElement' ? unkeyed.openingElement : unkeyed)
  }
}
