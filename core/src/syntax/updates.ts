/** The forms, besides `++` and `+=`, in which a place gets a new value that is built on its old one. */
import type * as t from '@babel/types'
import { isCallee, isMember, isSamePlace, memberOn, strip, surrounded } from './expressions'
import { isFunction, parentOf } from './tree'

/** Whether `path` is `place`, or a property somewhere inside it. */
function startsWith(path: t.Node, place: t.Node): boolean {
  const node = strip(path)
  if (node.type === 'LogicalExpression') return startsWith(node.left, place)
  return isSamePlace(node, place) || (isMember(node) && startsWith(node.object, place))
}

/** The expression that has this one's value in it, or is made from it. */
function builtFrom(node: t.Node): t.Node | undefined {
  const outer = surrounded(node)
  const parent = parentOf(outer)
  const method = memberOn(node)
  if (method) return isCallee(method) ? parentOf(surrounded(method)) : undefined
  if (parent.type === 'ConditionalExpression') return parent.test === outer ? undefined : parent
  return /^((Array|Object|New|Logical)Expression|ObjectProperty|SpreadElement)$/.test(parent.type)
    ? parent
    : undefined
}

/** The place that is assigned, for the spread in `xs = [...xs, x]` or `o = { ...o, k }`. */
export function placeOfOwnSpread(spread: t.SpreadElement): t.Node | undefined {
  const literal = parentOf(spread)
  if (literal.type !== 'ArrayExpression' && literal.type !== 'ObjectExpression') return undefined
  // `[...xs].sort()` adds nothing. It only makes a copy to compute from.
  const size = (literal.type === 'ArrayExpression' ? literal.elements : literal.properties).length
  if (size === 1 && memberOn(literal)) return undefined

  let value: t.Node = literal
  for (let next; (next = builtFrom(value));) value = next
  const assignment = parentOf(surrounded(value))
  const isAssigned = assignment.type === 'AssignmentExpression' && assignment.operator === '='
  return isAssigned && startsWith(spread.argument, assignment.left) ? assignment.left : undefined
}

/** Whether this is the second `id` in `id = id + 1`. */
export function isCounted(node: t.Node): boolean {
  const sum = parentOf(node)
  if (sum.type !== 'BinaryExpression' || sum.operator !== '+') return false
  if (![sum.left, sum.right].some(({ type }) => type === 'NumericLiteral')) return false
  const assignment = parentOf(surrounded(sum))
  return assignment.type === 'AssignmentExpression' && isSamePlace(assignment.left, node)
}

/** Whether a value goes into what is assigned to a place, directly or through local constants. */
function flowsInto(
  node: t.Node,
  place: t.Node,
  usesOf: (id: t.Node) => t.Node[],
  depth = 0,
): boolean {
  let inner = node
  for (
    let outer = parentOf(inner);
    outer && !isFunction(outer);
    outer = parentOf((inner = outer))
  ) {
    if (outer.type === 'AssignmentExpression' && outer.right === inner) {
      if (outer.operator === '=' && isSamePlace(outer.left, place)) return true
    } else if (outer.type === 'VariableDeclarator') {
      return depth < 4 && usesOf(outer.id).some((use) => flowsInto(use, place, usesOf, depth + 1))
    }
  }
  return false
}

/** Whether a read is the `list` in `list = list.filter(…)`, or in `list = reduce(list)`. */
export function feedsItself(read: t.Node, usesOf: (id: t.Node) => t.Node[]): boolean {
  return flowsInto(read, read, usesOf)
}
