/** Names, and writes through them. */
import type * as t from '@babel/types'
import { isCallee, isWriteTarget, strip } from '../../syntax/expressions'
import { parentOf } from '../../syntax/tree'
import { type Code, Copy, join } from '../code'
import type { Emitter } from '../emitter'
import { copy, rewrite, semicolonFor, type Visitors } from './index'
import { connected, isStoredLocal } from './live'

/** The name alone, without a `?` or a type. */
export function nameOf({ file }: Emitter, node: t.Identifier | t.JSXIdentifier): Code {
  const isAsWritten = file.text.startsWith(node.name, node.start!)
  return isAsWritten ? new Copy(node.start!, node.start! + node.name.length) : node.name
}

function isProperty(emitter: Emitter, node: t.Node): boolean {
  return !!(emitter.signalOf(node) ?? emitter.scopes.bindingOf(node)?.holder)
}

function reference(emitter: Emitter, node: t.Identifier | t.JSXIdentifier): Code {
  const name = nameOf(emitter, node)
  const holder = emitter.scopes.bindingOf(node)?.holder
  if (holder) return [holder, '.', name]
  if (!emitter.signalOf(node)) return name
  // A function in a signal is called with no `this`, as a function in a variable is.
  return isCallee(node) ? ['(0, ', name, '.value)'] : [name, '.value']
}

/** A declaration whose names are really properties is a row of assignments. */
function asAssignments(emitter: Emitter, node: t.VariableDeclaration): Code {
  const parent = parentOf(node)
  if ('left' in parent && parent.left === node) return rewrite(emitter, node.declarations[0].id)
  const assignments = node.declarations.flatMap(({ id, init }): Code[] => {
    const code = init ? [rewrite(emitter, id), ' = ', rewrite(emitter, init)] : undefined
    return code ? [id.type === 'ObjectPattern' ? ['(', code, ')'] : code] : []
  })
  return [
    join(assignments, ', '),
    parent.type === 'ForStatement' && parent.init === node ? '' : ';',
  ]
}

function member(
  emitter: Emitter,
  node: t.MemberExpression | t.OptionalMemberExpression,
): Code | undefined {
  const needsView = isWriteTarget(node)
    ? node.property.type !== 'PrivateName'
    : isStoredLocal(emitter, node.object)
  if (!needsView) return undefined
  return copy(emitter, node, (child) =>
    child === node.object ? connected(emitter, child) : undefined,
  )
}

export const variables: Visitors = {
  Identifier: reference,
  JSXIdentifier: reference,
  MemberExpression: member,
  OptionalMemberExpression: member,

  ObjectProperty(emitter, node) {
    if (!node.shorthand) return undefined
    const target = node.value.type === 'AssignmentPattern' ? node.value.left : node.value
    const code = rewrite(emitter, node.value)
    return isProperty(emitter, target) ? [(node.key as t.Identifier).name, ': ', code] : code
  },

  AssignmentExpression(emitter, { left, operator, right }) {
    const binding = operator === '=' ? emitter.signalOf(strip(left)) : undefined
    const isToItself = binding && binding === emitter.signalOf(strip(right))
    return isToItself ? emitter.wrap('announce', binding.name) : undefined
  },

  VariableDeclaration(emitter, node) {
    const names = node.declarations.flatMap(({ id }) => emitter.scopes.bindingsIn(id))
    if (names.some(({ id }) => isProperty(emitter, id))) return asAssignments(emitter, node)
    const parent = parentOf(node)
    const isLoopHead = /^For/.test(parent.type) && (parent as t.For).body !== node
    return [copy(emitter, node), isLoopHead ? '' : semicolonFor(emitter, node)]
  },
}
