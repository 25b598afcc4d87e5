/** Describes statements as views: the body of a component, of a row, or of a `$t:` block. */
import type * as t from '@babel/types'
import type { Analysis, ComponentInfo } from '../analyze/analysis'
import { noteStatements } from '../analyze/declarations'
import { checkedFlow } from '../analyze/early-returns'
import { type Flow, statementsOf } from '../analyze/flow'
import { findAwait } from '../syntax/expressions'
import { labelledExpression, labelOf, listedParts } from '../syntax/labels'
import { isSlotsType, typeArgument, typeOf } from '../syntax/types'
import { describeExpression, type Place, startOf } from './describe'
import type { ViewNode } from './description'
import { outcomesOf } from './lists'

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
      return analysis.yields.jsx(statement.expression)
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

/** In a view's block, a last line that could be a view is one, whatever it gives. */
function describeBlock(place: Place, statements: t.Statement[]): ViewNode[] {
  const last = statements.at(-1)
  const endsInView =
    (last?.type === 'ExpressionStatement' || last?.type === 'IfStatement') &&
    !statements.some((statement) => isViewStatement(place.analysis, statement))
  return endsInView
    ? describeBody(place, statements.slice(0, -1), () => describeStatement(place, last))
    : describeBody(place, statements, () => [])
}

function describeStatement(place: Place, statement: t.Statement): ViewNode[] {
  place.analysis.claimed.add(statement)
  switch (statement.type) {
    case 'ExpressionStatement':
      return describeExpression(place, statement.expression)
    case 'LabeledStatement':
      return describeStatement(place, statement.body)
    case 'BlockStatement':
      return describeBlock(place, statement.body)
    case 'IfStatement': {
      const children = describeBlock(place, statementsOf(statement.consequent))
      const otherwise = describeBlock(place, statementsOf(statement.alternate))
      return [condition(statement, children, otherwise)]
    }
    default:
      throw place.analysis.file.error('invalid-view', statement)
  }
}

/** Joins `else if` into one condition with several branches. */
export function condition(
  source: t.IfStatement | t.ConditionalExpression,
  children: ViewNode[],
  otherwise: ViewNode[],
): ViewNode {
  const branch = { test: source.test, children }
  const [next] = otherwise
  return otherwise.length === 1 && next.kind === 'condition' && !next.operator
    ? { ...next, branches: [branch, ...next.branches], source }
    : { kind: 'condition', branches: [branch], otherwise, source }
}

/** `$: expression` is an effect. If its value may be JSX, it also has a place to show that. */
function describeUndecided({ analysis }: Place, statement: t.Statement): ViewNode[] {
  const expression = labelOf(statement) === '$' && labelledExpression(statement)
  if (!expression || listedParts(statement) || findAwait(expression)) return []
  const isOther =
    expression.type === 'AssignmentExpression' || !analysis.facts.mayBeData(expression)
  if (isOther || !analysis.yields.mayGiveJsx(expression)) return []
  analysis.undecided.set(expression, analysis.undecided.size + 1)
  return [{ kind: 'hole', expression }]
}

/** All other statements run before the first view is made, so a view may use any name. */
function describeBody(
  place: Place,
  body: t.Statement[],
  describeEnd: () => ViewNode[],
): ViewNode[] {
  const { analysis } = place
  const views = new Set(body.filter((statement) => isViewStatement(analysis, statement)))
  const statements = body.filter((statement) => !views.has(statement))
  noteStatements(analysis, statements, place.component)
  const children = [
    ...body.flatMap((statement) =>
      views.has(statement)
        ? describeStatement(place, statement)
        : describeUndecided(place, statement),
    ),
    ...describeEnd(),
  ]
  return statements.length > 0 ? [{ kind: 'body', statements, children }] : children
}

export function describeFlow(place: Place, { statements, end }: Flow): ViewNode[] {
  return describeBody(place, statements, () => {
    if (end.kind !== 'if') return end.value ? describeExpression(place, end.value) : []
    return [
      condition(
        end.source,
        describeFlow(place, end.consequent),
        describeFlow(place, end.alternate),
      ),
    ]
  })
}

export function describeComponent(
  analysis: Analysis,
  body: t.Node | t.Statement[],
  component: ComponentInfo,
): ViewNode[] {
  return describeFlow({ ...startOf(analysis), component }, checkedFlow(analysis, body))
}
