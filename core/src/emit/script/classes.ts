/** Classes: what TypeScript adds to them, and what makes their instances reactive. */
import type * as t from '@babel/types'
import { type ClassInfo, isField } from '../../analyze/classes'
import { memberOn, namesIn } from '../../syntax/expressions'
import { findOwn, parentOf } from '../../syntax/tree'
import { type Code, Copy, join } from '../code'
import type { Emitter } from '../emitter'
import { copyFunction } from './functions'
import { copy, rewrite, type Visitors } from './index'
import { declareHolder, exchangeOf, holderOf, movedField } from './private-fields'

type Method = t.ClassMethod | t.ClassPrivateMethod
type Field = t.ClassProperty | t.ClassPrivateProperty | t.ClassAccessorProperty

function decoratorsOf(emitter: Emitter, node: { decorators?: t.Decorator[] | null }): Code {
  return (node.decorators ?? []).map((decorator) => [rewrite(emitter, decorator), ' '])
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

function constructorBody(emitter: Emitter, body: t.BlockStatement, names: string[]): Code {
  const assignments = names.map((name) => ` this.${name} = ${name};`)
  const superCall = body.body.find(
    (node) =>
      node.type === 'ExpressionStatement' &&
      node.expression.type === 'CallExpression' &&
      node.expression.callee.type === 'Super',
  )
  if (!superCall) return ['{', assignments, copy(emitter, body, undefined, body.start! + 1)]
  return copy(emitter, body, (child) =>
    child === superCall ? [rewrite(emitter, child), assignments] : undefined,
  )
}

function visitMethod(emitter: Emitter, node: Method): Code {
  const accessor = node.kind === 'get' || node.kind === 'set' ? `${node.kind} ` : ''
  const head = headOf(
    emitter,
    node,
    `${node.async ? 'async ' : ''}${node.generator ? '*' : ''}${accessor}`,
  )
  const names = parameterProperties(node)
  const replace = (child: t.Node) =>
    child === node.body && names.length > 0 ? constructorBody(emitter, node.body, names) : undefined
  const start = emitter.file.text.indexOf('(', (node.typeParameters ?? node.key).end!)
  return [head, copyFunction(emitter, node, replace, start)]
}

function visitField(emitter: Emitter, node: Field): Code {
  const keeper = node.type === 'ClassPrivateProperty' && emitter.analysis.classes.keeperOf(node.key)
  if (keeper) return movedField(emitter, keeper, node)
  const head = headOf(emitter, node, node.type === 'ClassAccessorProperty' ? 'accessor ' : '')
  const init = emitter.inside(
    { isReactive: false },
    () => node.value && rewrite(emitter, node.value),
  )
  return [head, init ? [' = ', init] : '', ';']
}

function visitClass(emitter: Emitter, node: t.ClassDeclaration | t.ClassExpression): Code {
  const words: Code[] = ['class']
  if (node.id) words.push(rewrite(emitter, node.id))
  if (node.superClass) words.push('extends', rewrite(emitter, node.superClass))
  const code = [decoratorsOf(emitter, node), join([...words, rewrite(emitter, node.body)], ' ')]
  return emitter.hot?.class(node, code) ?? code
}

/** The first members of a class, which tell the runtime of it. */
function registration(emitter: Emitter, info: ClassInfo): Code[] {
  const hasPrivates = info.privates.size > 0
  if (!info.mayBeReactive || (info.node.superClass && !hasPrivates)) return []
  const call = emitter.wrap('reactiveClass', [
    'this',
    hasPrivates ? `, ${exchangeOf(emitter, info)}` : '',
  ])
  return [['static { ', call, '; }'], ...(hasPrivates ? [declareHolder(emitter, info)] : [])]
}

/** A parent's constructor, or a field's first value, may put the instance into state early. */
function lastField(emitter: Emitter, info: ClassInfo): Code {
  const { superClass, body } = info.node
  const fields = body.body.filter(isField)
  const givesThis = (node: t.Node) => node.type === 'ThisExpression' && !memberOn(node)
  const hasFields =
    fields.length > 0 || body.body.some((node) => parameterProperties(node).length > 0)
  const mayBeEarly = superClass
    ? hasFields
    : fields.some(({ value }) => value && findOwn(value, givesThis))
  if (!info.mayBeReactive || !mayBeEarly) return ''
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
    const fields = node.body.flatMap(parameterProperties).map((name) => `${name};`)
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
