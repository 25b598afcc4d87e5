/** Classes: what TypeScript adds to them, and what makes their instances reactive. */
import type * as t from '@babel/types'
import {
  type ClassInfo,
  constructorOf,
  isField,
  isOnlyTyped,
  superCallIn,
} from '../../analyze/classes'
import { type Code, Copy, join } from '../../print/code'
import { isCall, isConstructed, memberOn, namesIn, surrounded } from '../../syntax/expressions'
import { findOwn, parentOf, walk } from '../../syntax/tree'
import { isTypeOnly } from '../../syntax/types'
import type { Emitter } from '../base/emitter'
import { copyFunction } from './functions'
import { declareHolder, exchangeOf, holderOf, movedField } from './private-fields'
import { copy, rewrite, type Visitors } from './rewrite'

type Method = t.ClassMethod | t.ClassPrivateMethod
type Field = t.ClassProperty | t.ClassPrivateProperty | t.ClassAccessorProperty

function decoratorsOf(emitter: Emitter, node: { decorators?: t.Decorator[] | null }): Code {
  return (node.decorators ?? []).map((decorator) => {
    const { expression } = decorator
    // Only a name, with properties and one call, can follow the `@` without brackets.
    const callsSignal = isCall(expression) && emitter.signalOf(expression.callee)
    return callsSignal
      ? ['@(', rewrite(emitter, expression), ') ']
      : [rewrite(emitter, decorator), ' ']
  })
}

/** Everything up to the end of the key, written anew so that no modifier of TypeScript's is left. */
function headOf(emitter: Emitter, node: Method | Field, keywords: string): Code {
  const key = rewrite(emitter, node.key)
  const isComputed = 'computed' in node && node.computed
  return [
    decoratorsOf(emitter, node),
    node.static ? 'static ' : '',
    keywords,
    isComputed ? ['[', key, ']'] : key,
  ]
}

function parameterProperties(method: t.Node | undefined): string[] {
  const parameters = method?.type === 'ClassMethod' ? method.params : []
  return parameters.flatMap((node) =>
    node.type === 'TSParameterProperty' ? namesIn(node)[0].name : [],
  )
}

/** What a constructor does before its own statements. */
function setUpOf(emitter: Emitter, node: t.Class): Code[] {
  const assignments = parameterProperties(constructorOf(node)).map(
    (name) => ` this.${name} = ${name};`,
  )
  const info = emitter.analysis.classes.of(node)
  if (!info.assignsFields) return assignments
  for (const field of node.body.body) {
    if (isField(field) && isOnlyTyped(field))
      assignments.push(` this.${field.key.name} = undefined;`)
  }
  const isEarly = mayReachStateEarly(info)
  return isEarly ? [...assignments, [' ', emitter.wrap('fieldsReady', 'this'), ';']] : assignments
}

function constructorBody(emitter: Emitter, body: t.BlockStatement, setUp: Code): Code {
  const superCall = superCallIn(body)
  if (!superCall) return ['{', setUp, copy(emitter, body, undefined, body.start! + 1)]
  return copy(emitter, body, (child) =>
    child === superCall ? [rewrite(emitter, child), setUp] : undefined,
  )
}

function addedConstructor(emitter: Emitter, node: t.Class): Code[] {
  const setUp = constructorOf(node) ? [] : setUpOf(emitter, node)
  if (setUp.length === 0) return []
  return [
    [node.superClass ? 'constructor(...all) { super(...all);' : 'constructor() {', setUp, ' }'],
  ]
}

const classOf = (member: t.Node) => parentOf(parentOf(member)) as t.Class

function visitMethod(emitter: Emitter, node: Method): Code {
  const accessor = node.kind === 'get' || node.kind === 'set' ? `${node.kind} ` : ''
  const head = headOf(
    emitter,
    node,
    `${node.async ? 'async ' : ''}${node.generator ? '*' : ''}${accessor}`,
  )
  const setUp = node.kind === 'constructor' ? setUpOf(emitter, classOf(node)) : []
  const replace = (child: t.Node) =>
    child === node.body && setUp.length > 0 ? constructorBody(emitter, node.body, setUp) : undefined
  const start = emitter.file.text.indexOf('(', (node.typeParameters ?? node.key).end!)
  return [head, copyFunction(emitter, node, replace, start)]
}

function visitField(emitter: Emitter, node: Field): Code {
  const isOwn = node.type === 'ClassProperty' && !node.static
  if (isOwn && emitter.analysis.classes.of(classOf(node)).assignsFields) return ''
  const keeper = node.type === 'ClassPrivateProperty' && emitter.analysis.classes.keeperOf(node.key)
  if (keeper) return movedField(emitter, keeper, node)
  const head = headOf(emitter, node, node.type === 'ClassAccessorProperty' ? 'accessor ' : '')
  const init = emitter.inside(
    { isReactive: false },
    () => node.value && rewrite(emitter, node.value),
  )
  return [head, init ? [' = ', init] : '', ';']
}

/** Where a class tells the runtime of itself: in its body if that has private fields, or runs code. */
function registrationPlace(info: ClassInfo): 'inside' | 'outside' | undefined {
  const { node, mayBeReactive, privates } = info
  if (!mayBeReactive || (node.superClass && privates.size === 0)) return undefined
  const runsCode = (member: t.Node) =>
    member.type === 'StaticBlock' ||
    (!isTypeOnly(member) && 'value' in member && !!member.value && (member as Field).static)
  const isInside = privates.size > 0 || node.decorators?.length || node.body.body.some(runsCode)
  return isInside ? 'inside' : 'outside'
}

/** The name that a class would get from its variable, but not through a call, if it can have it. */
function inferredName({ scopes }: Emitter, node: t.Class): Code | undefined {
  const parent = parentOf(surrounded(node))
  const variable = parent.type === 'VariableDeclarator' ? scopes.bindingOf(parent.id) : undefined
  let isMentioned = false
  walk(node, (inner) => (isMentioned ||= scopes.bindingOf(inner) === variable))
  const mayDiffer = variable?.isSignal || variable?.writes.length
  return isMentioned && mayDiffer ? undefined : variable?.name
}

function visitClass(emitter: Emitter, node: t.ClassDeclaration | t.ClassExpression): Code {
  const isOutside = registrationPlace(emitter.analysis.classes.of(node)) === 'outside'
  const words: Code[] = ['class']
  const name = node.id ? rewrite(emitter, node.id) : isOutside && inferredName(emitter, node)
  if (name) words.push(name)
  if (node.superClass) words.push('extends', rewrite(emitter, node.superClass))
  let code: Code = [decoratorsOf(emitter, node), join([...words, rewrite(emitter, node.body)], ' ')]

  if (isOutside && node.type === 'ClassDeclaration' && node.id) {
    code = [code, '\n', emitter.wrap('reactiveClass', node.id.name), ';']
  } else if (isOutside) {
    code = emitter.wrap('reactiveClass', code)
    if (isConstructed(node)) code = ['(', code, ')']
    if (node.type === 'ClassDeclaration') code = [code, ';']
  }
  return emitter.hot?.class(node, code) ?? code
}

/** The first members of a class, which tell the runtime of it. */
function registration(emitter: Emitter, info: ClassInfo): Code[] {
  if (registrationPlace(info) !== 'inside') return []
  const hasPrivates = info.privates.size > 0
  const call = emitter.wrap('reactiveClass', [
    'this',
    hasPrivates ? `, ${exchangeOf(emitter, info)}` : '',
  ])
  // Fewer tools can read a static block than a static field.
  const field = [`static ${holderOf(emitter, info)}Registered = `, call, ';']
  return hasPrivates ? [field, declareHolder(emitter, info)] : [field]
}

/** A parent's constructor, or a field's first value, may put the instance into state early. */
function mayReachStateEarly({ node, mayBeReactive }: ClassInfo): boolean {
  const fields = node.body.body.filter(isField)
  const givesThis = (inner: t.Node) => inner.type === 'ThisExpression' && !memberOn(inner)
  if (!mayBeReactive) return false
  return node.superClass
    ? fields.length + parameterProperties(constructorOf(node)).length > 0
    : fields.some(({ value }) => value && findOwn(value, givesThis))
}

function lastField(emitter: Emitter, info: ClassInfo): Code {
  if (info.assignsFields || !mayReachStateEarly(info)) return ''
  return [` ${holderOf(emitter, info)}Ready = `, emitter.wrap('fieldsReady', 'this'), '; ']
}

export const classes: Visitors = {
  ClassDeclaration: visitClass,
  ClassExpression: visitClass,
  ClassMethod: visitMethod,
  ClassPrivateMethod: visitMethod,
  ClassProperty: visitField,
  ClassPrivateProperty: visitField,
  ClassAccessorProperty: visitField,

  /** As in TypeScript, parameter properties are fields, and come before the others. */
  ClassBody(emitter, node) {
    const info = emitter.analysis.classes.of(parentOf(node) as t.Class)
    const fields = info.assignsFields
      ? addedConstructor(emitter, info.node)
      : parameterProperties(constructorOf(info.node)).map((name) => `${name};`)
    const first = [...registration(emitter, info), ...fields].map((code) => [' ', code])
    const members = copy(emitter, node, undefined, node.start! + 1, node.end! - 1)
    return ['{', first, members, lastField(emitter, info), new Copy(node.end! - 1, node.end!)]
  },

  /** `#name in object` */
  PrivateName(emitter, node) {
    const isTested = parentOf(node).type === 'BinaryExpression'
    const keeper = isTested && emitter.analysis.classes.keeperOf(node)
    return keeper ? holderOf(emitter, keeper) : new Copy(node.start!, node.end!)
  },
}
