/** Questions about the form of an expression. None of them needs to know what a name refers to. */
import type * as t from '@babel/types'
import { editsArray, reordersArray } from 'alef/internal/names'
import { findOwn, parentOf } from './tree'

type Transparent =
  | t.ParenthesizedExpression
  | t.TSAsExpression
  | t.TSSatisfiesExpression
  | t.TSNonNullExpression
  | t.TSInstantiationExpression
export type Jsx = t.JSXElement | t.JSXFragment
export type Member = t.MemberExpression | t.OptionalMemberExpression
export type Call = t.CallExpression | t.OptionalCallExpression
export type FunctionValue = t.ArrowFunctionExpression | t.FunctionExpression

/** Brackets and type syntax, which leave the value inside them as it is. */
export function isTransparent(node: t.Node): node is Transparent {
  switch (node.type) {
    case 'ParenthesizedExpression':
    case 'TSAsExpression':
    case 'TSSatisfiesExpression':
    case 'TSNonNullExpression':
    case 'TSInstantiationExpression':
      return true
    default:
      return false
  }
}

export function strip<T extends t.Node>(node: T): T | t.Expression {
  let inner: t.Node = node
  while (isTransparent(inner)) inner = inner.expression
  return inner as T | t.Expression
}

/** The opposite of `strip`: the node with everything transparent around it. */
export function surrounded(node: t.Node): t.Node {
  while (isTransparent(parentOf(node))) node = parentOf(node)
  return node
}

export function isJsx(node: t.Node): node is Jsx {
  return node.type === 'JSXElement' || node.type === 'JSXFragment'
}

export function isMember(node: t.Node): node is Member {
  return node.type === 'MemberExpression' || node.type === 'OptionalMemberExpression'
}

/** A member that could as well be reached with its object and its key apart. */
export function isPublicMember(node: t.Node): node is t.MemberExpression {
  return (
    node.type === 'MemberExpression' &&
    node.property.type !== 'PrivateName' &&
    node.object.type !== 'Super'
  )
}

export function isCall(node: t.Node): node is Call {
  return node.type === 'CallExpression' || node.type === 'OptionalCallExpression'
}

export function isFunctionValue(node: t.Node): node is FunctionValue {
  return node.type === 'ArrowFunctionExpression' || node.type === 'FunctionExpression'
}

export function isCallee(node: t.Node): boolean {
  const outer = surrounded(node)
  const parent = parentOf(outer)
  if (parent.type === 'TaggedTemplateExpression') return parent.tag === outer
  return isCall(parent) && parent.callee === outer
}

/** `b` in `a.b`. */
export function memberName(node: t.Node): string | undefined {
  if (!isMember(node) || node.computed) return undefined
  return node.property.type === 'Identifier' ? node.property.name : undefined
}

/** `b` in `a.b()`. */
export function methodName(node: t.Node): string | undefined {
  return isCall(node) ? memberName(strip(node.callee)) : undefined
}

/** Whether a function is an IIFE, or the callback of a method such as `filter`. */
export function runsAtOnce(fn: t.Node): boolean {
  const method = methodName(parentOf(surrounded(fn))) ?? ''
  return isCallee(fn) || /^(map|flatMap|filter|find\w*|some|every|reduce\w*|forEach)$/.test(method)
}

/** `a` in `a.b[c].d`. */
export function rootOf(node: t.Node): t.Node {
  let root = strip(node)
  while (isMember(root)) root = strip(root.object)
  return root
}

/** Whether this is only a name and some properties, so that evaluating it does nothing else. */
export function isPath(node: t.Node): boolean {
  const inner = strip(node)
  return inner.type === 'Identifier' || (!!memberName(inner) && isPath((inner as Member).object))
}

/** The name of a property in an object literal or pattern, unless it is computed. */
export function keyName(property: t.ObjectProperty | t.ObjectMethod): string | undefined {
  const { key } = property
  if (key.type === 'StringLiteral' || key.type === 'NumericLiteral') return String(key.value)
  return key.type === 'Identifier' && !property.computed ? key.name : undefined
}

const awaits = (node: t.Node) =>
  node.type === 'AwaitExpression' || (node.type === 'ForOfStatement' && node.await)

export function findAwait(node: t.Node): t.Node | undefined {
  return findOwn(node, awaits)
}

/** The methods that change an array, a `Map` or a `Set`. */
export function isMutator(name: string | undefined): boolean {
  return !!name && (changesArray(name) || /^(set|add|delete|clear)$/.test(name))
}

export function changesArray(method = ''): boolean {
  return editsArray(method) || reordersArray(method)
}

/** Whether a name or member is assigned, updated or deleted, by any of the ways there are. */
export function isWriteTarget(node: t.Node): boolean {
  const outer = surrounded(node)
  const parent = parentOf(outer)
  switch (parent.type) {
    case 'AssignmentExpression':
    case 'AssignmentPattern':
    case 'ForInStatement':
    case 'ForOfStatement':
      return parent.left === outer
    case 'UpdateExpression':
    case 'ArrayPattern':
    case 'RestElement':
      return true
    case 'UnaryExpression':
      return parent.operator === 'delete'
    case 'ObjectProperty':
      return parent.value === outer && parentOf(parent).type === 'ObjectPattern'
    default:
      return false
  }
}

/** `+=` and the others that compute a primitive from the old value. */
export function isArithmetic({ operator }: t.AssignmentExpression): boolean {
  return !/^(|&&|\|\||\?\?)=$/.test(operator)
}

/** Whether it is the target of `++`, `+=` or another assignment that computes from the old value. */
export function isUpdateTarget(node: t.Node): boolean {
  const outer = surrounded(node)
  const parent = parentOf(outer)
  if (parent.type === 'UpdateExpression') return true
  return parent.type === 'AssignmentExpression' && parent.left === outer && isArithmetic(parent)
}

/** The member whose object this is: `a.b` for `a`. */
export function memberOn(node: t.Node): Member | undefined {
  const outer = surrounded(node)
  const parent = parentOf(outer)
  return isMember(parent) && parent.object === outer ? parent : undefined
}

/** Whether two expressions name one place, and do nothing else. */
export function isSamePlace(a: t.Node, b: t.Node): boolean {
  const [left, right] = [strip(a), strip(b)]
  if (isMember(left) && isMember(right)) {
    return (
      left.computed === right.computed &&
      isSamePlace(left.object, right.object) &&
      isSamePlace(left.property, right.property)
    )
  }
  if (left.type === 'PrivateName') return right.type === left.type && left.id.name === right.id.name
  if (left.type === 'Identifier') return right.type === 'Identifier' && left.name === right.name
  if (left.type === 'ThisExpression') return right.type === left.type
  const isKey = left.type === 'NumericLiteral' || left.type === 'StringLiteral'
  return isKey && right.type === left.type && left.value === right.value
}

/** Whether it is, or begins, what `new` or `@` is applied to. A call there would end that early. */
export function isConstructed(node: t.Node): boolean {
  const parent = parentOf(node)
  if (parent.type === 'NewExpression') return parent.callee === node
  if (parent.type === 'Decorator') return true
  if (parent.type === 'CallExpression')
    return parent.callee === node && parentOf(parent).type === 'Decorator'
  const continues = (isMember(parent) && parent.object === node) || isTransparent(parent)
  return continues && isConstructed(parent)
}

/** The names that a pattern declares or assigns. */
export function namesIn(pattern: t.Node): t.Identifier[] {
  switch (pattern.type) {
    case 'Identifier':
      return [pattern]
    case 'ObjectPattern':
      return pattern.properties.flatMap(namesIn)
    case 'ObjectProperty':
      return namesIn(pattern.value)
    case 'ArrayPattern':
      return pattern.elements.flatMap((element) => (element ? namesIn(element) : []))
    case 'AssignmentPattern':
      return namesIn(pattern.left)
    case 'RestElement':
      return namesIn(pattern.argument)
    case 'TSParameterProperty':
      return namesIn(pattern.parameter)
    default:
      return []
  }
}

/** The values that an expression chooses between. */
export function outcomesOf(expression: t.Node): t.Node[] {
  const node = strip(expression)
  if (node.type === 'ConditionalExpression')
    return [node.consequent, node.alternate].flatMap(outcomesOf)
  if (node.type !== 'LogicalExpression') return [node]
  return node.operator === '&&'
    ? outcomesOf(node.right)
    : [node.left, node.right].flatMap(outcomesOf)
}

/** A string, number, boolean or `null` that is written out. */
export function isLiteral(node: t.Node): boolean {
  return /^(String|Numeric|Boolean|Null)Literal$/.test(strip(node).type)
}

/** `{…}` or `[…]` */
export function isObjectLiteral(node: t.Node): boolean {
  const { type } = strip(node)
  return type === 'ObjectExpression' || type === 'ArrayExpression'
}

/** One of those, or `new …`: an object that nothing else has yet. */
export function isNewObject(node: t.Node): boolean {
  return isObjectLiteral(node) || strip(node).type === 'NewExpression'
}
