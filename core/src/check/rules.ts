/** What JavaScript or the language does not allow, and the parser lets through. */
import { isValidIdentifier } from '@babel/types'
import type { Analysis } from '../analyze/analysis'
import { givenType } from '../analyze/declarations'
import { reasons } from '../diagnostics/syntax'
import { isCall, isFunctionValue, isJsx, strip, surrounded } from '../syntax/expressions'
import { labelOf } from '../syntax/labels'
import { tagsGivenBy } from '../syntax/tags'
import { parentOf } from '../syntax/tree'

/** What no JavaScript engine accepts, but the parser leaves to the type checker. */
export function checkNames({ file, scopes, parsed }: Analysis): void {
  for (const node of parsed.program.body) {
    if (node.type === 'ImportDeclaration' && node.importKind === 'typeof') {
      throw file.error('syntax-error', node, { reason: reasons.flowImport })
    }
  }
  const [clash] = scopes.clashes
  if (clash) throw file.error('syntax-error', clash, { reason: reasons.imported(clash.name) })
  for (const { id, name, kind } of scopes.bindings) {
    const isAllowed = kind === 'member' || (kind === 'parameter' && name === 'this')
    if (!isAllowed && !isValidIdentifier(name)) {
      throw file.error('syntax-error', id, { reason: reasons.reserved(name) })
    }
  }
  for (const name of [...scopes.globals, ...scopes.bindings.flatMap(({ writes }) => writes)]) {
    const parent = parentOf(surrounded(name))
    if (parent.type === 'UnaryExpression' && parent.operator === 'delete') {
      throw file.error('syntax-error', parent, { reason: reasons.deleted })
    }
  }
}

export function checkWrites(analysis: Analysis): void {
  const { file, scopes } = analysis
  for (const binding of scopes.bindings) {
    const { name, role, writes, declaration } = binding
    const kind = analysis.declarations.get(declaration)?.kind
    if (writes.length === 0) continue
    if (role === 'prop' || kind === 'rest') throw file.error('assign-to-prop', writes[0], { name })
    if (role === 'context') throw file.error('assign-to-context', writes[0], { name })
    if (role === 'argument') throw file.error('assign-to-argument', writes[0], { name })
    if (kind === 'reuse') throw file.error('assign-to-result', writes[0], { name })
    if (kind && binding.kind === 'const') throw file.error('assign-to-memo', writes[0], { name })
  }
}

/** `Prop` and `Context` mean something only at the top level of a body. */
export function checkGivenTypes(analysis: Analysis): void {
  const { file } = analysis
  for (const { declaration, id, kind } of analysis.scopes.bindings) {
    if (declaration.type !== 'VariableDeclarator') continue
    const noted = analysis.declarations.get(declaration)
    const isOurs = !!givenType(analysis, id)
    if (isOurs && noted) continue
    const isInLoop = parentOf(parentOf(declaration)).type.startsWith('For')
    if (kind === 'const' && !declaration.init && !isInLoop) {
      const reason =
        'Only a prop or a context, at the top level of a component, needs no initialiser. Give it a value, or the type `Prop<T>`.'
      throw file.error('syntax-error', declaration, { reason })
    }
    if (isOurs) throw file.error('misplaced-prop', id, { name: id.name })
  }
}

/** Statements that look as if they did something in Alef, in places where they would not. */
export function checkStatements(analysis: Analysis): void {
  const { file, claimed, cleanups, topLevel } = analysis
  for (const statement of analysis.scopes.statements) {
    if (claimed.has(statement) || cleanups.has(statement)) continue
    if (statement.type === 'ExpressionStatement') {
      const expression = strip(statement.expression)
      const isTag = isJsx(expression) || (!isCall(expression) && tagsGivenBy(expression).length > 0)
      if (isTag) throw file.error('unused-jsx', statement)
      if (isFunctionValue(expression) && topLevel.has(statement)) {
        throw file.error('unused-function', statement)
      }
      continue
    }
    const label = labelOf(statement)!
    const isAtTop = parentOf(statement).type === 'Program'
    if (/^\$(style|scss)$/.test(label) && isAtTop)
      throw file.error('style-not-template', statement.body, { label })
    if (/^\$(t|style|)$/.test(label) || (label === '$scss' && topLevel.has(statement)))
      throw file.error('misplaced-label', statement.label, { label })
    if (label === '$scss') file.warn('misplaced-scss', statement.label)
    if (/^\$/.test(label) && topLevel.has(statement)) {
      throw file.error('unknown-label', statement.label, { label })
    }
  }
}
