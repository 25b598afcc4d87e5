/** Statements at the top level of a body that look as if they did something, and do nothing. */
import type * as t from '@babel/types'
import type { Analysis } from '../analyze/analysis'
import { before, fixOf, replace } from '../diagnostics/fix'
import { isFunctionValue, isPath, strip } from '../syntax/expressions'
import { labelledExpression, labelOf, listedParts } from '../syntax/labels'
import { functionAround, parentOf } from '../syntax/tree'
import { spellOutUpdate, wrapAction } from './script-fixes'

const SHOW = 'Show it with `$t:`'

function checkLabelled(analysis: Analysis, statement: t.LabeledStatement): void {
  const { file, scopes, component, inlineComponents } = analysis
  const label = labelOf(statement)!
  const expression = labelledExpression(statement)
  if (expression?.type === 'TemplateLiteral' && !label.startsWith('$')) {
    throw file.error('unknown-label', statement.label, { label })
  }
  // An effect that only reads a variable of state can do nothing.
  if (label === '$' && expression && scopes.bindingOf(expression)?.isSignal) {
    // A reuse function or a module has no view.
    const fn = functionAround(statement)
    const hasView = fn ? inlineComponents.has(fn) : component
    const change = hasView ? fixOf(SHOW, replace(statement.label, '$t')) : undefined
    file.warn('value-not-shown', expression, { code: file.excerpt(expression) }, change)
  }
  // Alone in an effect, it can only be meant to wrap each new value around.
  if (
    label === '$' &&
    expression?.type === 'AssignmentExpression' &&
    expression.operator === '%='
  ) {
    const name = file.excerpt(expression.left)
    file.warn('update-not-followed', expression, { name }, spellOutUpdate(file, expression))
  }
  const [action, list] = listedParts(statement) ?? []
  if (action && !isFunctionValue(action) && action.type !== 'Identifier') {
    const details = { code: file.excerpt(action), list: file.excerpt(list!) }
    file.warn('list-ignored', list!, details, wrapAction(action))
  }
}

/** The value in `count` or `{count}`, written as it would be between tags. */
function idleValue(statement: t.Node): t.Node | undefined {
  const isBraced = statement.type === 'BlockStatement' && statement.body.length === 1
  const inner = isBraced ? statement.body[0] : statement
  if (inner.type !== 'ExpressionStatement') return undefined
  const node = strip(inner.expression)
  return isPath(node) || (isBraced && node.type === 'TemplateLiteral') ? node : undefined
}

export function checkIdleStatements(analysis: Analysis): void {
  const { file, topLevel, claimed } = analysis
  for (const statement of topLevel) {
    if (statement.type === 'LabeledStatement') checkLabelled(analysis, statement)
    if (claimed.has(statement) || parentOf(statement)?.type !== 'Program') continue
    const expression = statement.type === 'ExpressionStatement' ? statement.expression : undefined
    if (expression?.type === 'TemplateLiteral') throw file.error('style-block', expression)
    const value = analysis.component && idleValue(statement)
    if (!value) continue
    const change = fixOf(SHOW, before(statement, '$t: '))
    file.warn('value-not-shown', value, { code: file.excerpt(value) }, change)
  }
}
