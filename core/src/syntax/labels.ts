/** The labels that mean something in Alef. */
import type * as t from '@babel/types'
import { isFunctionValue, strip, surrounded } from './expressions'
import { isFunction, parentOf } from './tree'

export function labelOf(statement: t.Node): string | undefined {
  return statement.type === 'LabeledStatement' ? statement.label.name : undefined
}

/** The expression in `label: expression`. */
export function labelledExpression(statement: t.Node): t.Expression | undefined {
  if (statement.type !== 'LabeledStatement') return undefined
  return statement.body.type === 'ExpressionStatement'
    ? strip(statement.body.expression)
    : undefined
}

/** The template that `$style:`, `style:` or `$scss:` labels. */
export function styleBlockOf(statement: t.Node): t.TemplateLiteral | undefined {
  const label = labelOf(statement)
  if (label !== '$style' && label !== 'style' && label !== '$scss') return undefined
  const expression = labelledExpression(statement)
  return expression?.type === 'TemplateLiteral' ? expression : undefined
}

/** Whether a template that `styleBlockOf` gave is written in SCSS. */
export function isScss(template: t.TemplateLiteral): boolean {
  return labelOf(parentOf(parentOf(surrounded(template)))) === '$scss'
}

/** The assignment in `$: total = a + b`, which declares a memo if `total` is a new name. */
export function labelledAssignment(statement: t.Node): t.AssignmentExpression | undefined {
  const expression = labelOf(statement) === '$' ? labelledExpression(statement) : undefined
  return expression?.type === 'AssignmentExpression' && expression.operator === '='
    ? expression
    : undefined
}

export function isReuseName(name: string | undefined): boolean {
  return /^\$\p{L}/u.test(name ?? '')
}

/** The two parts of `$: action, [a, b]`. */
export function listedParts(statement: t.Node): [t.Expression, t.Expression] | undefined {
  const expression = labelOf(statement) === '$' ? labelledExpression(statement) : undefined
  if (expression?.type !== 'SequenceExpression' || expression.expressions.length !== 2) return
  const [action, list] = expression.expressions.map(strip)
  return list.type === 'ArrayExpression' || isFunctionValue(action) ? [action, list] : undefined
}

/** Whether code runs as part of an effect, and not in some function that the effect has. */
export function isInEffect(node: t.Node): boolean {
  let outer = parentOf(node)
  while (outer && !isFunction(outer) && labelOf(outer) !== '$') outer = parentOf(outer)
  if (outer && isFunctionValue(outer)) outer = parentOf(parentOf(surrounded(outer)))
  return !!outer && labelOf(outer) === '$'
}
