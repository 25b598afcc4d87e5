/** Notes the statements at the top level of a body, and what their form alone says about them. */
import type * as t from '@babel/types'
import { isFunctionValue, strip } from '../syntax/expressions'
import { labelledAssignment, labelledExpression, labelOf, listedParts } from '../syntax/labels'
import { contains, findOwn } from '../syntax/tree'
import { isSlotsType, isTypeOnly, typeArgument, typeName, typeOf } from '../syntax/types'
import type { Analysis, ComponentInfo, Declaration } from './analysis'
import type { Role } from './binding'
import { statementsOf } from './flow'

/** `Prop` or `Context`, unless the file has a type of its own by that name. */
export function givenType(analysis: Analysis, pattern: t.Node): string | undefined {
  const name = typeName(typeOf(pattern))
  if (name !== 'Prop' && name !== 'Context') return undefined
  const { types } = analysis.scopes
  return !types.has(name) || types.get(name) === 'alef' ? name : undefined
}

function readGivenType(analysis: Analysis, declaration: Declaration, owner?: ComponentInfo): void {
  const { file } = analysis
  const { pattern } = declaration
  const type = givenType(analysis, pattern)
  if (!type) return
  if (pattern.type !== 'Identifier') throw file.error('destructured-prop', pattern, { type })
  const argument = typeArgument(typeOf(pattern))

  if (type === 'Context') {
    if (argument?.type !== 'TSLiteralType' || argument.literal.type !== 'StringLiteral') {
      throw file.error('unnamed-context', pattern, { name: pattern.name })
    }
    Object.assign(declaration, { kind: 'context', givenAs: argument.literal.value })
  } else if (!owner) {
    throw file.error('misplaced-prop', pattern, { name: pattern.name })
  } else if (typeName(argument) === 'Rest') {
    declaration.kind = 'rest'
  } else {
    const givenAs = isSlotsType(argument) ? 'children' : pattern.name
    Object.assign(declaration, { kind: 'prop', givenAs })
    owner.declared.push(givenAs)
  }
}

function add(analysis: Analysis, node: Declaration['node'], keyword: string): Declaration {
  const [pattern, init] =
    node.type === 'VariableDeclarator' ? [node.id, node.init ?? undefined] : [node.left, node.right]
  const declaration: Declaration = { node, keyword, pattern, init, kind: 'constant' }
  analysis.declarations.set(node, declaration)
  for (const binding of analysis.scopes.bindingsIn(pattern)) {
    binding.isTopLevel = binding.isPending = true
  }
  return declaration
}

function noteCleanups(analysis: Analysis, effect: t.Node, statements: t.Statement[]): void {
  const last = statements.at(-1)
  if (last?.type === 'IfStatement') {
    noteCleanups(analysis, effect, statementsOf(last.consequent))
    noteCleanups(analysis, effect, statementsOf(last.alternate))
  } else if (last?.type === 'ExpressionStatement') {
    // Whether a name of the effect's own, or an import, holds a function shows when it is returned.
    const binding = analysis.scopes.bindingOf(strip(last.expression))
    const mayBeOne = binding && (binding.kind === 'import' || contains(effect, binding.id))
    if (mayBeOne || analysis.facts.isFunction(last.expression)) analysis.cleanups.add(last)
  } else if (last?.type === 'FunctionDeclaration') {
    // One that the effect uses is a helper that happens to stand last.
    if (!analysis.scopes.bindingOf(last.id!)!.references.length) analysis.cleanups.add(last)
  }
}

function noteLabelled(analysis: Analysis, statement: t.LabeledStatement): void {
  analysis.claimed.add(statement).add(statement.body)
  const assignment = labelledAssignment(statement)
  const [assigned] = assignment ? analysis.scopes.bindingsIn(assignment.left) : []
  if (assignment && assigned?.declaration === assignment)
    return void add(analysis, assignment, 'const')

  const expression = listedParts(statement)?.[0] ?? labelledExpression(statement)
  if (!expression) return noteCleanups(analysis, statement, statementsOf(statement.body))
  if (isFunctionValue(expression) && expression.body.type === 'BlockStatement') {
    noteCleanups(analysis, statement, expression.body.body)
  }
}

/** `owner` is the component that a prop declared here would belong to. */
export function noteStatements(
  analysis: Analysis,
  body: t.Statement[],
  owner?: ComponentInfo,
): void {
  for (const outer of body) {
    const statement = (outer.type === 'ExportNamedDeclaration' && outer.declaration) || outer
    analysis.topLevel.add(outer).add(statement)
    if (isTypeOnly(statement)) continue

    if (labelOf(statement) === '$') {
      noteLabelled(analysis, statement as t.LabeledStatement)
    } else if (statement.type === 'VariableDeclaration') {
      if (statement.kind.endsWith('using')) throw analysis.file.error('top-level-using', statement)
      for (const node of statement.declarations) {
        readGivenType(analysis, add(analysis, node, statement.kind), owner)
      }
    } else if (
      statement.type !== 'ExpressionStatement' &&
      !statement.type.endsWith('Declaration')
    ) {
      // A `var` in a block or loop belongs to the body all the same.
      findOwn(statement, (node) => {
        if (node.type !== 'VariableDeclaration' || node.kind !== 'var') return false
        for (const declarator of node.declarations) add(analysis, declarator, 'var')
        return false
      })
    }
  }
}

export function giveRole({ scopes }: Analysis, patterns: t.Node[], role: Role): void {
  for (const binding of patterns.flatMap((pattern) => scopes.bindingsIn(pattern)))
    binding.role = role
}
