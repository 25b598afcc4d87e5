/** Describes expressions as views. */
import type * as t from '@babel/types'
import type { Analysis, ComponentInfo } from '../analyze/analysis'
import { isJsx, type Jsx, strip } from '../syntax/expressions'
import { isFunction, parentOf } from '../syntax/tree'
import { condition } from './bodies'
import type { Namespace, ViewNode } from './description'
import { describeList, keyOf } from './lists'
import { describeTag } from './tags'
import { jsxText } from './text'

/** What a view inherits from where it is written. */
export interface Place {
  analysis: Analysis
  /** The component whose slots a `<slot>` shows. */
  component?: ComponentInfo
  /** That of the children of the enclosing element. */
  namespace: Namespace
  /** In a JSX value every expression is evaluated at once, so there are no conditions or lists. */
  isValue: boolean
  /** The tags whose `key` has been taken by their list. */
  keyed: Set<t.Node>
}

export function startOf(analysis: Analysis): Place {
  return { analysis, namespace: 'inherit', isValue: false, keyed: new Set() }
}

function describeOperator(place: Place, node: t.Expression): ViewNode[] | undefined {
  if (!place.analysis.yields.jsx(node)) return undefined
  if (node.type === 'ConditionalExpression') {
    return [
      condition(
        node,
        describeExpression(place, node.consequent),
        describeExpression(place, node.alternate),
      ),
    ]
  }
  if (node.type === 'LogicalExpression' && node.operator === '&&') {
    const branches = [{ test: node.left, children: describeExpression(place, node.right) }]
    return [{ kind: 'condition', branches, otherwise: [], operator: '&&', source: node }]
  }
  return describeList(place, node)
}

export function describeExpression(place: Place, expression: t.Expression): ViewNode[] {
  const node = strip(expression)
  if (isJsx(node)) return describeJsx(place, node)
  if (node.type === 'StringLiteral') return node.value ? [{ kind: 'text', text: node.value }] : []
  const isNothing = node.type === 'NullLiteral' || node.type === 'BooleanLiteral'
  if (isNothing || place.analysis.scopes.isGlobal(node, 'undefined')) return []
  return (!place.isValue && describeOperator(place, node)) || [{ kind: 'hole', expression }]
}

export function describeChild(place: Place, child: Jsx['children'][number]): ViewNode[] {
  if (isJsx(child)) return describeJsx(place, child)
  if (child.type === 'JSXSpreadChild') return [{ kind: 'hole', expression: child.expression }]
  if (child.type === 'JSXText') {
    const text = jsxText(child.value)
    return text ? [{ kind: 'text', text }] : []
  }
  return child.expression.type === 'JSXEmptyExpression'
    ? []
    : describeExpression(place, child.expression)
}

export function describeChildren(place: Place, children: Jsx['children']): ViewNode[] {
  const nodes: ViewNode[] = []
  for (const node of children.flatMap((child) => describeChild(place, child))) {
    const previous = nodes.at(-1)
    if (node.kind === 'text' && previous?.kind === 'text') previous.text += node.text
    else nodes.push(node)
  }
  return nodes
}

function describeJsx(place: Place, node: Jsx): ViewNode[] {
  place.analysis.claimed.add(node)
  return node.type === 'JSXFragment'
    ? describeChildren(place, node.children)
    : describeTag(place, node)
}

function componentAround(analysis: Analysis, node: t.Node): ComponentInfo | undefined {
  for (let outer = parentOf(node); outer; outer = parentOf(outer)) {
    const inline = isFunction(outer) && analysis.inlineComponents.get(outer)
    if (inline) return inline
    if (outer.type.startsWith('Export')) return undefined
  }
  return analysis.component
}

/** Describes the JSX that is left once every view has taken its own. */
export function describeValues(analysis: Analysis): void {
  for (const node of analysis.scopes.jsx) {
    if (analysis.claimed.has(node)) continue
    const component = componentAround(analysis, node)
    const place = { ...startOf(analysis), component, isValue: true, keyed: new Set([node]) }
    analysis.jsxValues.set(node, { nodes: describeJsx(place, node), key: keyOf(node) })
  }
}
