/** The statements at the top level of a component, module, reuse function, row or branch. */
import type * as t from '@babel/types'
import { isReuseCall } from '../../analyze/roles'
import type { BodyNode } from '../../describe/description'
import { generator, returns } from '../../print/build'
import { type Code, Origin } from '../../print/code'
import { findAwait, strip } from '../../syntax/expressions'
import { labelledAssignment, labelOf } from '../../syntax/labels'
import { isTypeOnly } from '../../syntax/types'
import type { Emitter } from '../base/emitter'
import { checkedBuilder } from '../development/checks'
import { withComments } from './comments'
import { declare, emitDeclaration, hoistedVariables, useCall } from './declarations'
import { emitEffect, isLeftOut } from './effects'
import { exportedValue } from './exports'
import { moved } from './rewrite'
import { needsHoisting } from './statements'

function emitStatement(emitter: Emitter, statement: t.Statement): Code {
  if (labelOf(statement) === '$') {
    const assignment = labelledAssignment(statement)
    const memo = assignment && emitter.analysis.declarations.get(assignment)
    return memo ? declare(emitter, memo) : emitEffect(emitter, statement as t.LabeledStatement)
  }
  if (statement.type === 'VariableDeclaration') return emitDeclaration(emitter, statement)
  const expression = statement.type === 'ExpressionStatement' && strip(statement.expression)
  if (expression && isReuseCall(emitter.analysis, expression)) {
    return [useCall(emitter, 'useOnce', expression), ';']
  }
  return checkedBuilder(emitter, statement, moved(emitter, statement))
}

export function emitStatements(emitter: Emitter, statements: t.Statement[]): Code[] {
  if (statements.length === 0) return []
  const write = (statement: t.Statement) => emitStatement(emitter, statement)
  const writeDefault = (node: t.Node) => exportedValue(emitter, node, 'default')
  const writeForTarget = (statement: t.Statement) =>
    emitter.hot?.statement(statement, write, writeDefault) ??
    emitter.backEnd.once?.statement(statement, write) ??
    write(statement)
  const kept = statements.filter(
    (node) => !isTypeOnly(node) && node.type !== 'EmptyStatement' && !isLeftOut(emitter, node),
  )
  const hoisted = new Set(kept.filter((statement) => needsHoisting(emitter, statement)))
  const ordered =
    hoisted.size > 0 ? [...hoisted, ...kept.filter((node) => !hoisted.has(node))] : kept
  return [
    ...hoistedVariables(emitter, kept),
    ...ordered.map((statement) =>
      withComments(emitter, statement, [new Origin(statement.start!), writeForTarget(statement)]),
    ),
  ]
}

/**
 * The statements of a body, between what the back end puts before them and what it writes to follow
 * them. One that waits becomes a generator, so that the runtime can restore its owner each time.
 */
export function emitBody(
  emitter: Emitter,
  { statements, children }: BodyNode,
  before: Code[],
  writeAfter: () => Code[],
): Code[] {
  const isGenerator = statements.some((node) => !emitter.analysis.isEffect(node) && findAwait(node))
  const code = emitter.inside({ isGenerator }, () => emitStatements(emitter, statements))
  code.push(...writeAfter())
  const view = emitter.inside({ isGenerator: false }, () => emitter.backEnd.view(children))
  const body = [
    ...before,
    ...(before.length > 0 ? [''] : []),
    ...code,
    ...(code.length > 0 ? [''] : []),
    ...view,
  ]
  return isGenerator ? [returns(emitter.call('asyncComponent', generator(body)))] : body
}
