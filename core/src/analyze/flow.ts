import type * as t from '@babel/types'
import { labelOf } from '../syntax/labels'
import { childrenOf, isFunction, link, parentOf } from '../syntax/tree'

/** A body as far as its returns go: some statements, and then the way it ends. */
export interface Flow {
  statements: t.Statement[]
  end:
    | { kind: 'return'; value: t.Expression | undefined }
    | { kind: 'if'; test: t.Expression; consequent: Flow; alternate: Flow; source: t.IfStatement }
    /** Returns in a loop, a `switch` or a `try`. All that is left runs again as a whole. */
    | { kind: 'whole'; value: t.DoExpression }
}

/** The function's own `return` statements. One in an effect belongs to that effect. */
export function returnsIn(node: t.Node): t.ReturnStatement[] {
  if (node.type === 'ReturnStatement') return [node]
  const holdsNone = /Expression|^(Variable|Import)Declaration$/.test(node.type)
  if (holdsNone || isFunction(node) || labelOf(node) === '$') return []
  return childrenOf(node).flatMap(returnsIn)
}

/** Every expression that a function may give as its result. */
export function resultsOf({ body }: t.Function): t.Expression[] {
  if (body.type !== 'BlockStatement') return [body]
  return returnsIn(body).flatMap(({ argument }) => argument ?? [])
}

export function statementsOf(node: t.Statement | null | undefined): t.Statement[] {
  if (!node) return []
  return node.type === 'BlockStatement' ? node.body : [node]
}

function alwaysEnds(node: t.Statement | null | undefined): boolean {
  const last = statementsOf(node).at(-1)
  if (last?.type === 'IfStatement') return alwaysEnds(last.consequent) && alwaysEnds(last.alternate)
  return last?.type === 'ReturnStatement' || last?.type === 'ThrowStatement'
}

function asExpression(body: t.Statement[]): t.DoExpression {
  const span = { start: body[0].start, end: body.at(-1)!.end }
  const block: t.BlockStatement = { type: 'BlockStatement', body, directives: [], ...span }
  const whole: t.DoExpression = { type: 'DoExpression', async: false, body: block, ...span }
  // The statements keep the parent that they have in the source.
  link(block, whole, body)
  link(whole, parentOf(body[0]), [block])
  return whole
}

/** Whether `rest` can join these statements without meeting names that it could not see before. */
function declaresNothing(statements: t.Statement[]): boolean {
  return statements.every(({ type }) => !type.endsWith('Declaration'))
}

/** `isNeededEarly` tells of a function declaration whether the code before an offset uses it. */
export function flowOf(
  body: t.Statement[],
  isNeededEarly: (declaration: t.FunctionDeclaration, offset: number) => boolean,
): Flow {
  const index = body.findIndex((statement) => returnsIn(statement).length > 0)
  if (index < 0) return { statements: body, end: { kind: 'return', value: undefined } }

  const statement = body[index]
  const statements = body.slice(0, index)
  const rest: t.Statement[] = []
  for (const later of body.slice(index + 1)) {
    const isHoisted =
      later.type === 'FunctionDeclaration' &&
      (statement.type === 'ReturnStatement' || isNeededEarly(later, statement.end!))
    ;(isHoisted ? statements : rest).push(later)
  }

  if (statement.type === 'ReturnStatement') {
    return { statements, end: { kind: 'return', value: statement.argument ?? undefined } }
  }
  if (statement.type === 'IfStatement' && alwaysEnds(statement.consequent)) {
    const otherwise = statementsOf(statement.alternate)
    const endsHere = alwaysEnds(statement.alternate)
    if (endsHere || rest.length === 0 || declaresNothing(otherwise)) {
      const consequent = flowOf(statementsOf(statement.consequent), isNeededEarly)
      const alternate = flowOf(endsHere ? otherwise : [...otherwise, ...rest], isNeededEarly)
      const { test } = statement
      return { statements, end: { kind: 'if', test, consequent, alternate, source: statement } }
    }
  }
  return { statements, end: { kind: 'whole', value: asExpression([statement, ...rest]) } }
}

/** A flow and those that it branches into. */
export function branchesOf(flow: Flow, found: Flow[] = []): Flow[] {
  const { end } = flow
  found.push(flow)
  return end.kind === 'if' ? branchesOf(end.alternate, branchesOf(end.consequent, found)) : found
}
