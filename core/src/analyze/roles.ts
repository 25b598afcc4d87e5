/** Decides what each top-level name is: state, a memo, or a variable like any other. */
import type * as t from '@babel/types'
import { isAlefFile } from '../source/names'
import {
  isArithmetic,
  isCall,
  isMember,
  memberName,
  rootOf,
  strip,
  surrounded,
} from '../syntax/expressions'
import { isReuseName } from '../syntax/labels'
import { findOwn, functionAround, parentOf } from '../syntax/tree'
import type { Analysis, Declaration, DeclarationKind } from './analysis'
import type { Binding, Role } from './binding'

export function importSource(binding: Binding | undefined): string | undefined {
  const statement = binding?.kind === 'import' ? parentOf(binding.declaration) : undefined
  return statement?.type === 'ImportDeclaration' ? statement.source.value : undefined
}

export function isFromAlefFile(binding: Binding | undefined): boolean {
  return isAlefFile(importSource(binding) ?? '')
}

/** The name under which the runtime exports what an expression names. */
export function runtimeName({ scopes }: Analysis, node: t.Node): string | undefined {
  const binding = scopes.bindingOf(strip(node))
  if (binding?.declaration.type !== 'ImportSpecifier' || importSource(binding) !== 'alef') return
  return (binding.declaration.imported as t.Identifier).name
}

/** A call of `$name`, in a form whose arguments can be kept live. */
export function isReuseCall({ scopes }: Analysis, node: t.Node): node is t.CallExpression {
  if (node.type !== 'CallExpression') return false
  const callee = strip(node.callee)
  const isNamespace = isMember(callee) && scopes.isNamespace(callee.object)
  if (
    !isReuseName(callee.type === 'Identifier' ? callee.name : isNamespace ? memberName(callee) : '')
  ) {
    return false
  }
  const suspends = ({ type }: t.Node) => type === 'AwaitExpression' || type === 'YieldExpression'
  return node.arguments.every((part) => part.type !== 'SpreadElement' && !findOwn(part, suspends))
}

/** Whether a call is known here to be of a reuse function, and not of an ordinary `$name`. */
export function callsReuseFunction(analysis: Analysis, node: t.Node): boolean {
  const binding = isCall(node) ? analysis.scopes.bindingOf(strip(node.callee)) : undefined
  if (!binding || !isReuseName(binding.name)) return false
  if (binding.kind === 'import') return isFromAlefFile(binding) || importSource(binding) === 'alef'
  return analysis.reuseFunctions.has(binding.function!)
}

export function createsContext(analysis: Analysis, init: t.Node | undefined): boolean {
  const node = init && strip(init)
  return !!node && isCall(node) && runtimeName(analysis, node.callee) === 'createContext'
}

/** Whether others can assign it, as a property of an exported object or of a reuse function's result. */
function isHandedOut({ scopes, reuseFunctions }: Analysis, binding: Binding): boolean {
  return binding.references.some((reference) => {
    let literal = parentOf(surrounded(reference))
    if (literal.type === 'ObjectProperty') literal = parentOf(literal)
    if (literal.type !== 'ObjectExpression' && literal.type !== 'ArrayExpression') return false
    const user = parentOf(surrounded(literal))
    if (user.type === 'VariableDeclarator') return !!scopes.bindingOf(user.id)?.isExported
    if (user.type === 'ReturnStatement') return reuseFunctions.has(functionAround(user)!)
    return user.type === 'ExportDefaultDeclaration'
  })
}

function kindOf(
  analysis: Analysis,
  declaration: Declaration,
  bindings: Binding[],
): DeclarationKind {
  const { keyword, pattern, init, kind } = declaration
  if (kind !== 'constant') return kind
  const isWritten = bindings.some((binding) => binding.writes.length > 0)
  if (bindings.some((binding) => binding.isExported) && !isWritten) return 'export'
  if (keyword === 'var') return 'state'
  if (bindings.length === 0 || (createsContext(analysis, init) && !isWritten)) return 'constant'

  if (
    init &&
    isReuseCall(analysis, strip(init)) &&
    !bindings.some((binding) => binding.isExported)
  ) {
    if (keyword === 'const' || !isWritten || callsReuseFunction(analysis, strip(init)))
      return 'reuse'
  }
  const isPattern = pattern.type !== 'Identifier'
  if (keyword === 'let') {
    if (isWritten || bindings.some((binding) => isHandedOut(analysis, binding))) return 'state'
    // `let width = $size().width` follows the result, as `let { width } = $size()` does.
    if (init && callsReuseFunction(analysis, rootOf(init))) return 'memo'
    return isPattern ? 'state' : 'constant'
  }
  return isPattern || (init && analysis.facts.canRead(init)) ? 'memo' : 'constant'
}

const roles: Record<DeclarationKind, Role> = {
  constant: 'plain',
  export: 'plain',
  rest: 'plain',
  state: 'state',
  memo: 'memo',
  reuse: 'memo',
  prop: 'prop',
  context: 'context',
}

function writesPrimitive({ facts }: Analysis, write: t.Node): boolean {
  const parent = parentOf(surrounded(write))
  if (parent.type === 'UpdateExpression') return true
  if (parent.type !== 'AssignmentExpression') return false
  return isArithmetic(parent) || facts.isPrimitive(parent.right)
}

function holdsPrimitives(analysis: Analysis, declaration: Declaration, binding: Binding): boolean {
  const { kind, keyword, pattern, init } = declaration
  if (pattern.type !== 'Identifier' || !/^(constant|export|state|memo)$/.test(kind)) return false
  if (kind === 'state' && isHandedOut(analysis, binding)) return false
  // A `var` without an initialiser may be the variable of a `for…of`.
  if (init ? !analysis.facts.isPrimitive(init) : keyword === 'var') return false
  // It may be assumed of the old value while the new one is looked at.
  binding.isPrimitive = true
  return binding.writes.every((write) => writesPrimitive(analysis, write))
}

export function assignRoles(analysis: Analysis): void {
  const { scopes } = analysis
  const entries = [...analysis.declarations.values()].map((declaration) => ({
    declaration,
    bindings: scopes.bindingsIn(declaration.pattern),
  }))
  // Outer names first, and otherwise in source order: what a name reads is then mostly decided.
  const depthOf = ({ bindings }: (typeof entries)[0]) => bindings[0]?.scope.depth ?? 0
  for (const { declaration, bindings } of entries.sort((a, b) => depthOf(a) - depthOf(b))) {
    declaration.kind = kindOf(analysis, declaration, bindings)
    for (const binding of bindings) {
      binding.role = roles[declaration.kind]
      binding.isPending = false
      binding.isPrimitive = holdsPrimitives(analysis, declaration, binding)
    }
  }
}
