/**
 * Finds which code is a view. That comes before any name gets its role, because the statements in a
 * view's blocks and rows are bodies of their own, with their own state and memos.
 */
import type * as t from '@babel/types'
import { findAwait, isJsx, type Jsx, outcomesOf, strip } from '../syntax/expressions'
import { labelledExpression, labelOf, listedParts } from '../syntax/labels'
import {
  attributeOf,
  type AttributeValue,
  attributeValue,
  isBuiltinTag,
  jsxText,
  tagText,
  variableOfTag,
} from '../syntax/tags'
import { isFunction, parentOf } from '../syntax/tree'
import { isSlotsType, typeArgument, typeOf } from '../syntax/types'
import type { Analysis, ComponentInfo } from './analysis'
import { giveRole, noteStatements } from './declarations'
import { branchesOf, type Flow, statementsOf } from './flow'
import { listAt } from './lists'

/** Whether a line ends up naming the children, as `$: open && children` does. */
function showsChildren({ scopes }: Analysis, expression: t.Node): boolean {
  return outcomesOf(expression).some((node) => {
    const binding = scopes.bindingOf(node)
    return (
      !!binding && (binding.name === 'children' || isSlotsType(typeArgument(typeOf(binding.id))))
    )
  })
}

export function isViewStatement(analysis: Analysis, statement: t.Statement): boolean {
  switch (statement.type) {
    case 'ExpressionStatement':
      return analysis.jsxFacts.givesJsx(statement.expression)
    case 'LabeledStatement': {
      if (labelOf(statement) !== '$') return labelOf(statement) === '$t'
      const expression = labelledExpression(statement)
      if (expression && showsChildren(analysis, expression)) return true
      return isViewStatement(analysis, statement.body)
    }
    case 'IfStatement':
      return [statement.consequent, statement.alternate].some(
        (branch) => branch && isViewStatement(analysis, branch),
      )
    case 'BlockStatement':
      return statement.body.some((inner) => isViewStatement(analysis, inner))
    default:
      return false
  }
}

function noteStatement(analysis: Analysis, statement: t.Statement, owner: ComponentInfo): void {
  analysis.claimed.add(statement)
  analysis.viewStatements.add(statement)
  switch (statement.type) {
    case 'ExpressionStatement':
      return noteExpression(analysis, statement.expression, owner)
    case 'LabeledStatement':
      return noteStatement(analysis, statement.body, owner)
    case 'BlockStatement':
      return noteBlock(analysis, statement.body, owner)
    case 'IfStatement':
      noteBlock(analysis, statementsOf(statement.consequent), owner)
      return noteBlock(analysis, statementsOf(statement.alternate), owner)
    default:
      throw analysis.file.error('invalid-view', statement)
  }
}

/** In a view's block, a last line that could be a view is one, whatever it gives. */
function noteBlock(analysis: Analysis, statements: t.Statement[], owner: ComponentInfo): void {
  const last = statements.at(-1)
  const endsInView =
    (last?.type === 'ExpressionStatement' || last?.type === 'IfStatement') &&
    !statements.some((statement) => isViewStatement(analysis, statement))
  noteBody(analysis, endsInView ? statements.slice(0, -1) : statements, owner)
  if (endsInView) noteStatement(analysis, last, owner)
}

/** `$: expression` is an effect. If its value may be JSX, it also has a place to show that. */
function noteUndecided(analysis: Analysis, statement: t.Statement): void {
  const expression = labelOf(statement) === '$' && labelledExpression(statement)
  if (!expression || listedParts(statement) || findAwait(expression)) return
  const isOther =
    expression.type === 'AssignmentExpression' || !analysis.facts.mayBeData(expression)
  if (isOther || !analysis.jsxFacts.mayGiveJsx(expression)) return
  analysis.undecided.set(expression, analysis.undecided.size + 1)
}

function noteBody(analysis: Analysis, body: t.Statement[], owner: ComponentInfo): void {
  if (body.length === 0) return
  const views = new Set(body.filter((statement) => isViewStatement(analysis, statement)))
  const others = body.filter((statement) => !views.has(statement))
  noteStatements(analysis, others, owner)
  for (const statement of body) {
    if (views.has(statement)) noteStatement(analysis, statement, owner)
    else noteUndecided(analysis, statement)
  }
}

/** For the body of a component or of a row. `owner` is the component that it belongs to. */
export function noteViews(analysis: Analysis, flow: Flow, owner: ComponentInfo): void {
  for (const { statements, end } of branchesOf(flow)) {
    noteBody(analysis, statements, owner)
    if (end.kind !== 'if' && end.value) noteExpression(analysis, end.value, owner)
  }
}

function noteExpression(analysis: Analysis, expression: t.Expression, owner: ComponentInfo): void {
  const node = strip(expression)
  const note = (part: t.Expression) => noteExpression(analysis, part, owner)
  if (isJsx(node)) return noteJsx(analysis, node, owner, note)
  if (!analysis.jsxFacts.givesJsx(node)) return

  if (node.type === 'ConditionalExpression') {
    analysis.conditions.add(node)
    note(node.consequent)
    note(node.alternate)
  } else if (node.type === 'LogicalExpression' && node.operator === '&&') {
    analysis.conditions.add(node)
    note(node.right)
  } else {
    const list = listAt(analysis, node)
    if (!list) return
    analysis.lists.set(node, list)
    giveRole(analysis, list.callback.params, 'argument')
    const [, index] = list.callback.params
    if (index?.type === 'Identifier') analysis.scopes.bindingOf(index)!.isPrimitive = true
    noteViews(analysis, list.flow, owner)
  }
}

/** Whether a child is sure to leave no node behind. */
export function showsNothing(analysis: Analysis, child: t.Node): boolean {
  const node = strip(child.type === 'JSXExpressionContainer' ? child.expression : child)
  if (node.type === 'JSXFragment')
    return node.children.every((part) => showsNothing(analysis, part))
  if (node.type === 'JSXText') return !jsxText(node.value)
  if (node.type === 'StringLiteral') return !node.value
  const isEmpty = /^(NullLiteral|BooleanLiteral|JSXEmptyExpression)$/.test(node.type)
  return isEmpty || analysis.scopes.isGlobal(node, 'undefined')
}

/** What an element shows in place of written children: the value of its `children` attribute. */
export function childrenAttributeOf(analysis: Analysis, node: Jsx): AttributeValue | undefined {
  const attribute = attributeOf(node, 'children')
  if (!attribute || node.type === 'JSXFragment') return undefined
  const { name } = node.openingElement
  const isElement = !variableOfTag(name) && !isBuiltinTag(tagText(name)) && tagText(name) !== 'slot'
  const isEmpty = node.children.every((child) => showsNothing(analysis, child))
  return isElement && isEmpty ? attributeValue(attribute) : undefined
}

/** `noteChild` is called for each expression that the tag shows. */
function noteJsx(
  analysis: Analysis,
  node: Jsx,
  owner: ComponentInfo | undefined,
  noteChild: (child: t.Expression) => void,
): void {
  analysis.claimed.add(node)
  if (node.type === 'JSXElement' && tagText(node.openingElement.name) === 'slot') {
    if (!owner) throw analysis.file.error('misplaced-slot', node.openingElement)
    const attribute = attributeOf(node, 'name')
    const name = attribute && attributeValue(attribute)
    owner.declared.push(typeof name === 'string' ? `slot:${name}` : 'children')
  }
  for (const child of node.children) {
    const shown = child.type === 'JSXExpressionContainer' ? child.expression : child
    const { type } = shown
    if (type !== 'JSXText' && type !== 'JSXSpreadChild' && type !== 'JSXEmptyExpression')
      noteChild(shown)
  }
  const children = childrenAttributeOf(analysis, node)
  if (typeof children === 'object') noteChild(children)
}

function componentAround(analysis: Analysis, node: t.Node): ComponentInfo | undefined {
  for (let outer = parentOf(node); outer; outer = parentOf(outer)) {
    const inline = isFunction(outer) && analysis.inlineComponents.get(outer)
    if (inline) return inline
    if (outer.type.startsWith('Export')) return undefined
  }
  return analysis.component
}

/** The JSX that is left once every view has taken its own. It has no conditions or lists. */
export function noteJsxValues(analysis: Analysis): void {
  for (const node of analysis.scopes.jsx) {
    if (analysis.claimed.has(node)) continue
    const owner = componentAround(analysis, node)
    const note = (child: t.Expression): void => {
      const inner = strip(child)
      if (isJsx(inner)) noteJsx(analysis, inner, owner, note)
    }
    analysis.jsxValues.add(node)
    note(node)
  }
}
