import type * as t from '@babel/types'
import { labelOf } from '../syntax/labels'
import type { Analysis } from './analysis'
import type { Binding } from './binding'
import { branchesOf, type Flow, flowOf } from './flow'

function declaredBy({ scopes }: Analysis, statement: t.Statement): Binding[] {
  if (statement.type === 'VariableDeclaration') {
    return statement.declarations.flatMap(({ id }) => scopes.bindingsIn(id))
  }
  return 'id' in statement && statement.id ? scopes.bindingsIn(statement.id) : []
}

/** The flow of a body or of a list of statements. */
export function flowIn(analysis: Analysis, body: t.Node | t.Statement[]): Flow {
  if (!Array.isArray(body) && body.type !== 'BlockStatement') {
    return { statements: [], end: { kind: 'return', value: body as t.Expression } }
  }
  return flowOf(Array.isArray(body) ? body : body.body, (declaration, offset) =>
    analysis.scopes.bindingOf(declaration.id!)!.references.some(({ start }) => start! < offset),
  )
}

/**
 * What follows an early return exists only while that return is not taken, so code before it must
 * not use it. Gives the first mention that does: one before `limit`, or in a function hoisted there.
 */
export function findEarlyUse(
  analysis: Analysis,
  { statements, end }: Flow,
  limit = 0,
  hoisted: t.Node[] = [],
): t.Node | undefined {
  const isEarly = ({ start }: t.Node) =>
    start! < limit || hoisted.some((fn) => fn.start! <= start! && start! < fn.end!)
  for (const statement of limit > 0 ? statements : []) {
    const early = declaredBy(analysis, statement)
      .flatMap(({ references }) => references)
      .find(isEarly)
    if (early) return early
  }
  if (end.kind === 'return') return undefined

  const source = end.kind === 'if' ? end.source : end.value
  const allHoisted = [...hoisted, ...statements.filter(({ start }) => start! > source.start!)]
  if (end.kind === 'whole') {
    const rest: Flow = {
      statements: end.value.body.body,
      end: { kind: 'return', value: undefined },
    }
    return findEarlyUse(analysis, rest, source.start!, allHoisted)
  }
  return (
    findEarlyUse(analysis, end.consequent, limit, hoisted) ??
    findEarlyUse(analysis, end.alternate, end.source.consequent.end!, allHoisted)
  )
}

/** The flow of a body that has state of its own, and so cannot fall back on running again whole. */
export function checkedFlow(analysis: Analysis, body: t.Node | t.Statement[]): Flow {
  const { file } = analysis
  const flow = flowIn(analysis, body)
  const early = findEarlyUse(analysis, flow)
  if (early) throw file.error('used-before-return', early, { name: file.slice(early) })

  for (const { end } of branchesOf(flow)) {
    const stateful = (end.kind === 'whole' ? end.value.body.body : []).find(
      (node) =>
        labelOf(node)?.startsWith('$') ||
        (node.type === 'VariableDeclaration' && node.kind !== 'const'),
    )
    if (stateful) throw file.error('state-after-return', stateful)
  }
  return flow
}
