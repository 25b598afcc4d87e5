/** Describes expressions as views. */
import type * as t from '@babel/types'
import type { Analysis, List } from '../analyze/analysis'
import type { Facts } from '../analyze/facts'
import { keyProperty } from '../analyze/lists'
import { showsNothing } from '../analyze/views'
import { isJsx, isLiteral, type Jsx, strip } from '../syntax/expressions'
import { type AttributeValue, jsxText, keyOf } from '../syntax/tags'
import type { HoleNode, ListNode, Namespace, ViewNode } from './description'
import { condition, describeFlow } from './statements'
import { describeTag } from './tags'

/** What a view inherits from where it is written. */
export interface Enclosing {
  analysis: Analysis
  /** That of the children of the enclosing element. */
  namespace: Namespace
  /** It is part of a JSX value. */
  isValue: boolean
  /** The tags whose `key` has been taken by their list, or by the JSX value that they are. */
  keyed: Set<t.Node>
}

/** Whether a value can become another. In a JSX value, all but a literal is handed in, and so can. */
export function canChange(facts: Facts, value: AttributeValue, isInJsxValue: boolean): boolean {
  if (typeof value !== 'object') return false
  return isInJsxValue ? !isLiteral(value) : facts.canRead(value)
}

export function holeFor({ analysis }: Enclosing, expression: t.Expression): HoleNode {
  return { kind: 'hole', expression, isText: analysis.facts.isPrimitive(expression) }
}

function describeCondition(
  enclosing: Enclosing,
  node: t.ConditionalExpression | t.LogicalExpression,
): ViewNode {
  if (node.type === 'ConditionalExpression') {
    const children = describeExpression(enclosing, node.consequent)
    return condition(node, children, describeExpression(enclosing, node.alternate))
  }
  const branches = [{ test: node.left, children: describeExpression(enclosing, node.right) }]
  return { kind: 'condition', branches, otherwise: [], operator: '&&', source: node }
}

function describeList(enclosing: Enclosing, list: List, source: t.Node): ListNode {
  const { callee, callback, flow, tags } = list
  const [key] = tags.map(keyOf)
  return {
    kind: 'list',
    items: callee.object as t.Expression,
    optional: callee.type === 'OptionalMemberExpression',
    callback,
    key,
    keyProperty: key && keyProperty(enclosing.analysis, callback, key),
    children: describeFlow({ ...enclosing, keyed: new Set(tags) }, flow),
    source,
  }
}

export function describeExpression(enclosing: Enclosing, expression: t.Expression): ViewNode[] {
  const { analysis } = enclosing
  const node = strip(expression)
  if (node.type === 'JSXElement') return describeTag(enclosing, node)
  if (node.type === 'JSXFragment') return describeChildren(enclosing, node.children)
  if (showsNothing(analysis, node)) return []
  if (node.type === 'StringLiteral') return [{ kind: 'text', text: node.value }]
  if (analysis.conditions.has(node))
    return [describeCondition(enclosing, node as t.ConditionalExpression | t.LogicalExpression)]
  const list = analysis.lists.get(node)
  return [list ? describeList(enclosing, list, node) : holeFor(enclosing, expression)]
}

export function describeChild(enclosing: Enclosing, child: Jsx['children'][number]): ViewNode[] {
  if (child.type === 'JSXSpreadChild') return [holeFor(enclosing, child.expression)]
  if (child.type === 'JSXText') {
    const text = jsxText(child.value)
    return text ? [{ kind: 'text', text }] : []
  }
  return describeExpression(enclosing, isJsx(child) ? child : (child.expression as t.Expression))
}

export function describeChildren(enclosing: Enclosing, children: Jsx['children']): ViewNode[] {
  const nodes: ViewNode[] = []
  for (const child of children) {
    for (const node of describeChild(enclosing, child)) {
      const previous = nodes.at(-1)
      if (node.kind === 'text' && previous?.kind === 'text') previous.text += node.text
      else nodes.push(node)
    }
  }
  return nodes
}
