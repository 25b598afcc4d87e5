/** The statements at the top level of a component, module, reuse function, row or branch. */
import type * as t from '@babel/types'
import { isReuseCall } from '../../analyze/roles'
import { strip } from '../../syntax/expressions'
import { labelledAssignment, labelOf } from '../../syntax/labels'
import { isTypeOnly } from '../../syntax/types'
import { type Code, Origin } from '../code'
import { checkedBuilder } from '../development/checks'
import type { Emitter } from '../emitter'
import { moved } from '../script'
import { needsHoisting } from '../script/statements'
import { withComments } from './comments'
import { declare, emitDeclaration, hoistedVariables, useCall } from './declarations'
import { emitEffect } from './effects'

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
  const write = (statement: t.Statement) => emitStatement(emitter, statement)
  const kept = statements.filter((node) => !isTypeOnly(node) && node.type !== 'EmptyStatement')
  const ordered = [
    ...kept.filter((statement) => needsHoisting(emitter, statement)),
    ...kept.filter((statement) => !needsHoisting(emitter, statement)),
  ]
  return [
    ...hoistedVariables(emitter, kept),
    ...ordered.map((statement) =>
      withComments(emitter, statement, [
        new Origin(statement.start!),
        emitter.hot ? emitter.hot.statement(statement, write) : write(statement),
      ]),
    ),
  ]
}
