/** The user's own code: copied as it is, except where a visitor says otherwise. */
import type * as t from '@babel/types'
import { Braced, type Code, Copy, Indented, Origin } from '../../print/code'
import { strip } from '../../syntax/expressions'
import { childrenOf } from '../../syntax/tree'
import { isTypeOnly } from '../../syntax/types'
import type { Emitter } from '../base/emitter'
import { awaits } from './awaits'
import { calls } from './calls'
import { classes } from './classes'
import { comparisons } from './comparisons'
import { enums } from './enums'
import { functions } from './functions'
import { modules } from './modules'
import { connected } from './proxies'
import { statements } from './statements'
import { variables } from './variables'

/** A visitor that returns nothing leaves the node to be copied. */
export type Visitors = {
  [Type in t.Node['type']]?: (emitter: Emitter, node: t.Node & { type: Type }) => Code | undefined
}

type Visitor = (emitter: Emitter, node: t.Node) => Code | undefined

let visitors: Map<string, Visitor> | undefined

/** Code for a node in its place among the user's own code. */
export function rewrite(emitter: Emitter, node: t.Node): Code {
  if (isTypeOnly(node)) return ''
  // Joined on first use, as the visitors import this file in turn.
  visitors ??= new Map(
    Object.entries({
      ...awaits,
      ...calls,
      ...classes,
      ...comparisons,
      ...enums,
      ...functions,
      ...modules,
      ...statements,
      ...variables,
    }) as [string, Visitor][],
  )
  const code = visitors.get(node.type)?.(emitter, node)
  return connected(
    emitter,
    node,
    code === undefined ? copy(emitter, node) : [new Origin(node.start!), code],
  )
}

/** The statements that may lack a semicolon. Each gets one, as what follows it may be rewritten. */
const ENDS_IN_SEMICOLON = new Set<t.Node['type']>([
  'ExpressionStatement',
  'ReturnStatement',
  'ThrowStatement',
  'BreakStatement',
  'ContinueStatement',
  'DebuggerStatement',
  'DoWhileStatement',
  'ClassProperty',
  'ClassPrivateProperty',
  'ClassAccessorProperty',
  'Directive',
])

export function semicolonFor({ file }: Emitter, node: t.Node): string {
  return file.text[node.end! - 1] === ';' ? '' : ';'
}

/** Copies a node, or a stretch of it, with its children rewritten, or replaced by what `replace` gives. */
export function copy(
  emitter: Emitter,
  node: t.Node,
  replace?: (child: t.Node) => Code | undefined,
  start = node.start!,
  end = node.end!,
): Code {
  const parts: Code[] = []
  let copied = start
  for (const child of inSourceOrder(childrenOf(node))) {
    if (child.start! < copied || child.end! > end) continue
    if (child.start! > copied) parts.push(new Copy(copied, child.start!))
    parts.push(replace?.(child) ?? rewrite(emitter, child))
    copied = child.end!
  }
  if (copied < end) parts.push(new Copy(copied, end))
  if (ENDS_IN_SEMICOLON.has(node.type)) parts.push(semicolonFor(emitter, node))
  return parts
}

/** Code for a node that is moved into generated code. */
export function moved(emitter: Emitter, node: t.Node): Code {
  return new Indented(node.start!, rewrite(emitter, node))
}

/** An expression that can stand as an argument or as the body of an arrow function. */
export function value(emitter: Emitter, node: t.Node): Code {
  const code = moved(emitter, node)
  if (node.type === 'SequenceExpression') return ['(', code, ')']
  return emitter.file.text[node.start!] === '{' ? new Braced(code) : code
}

/** An expression that is run again whenever what it reads changes. */
export function reactiveValue(emitter: Emitter, node: t.Node): Code {
  return emitter.inside({ isReactive: true, isGenerator: false }, () => value(emitter, node))
}

/** Brackets for an expression that becomes the test of `? :` or an operand of `&&` or `||`. */
export function asOperand(node: t.Node, code: Code, operator?: string): Code {
  const inner = node.type === 'ParenthesizedExpression' ? node : strip(node)
  const isLoose =
    inner.type === 'LogicalExpression'
      ? !!operator && inner.operator !== operator
      : /^(Conditional|Assignment|ArrowFunction|Yield)Expression$/.test(inner.type)
  return isLoose ? ['(', code, ')'] : code
}

function inSourceOrder(nodes: readonly t.Node[]): readonly t.Node[] {
  for (let index = 1; index < nodes.length; index++) {
    if (nodes[index - 1].start! > nodes[index].start!)
      return nodes.toSorted((a, b) => a.start! - b.start!)
  }
  return nodes
}
