/** Questions about syntax that have nothing to do with React. */
import type { Binding, NodePath } from '@babel/traverse'
import * as t from '@babel/types'

export type Fn = NodePath<t.Function>
export type Call = NodePath<t.CallExpression>

const TRANSPARENT = /^TS(As|Satisfies|NonNull|Instantiation)Expression$/

export const child = (path: NodePath, key: string) => path.get(key) as NodePath
export const children = (path: NodePath, key: string) => path.get(key) as NodePath[]

/** The expression inside any casts. */
export function inner(path: NodePath): NodePath {
  return TRANSPARENT.test(path.type) ? inner(child(path, 'expression')) : path
}

/** The expression with the casts around it. */
export function outer(path: NodePath): NodePath {
  return TRANSPARENT.test(path.parent.type) ? outer(path.parentPath!) : path
}

export const isCall = (path: NodePath | null | undefined): boolean =>
  /^(Optional)?CallExpression$/.test(path?.type ?? '')
export const isMember = (path: NodePath | null | undefined): boolean =>
  /^(Optional)?MemberExpression$/.test(path?.type ?? '')
export const isJsx = (path: NodePath): boolean => /^JSX(Element|Fragment)$/.test(path.type)
export const isCapitalised = (name: string) => /^\p{Lu}/u.test(name)
export const capitalise = (name: string) => name[0].toUpperCase() + name.slice(1)

export const calleeOf = (call: NodePath) => inner(child(call, 'callee'))
export const argumentsOf = (call: NodePath) => children(call, 'arguments')

/** The call of which this is the function. */
export function callOn(path: NodePath): Call | undefined {
  const { key, parentPath } = outer(path)
  return key === 'callee' && isCall(parentPath) ? (parentPath as Call) : undefined
}

/** The call or `new` to which this is an argument. */
export function callWith(path: NodePath): NodePath | undefined {
  const { listKey, parentPath } = outer(path)
  return listKey === 'arguments' ? parentPath! : undefined
}

/** The `a.b` of which this is the `a`. */
export function memberOn(path: NodePath): NodePath | undefined {
  const { key, parentPath } = outer(path)
  return key === 'object' && isMember(parentPath) ? parentPath! : undefined
}

/** The name of a member, a property or a type's member, unless it is computed. */
export function keyOf(path: NodePath | undefined): string | undefined {
  const node = (path?.node ?? {}) as { key?: t.Node; property?: t.Node; computed?: boolean }
  const key = node.key ?? node.property
  if (t.isStringLiteral(key)) return key.value
  return !node.computed && (t.isIdentifier(key) || t.isJSXIdentifier(key)) ? key.name : undefined
}

export const nameOf = (path: NodePath | undefined) =>
  path?.isIdentifier() || path?.isJSXIdentifier() ? path.node.name : undefined

/** `map` for `rows.map(…)`, and `setTimeout` for `setTimeout(…)`. */
export const calledName = (call: NodePath) => nameOf(calleeOf(call)) ?? keyOf(calleeOf(call)) ?? ''

/** The `a` of `a.b[c].d`. */
export function rootOf(path: NodePath): NodePath {
  const bare = inner(path)
  return isMember(bare) || bare.isJSXMemberExpression() ? rootOf(child(bare, 'object')) : bare
}

export function bindingOf(path: NodePath): Binding | undefined {
  const name = nameOf(path)
  return name === undefined ? undefined : path.scope.getBinding(name)
}

export const contains = (around: NodePath, { node }: NodePath) =>
  around.node.start! <= node.start! && node.end! <= around.node.end!

const descendantsOf = new WeakMap<t.Node, NodePath[]>()

/** The node and all that is in it, in source order. */
export function within(path: NodePath): NodePath[] {
  let found = descendantsOf.get(path.node)
  if (!found) {
    found = [path]
    path.traverse({ enter: (each) => void found!.push(each) })
    descendantsOf.set(path.node, found)
  }
  return found
}

export const functionAround = (path: NodePath) =>
  (path.findParent((each) => each.isFunction()) ?? undefined) as Fn | undefined

/** What is in a function, but not in the functions inside it. */
export const ownParts = (fn: NodePath) => within(fn).filter((each) => functionAround(each) === fn)

export const isInType = (path: NodePath) =>
  !!path.findParent((each) => each.isTSType() || each.isTSInterfaceDeclaration())

/** The places that use a variable's value. */
export const readsOf = (binding: Binding) =>
  binding.referencePaths.filter(
    (each) =>
      nameOf(each) && !isInType(each) && !each.findParent((part) => part.isJSXClosingElement()),
  )

/** The expressions whose value an expression may have. */
export function outcomesOf(path: NodePath): NodePath[] {
  const bare = inner(path)
  if (bare.isConditionalExpression())
    return ['consequent', 'alternate'].flatMap((key) => outcomesOf(child(bare, key)))
  if (!bare.isLogicalExpression()) return [bare]
  const keys = bare.node.operator === '&&' ? ['right'] : ['left', 'right']
  return keys.flatMap((key) => outcomesOf(child(bare, key)))
}

/** The largest expression of which this is an outcome. */
export function choiceAround(path: NodePath): NodePath {
  const whole = outer(path)
  const parent = whole.parentPath!
  const isOutcome = parent.isConditionalExpression()
    ? whole.key !== 'test'
    : parent.isLogicalExpression() && (whole.key === 'right' || parent.node.operator !== '&&')
  return isOutcome ? choiceAround(parent) : whole
}

/** Whether only its truth is used. */
export function isTested(path: NodePath): boolean {
  const { key, parent } = choiceAround(path)
  return key === 'test' || key === 'left' || t.isUnaryExpression(parent)
}

export function resultsOf(fn: NodePath): NodePath[] {
  const body = child(fn, 'body')
  if (!body.isBlockStatement()) return [body]
  return ownParts(fn)
    .filter((each) => each.isReturnStatement() && each.node.argument)
    .map((each) => child(each, 'argument'))
}

/** Whether control never reaches the end of a statement. */
export function leaves(node: t.Node | null | undefined): boolean {
  if (t.isBlockStatement(node)) return node.body.some(leaves)
  if (t.isIfStatement(node)) return leaves(node.consequent) && leaves(node.alternate)
  return t.isReturnStatement(node) || t.isThrowStatement(node)
}

/** Whether this is assigned, updated or deleted. */
export function isWritten(path: NodePath): boolean {
  const { key, parent } = outer(path)
  return (
    (key === 'left' && t.isAssignmentExpression(parent)) ||
    t.isUpdateExpression(parent) ||
    t.isUnaryExpression(parent, { operator: 'delete' })
  )
}

const MUTATORS = /^(push|pop|shift|unshift|splice|sort|reverse|fill|set|add|delete|clear)$/

/** Whether the object that a name holds, or one inside it, is changed here. */
export function isChanged(path: NodePath): boolean {
  const member = memberOn(path)
  if (member)
    return callOn(member)
      ? MUTATORS.test(keyOf(member) ?? '')
      : isWritten(member) || isChanged(member)
  const call = callWith(path)
  return !!call && outer(path).key === 0 && calleeOf(call).matchesPattern('Object.assign')
}

const ITERATES =
  /^(map|flatMap|filter|forEach|find(Last)?(Index)?|some|every|reduce(Right)?|sort|toSorted|from|groupBy|replace(All)?)$/

/** Whether a function is called in the place where it stands: `(…)()` or `rows.map(…)`. */
export function runsInPlace(path: NodePath): boolean {
  const call = callWith(path)
  return !!callOn(path) || (!!call && isCall(call) && ITERATES.test(keyOf(calleeOf(call)) ?? ''))
}

const DEFERS =
  /^(set(Timeout|Interval)|request(AnimationFrame|IdleCallback)|queueMicrotask|then|catch|finally|(add|remove)EventListener)$/

/** Whether this is an argument of a call that is known not to call it at once. */
export function isDeferred(path: NodePath): boolean {
  const call = callWith(path)
  return !!call && DEFERS.test(calledName(call))
}

/** The JSX attribute whose value this may be. */
export function attributeOf(path: NodePath): NodePath<t.JSXAttribute> | undefined {
  const attribute = choiceAround(path).parentPath!.parentPath
  return attribute?.isJSXAttribute() ? attribute : undefined
}

export const attributeName = (attribute: NodePath) => nameOf(child(attribute, 'name')) ?? ''
export const elementOf = (attribute: NodePath) => attribute.parentPath!.parentPath!
export const tagOf = (element: NodePath) => child(element, 'openingElement.name')
export const attributesOf = (element: NodePath) => children(element, 'openingElement.attributes')

export const findAttribute = (element: NodePath, name: string) =>
  attributesOf(element).find((each) => each.isJSXAttribute() && attributeName(each) === name)

export function valueOf(attribute: NodePath): NodePath | undefined {
  const value = child(attribute, attribute.isJSXSpreadAttribute() ? 'argument' : 'value')
  if (!value.node) return undefined
  return value.type === 'JSXExpressionContainer' ? inner(child(value, 'expression')) : value
}

/** `div` for `<div>`, and nothing for a component. */
export function htmlName(element: NodePath): string | undefined {
  const name = element.isJSXElement() ? nameOf(tagOf(element)) : undefined
  return name && /^[a-z]/.test(name) ? name : undefined
}

export const isTag = (path: NodePath) => path.parent.type === 'JSXOpeningElement'

/** The items, and all that can be reached from them. */
export function closure<T>(items: Iterable<T>, next: (item: T) => Iterable<T>): Set<T> {
  const found = new Set(items)
  // The loop also reaches what it adds.
  for (const item of found) for (const each of next(item)) found.add(each)
  return found
}

/** The type that is written on a parameter, a variable or a type's member. */
export function annotationOf(path: NodePath): NodePath | undefined {
  if (path.isAssignmentPattern()) return annotationOf(child(path, 'left'))
  const { typeAnnotation } = path.node as t.Identifier
  return typeAnnotation ? child(path, 'typeAnnotation.typeAnnotation') : undefined
}

export function typeArgumentsOf(path: NodePath | undefined): NodePath[] {
  const { typeParameters } = (path?.node ?? {}) as t.TSTypeReference
  return typeParameters ? children(path!, 'typeParameters.params') : []
}
