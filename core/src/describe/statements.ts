/** Describes statements as views: the body of a component, of a row, or of a `$t:` block. */
import type * as t from '@babel/types'
import { type Flow, statementsOf } from '../analyze/flow'
import { labelledExpression } from '../syntax/labels'
import type { ViewNode } from './description'
import { describeExpression, type Enclosing, holeFor } from './expressions'

function describeStatement(enclosing: Enclosing, statement: t.Statement): ViewNode[] {
  switch (statement.type) {
    case 'LabeledStatement':
      return describeStatement(enclosing, statement.body)
    case 'BlockStatement':
      return describeBody(enclosing, statement.body)
    case 'IfStatement': {
      const children = describeBody(enclosing, statementsOf(statement.consequent))
      const otherwise = describeBody(enclosing, statementsOf(statement.alternate))
      return [condition(statement, children, otherwise)]
    }
    default:
      return describeExpression(enclosing, (statement as t.ExpressionStatement).expression)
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

function describeEnd(enclosing: Enclosing, end: Flow['end']): ViewNode[] {
  if (end.kind !== 'if') return end.value ? describeExpression(enclosing, end.value) : []
  const children = describeFlow(enclosing, end.consequent)
  return [condition(end.source, children, describeFlow(enclosing, end.alternate))]
}

/** All other statements run before the first view is made, so a view may use any name. */
function describeBody(enclosing: Enclosing, body: t.Statement[], end?: Flow['end']): ViewNode[] {
  const { viewStatements, undecided } = enclosing.analysis
  let children = body.flatMap((statement) => {
    if (viewStatements.has(statement)) return describeStatement(enclosing, statement)
    const expression = labelledExpression(statement)
    return expression && undecided.has(expression) ? holeFor(enclosing, expression) : []
  })
  if (end) children = children.concat(describeEnd(enclosing, end))
  const statements = body.filter((statement) => !viewStatements.has(statement))
  return statements.length > 0 ? [{ kind: 'body', statements, children }] : children
}

export function describeFlow(enclosing: Enclosing, { statements, end }: Flow): ViewNode[] {
  return describeBody(enclosing, statements, end)
}
