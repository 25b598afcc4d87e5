/** Functions, JSX as a value, and the type syntax inside expressions. */
import type * as t from '@babel/types'
import { block } from '../../print/build'
import { type Code, quote } from '../../print/code'
import type { Jsx } from '../../syntax/expressions'
import { parentOf } from '../../syntax/tree'
import type { Emitter } from '../base/emitter'
import { emitInlineComponent } from './components'
import { emitJsxValue } from './jsx-values'
import { emitReuseFunction } from './reuse'
import { copy, moved, rewrite, type Visitors } from './rewrite'

/** An inline component or reuse function, as an expression. */
export function specialFunction(emitter: Emitter, node: t.Node): Code | undefined {
  const { inlineComponents, reuseFunctions } = emitter.analysis
  if (inlineComponents.has(node as t.Function))
    return emitInlineComponent(emitter, node as t.Function)
  return reuseFunctions.has(node as t.Function)
    ? emitReuseFunction(emitter, node as t.Function)
    : undefined
}

/** Copies a function from `start`, leaving out a `this` parameter along with its comma. */
export function copyFunction(
  emitter: Emitter,
  node: t.Function,
  replace?: (child: t.Node) => Code | undefined,
  start = node.start!,
): Code {
  const [first] = node.params
  const around = { isGenerator: false, isReactive: false, isModuleLevel: false }
  return emitter.inside(around, () => {
    if (first?.type !== 'Identifier' || first.name !== 'this')
      return copy(emitter, node, replace, start)
    const comma = /^\s*,\s*/.exec(emitter.file.text.slice(first.end!, node.body.start!))?.[0] ?? ''
    const head = copy(emitter, node, replace, start, first.start!)
    return [head, copy(emitter, node, replace, first.end! + comma.length)]
  })
}

function visitFunction(emitter: Emitter, node: t.Function): Code {
  const special = specialFunction(emitter, node)
  if (special && node.type === 'ObjectMethod') return [rewrite(emitter, node.key), ': ', special]
  if (special) return special
  if (node.type !== 'ArrowFunctionExpression' || !node.typeParameters)
    return copyFunction(emitter, node)
  // A line break after the type parameters could otherwise end a `return` before it.
  const start = emitter.file.text.indexOf('(', node.typeParameters.end!)
  return [node.async ? 'async ' : '', copyFunction(emitter, node, undefined, start)]
}

function withoutType(emitter: Emitter, node: t.Node & { expression: t.Expression }): Code {
  const code = rewrite(emitter, node.expression)
  // In `a + b as T * c`, it is the type that holds the sum together.
  const isOperand = /^(Binary|Logical)Expression$/.test(parentOf(node).type)
  return isOperand && /^(Binary|Logical)Expression$/.test(node.expression.type)
    ? ['(', code, ')']
    : code
}

const visitJsx = (emitter: Emitter, node: Jsx) => emitJsxValue(emitter, node)

export const functions: Visitors = {
  ArrowFunctionExpression: visitFunction,
  FunctionExpression: visitFunction,
  ObjectMethod: visitFunction,
  JSXElement: visitJsx,
  JSXFragment: visitJsx,
  /** A quoted `key` has the entities and line breaks of JSX, and no escapes. */
  StringLiteral: (_, node) =>
    parentOf(node).type === 'JSXAttribute' ? quote(node.value) : undefined,
  TSAsExpression: withoutType,
  TSSatisfiesExpression: withoutType,
  TSNonNullExpression: withoutType,
  TSInstantiationExpression: withoutType,

  /** Stands for statements that run again as a whole; see `Flow`. */
  DoExpression(emitter, { body }) {
    const code = emitter.inside({ isReactive: false }, () =>
      body.body.map((node) => moved(emitter, node)),
    )
    return ['(() => ', block(code), ')()']
  },

  TSParameterProperty: (emitter, node) => rewrite(emitter, node.parameter),
}
