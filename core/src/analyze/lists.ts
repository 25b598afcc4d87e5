/** Decides which `.map` calls can be kept row by row. Any other runs again whole, as a JSX value. */
import type * as t from '@babel/types'
import {
  type Call,
  type FunctionValue,
  isFunctionValue,
  isJsx,
  keyName,
  type Member,
  memberName,
  methodName,
  outcomesOf,
  strip,
} from '../syntax/expressions'
import { keyOf, tagsGivenBy } from '../syntax/tags'
import { findOwn, walk } from '../syntax/tree'
import { isTypeOnly } from '../syntax/types'
import type { Analysis, List } from './analysis'
import { findEarlyUse, flowIn } from './early-returns'
import { branchesOf, type Flow } from './flow'

/** The property of the item that a key is: `id` for `row => row.id` and for `({ id }) => id`. */
export function keyProperty(
  { scopes }: Analysis,
  callback: FunctionValue,
  key: t.Node,
): string | undefined {
  const [item] = callback.params
  const node = strip(key)
  const name = memberName(node)
  if (name)
    return item && scopes.bindingOf(strip((node as Member).object))?.id === item ? name : undefined
  const id = scopes.bindingOf(node)?.id
  const property = (item?.type === 'ObjectPattern' ? item.properties : []).find(
    (part) => part.type === 'ObjectProperty' && part.value === id,
  )
  return property && keyName(property as t.ObjectProperty)
}

/** Whether a callback only names some values and chooses what to show. */
function isDeclarative(analysis: Analysis, callback: FunctionValue, flow: Flow): boolean {
  const { scopes } = analysis
  const { params, body } = callback
  if (callback.async || callback.generator || params.length > 2) return false
  if (params.some(({ type }) => type === 'RestElement')) return false
  if (params.some((node) => scopes.bindingsIn(node).some(({ writes }) => writes.length > 0)))
    return false

  // A function that refers to itself in any way needs to stay a function.
  let needsItself =
    callback.type === 'FunctionExpression' &&
    !!callback.id &&
    scopes.bindingOf(callback.id)!.references.length > 0
  if (callback.type === 'FunctionExpression') {
    walk(
      body,
      (node) =>
        (needsItself ||= node.type === 'ThisExpression' || scopes.isGlobal(node, 'arguments')),
    )
  }
  // `n++` or `last = row` in it expects the rows to run in order, all of them.
  const writes = findOwn(
    body,
    ({ type }) => type === 'UpdateExpression' || type === 'AssignmentExpression',
  )
  if (needsItself || writes || findEarlyUse(analysis, flow)) return false

  const isName = (node: t.Statement) =>
    (node.type === 'VariableDeclaration' && node.kind === 'const') ||
    node.type === 'FunctionDeclaration' ||
    isTypeOnly(node)
  return branchesOf(flow).every(
    ({ statements, end }) => end.kind !== 'whole' && statements.every(isName),
  )
}

/** Whether the key of any row can be had without first choosing what that row shows. */
function hasOneKey(
  analysis: Analysis,
  callback: FunctionValue,
  flow: Flow,
  results: t.Node[],
): boolean {
  if (flow.end.kind === 'return' && flow.end.value && isJsx(strip(flow.end.value))) return true
  const outcomes = results.flatMap(outcomesOf)
  // Only a tag that is written here shows its key.
  if (outcomes.some((node) => !isJsx(node) && !analysis.facts.isPrimitive(node))) return false
  const keys = outcomes.filter(isJsx).map(keyOf)
  if (keys.every((key) => !key)) return true

  const [first] = keys
  if (!first || keys.some((key) => !key || analysis.file.slice(key) !== analysis.file.slice(first)))
    return false
  return keys.every(
    (key) =>
      keyProperty(analysis, callback, key!) !== undefined ||
      callback.params.some((parameter) => parameter === analysis.scopes.bindingOf(strip(key!))?.id),
  )
}

export function listAt(analysis: Analysis, node: t.Expression): List | undefined {
  if (methodName(node) !== 'map') return undefined
  const call = node as Call
  const callback = call.arguments.length === 1 ? strip(call.arguments[0]) : undefined
  if (call.optional || !callback || !isFunctionValue(callback)) return undefined

  const flow = flowIn(analysis, callback.body)
  const results = branchesOf(flow).flatMap(({ end }) => (end.kind === 'return' && end.value) || [])
  if (!isDeclarative(analysis, callback, flow) || !hasOneKey(analysis, callback, flow, results)) {
    return undefined
  }
  return {
    callee: strip(call.callee) as Member,
    callback,
    flow,
    tags: results.flatMap(tagsGivenBy),
  }
}
