/** Names, and writes through them. */
import type * as t from '@babel/types'
import { isMemberForRef } from '../../analyze/refs'
import { type Code, Copy, join, Origin, quote } from '../../print/code'
import {
  isCallee,
  isConstructed,
  isMember,
  isPublicMember,
  isSamePlace,
  isUpdateTarget,
  isWriteTarget,
  type Member,
  memberName,
  rootOf,
  strip,
} from '../../syntax/expressions'
import { isInList, parentOf } from '../../syntax/tree'
import { placeOfOwnSpread } from '../../syntax/updates'
import type { Emitter } from '../base/emitter'
import { watching } from '../development/watching'
import { announcedPrivate, privateMember } from './private-fields'
import { isProxy } from './proxies'
import { isRenewed } from './renewals'
import { copy, rewrite, semicolonFor, value, type Visitors } from './rewrite'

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
  if (isUpdateTarget(node) && emitter.analysis.reach.mayBeTracked(node))
    return [emitter.wrap('current', name), '.value']
  if (isRenewed(emitter, node)) return [emitter.wrap('renewed', name), '.value']
  // A function in a signal is called with no `this`, as a function in a variable is.
  return isCallee(node) ? emitter.wrap('valueOf', name) : [name, '.value']
}

/** A declaration whose names are really properties is a row of assignments. */
function asAssignments(emitter: Emitter, node: t.VariableDeclaration): Code {
  const parent = parentOf(node)
  if ('left' in parent && parent.left === node) return rewrite(emitter, node.declarations[0].id)
  const assignments = node.declarations.flatMap(({ id, init }): Code[] => {
    const code = init ? [rewrite(emitter, id), ' = ', rewrite(emitter, init)] : undefined
    return code ? [id.type === 'ObjectPattern' ? ['(', code, ')'] : code] : []
  })
  if (parent.type === 'ForStatement' && parent.init === node) return join(assignments, ', ')
  if (assignments.length > 0) return [join(assignments, ', '), ';']
  return isInList(node) ? '' : '{}'
}

/** A member as two arguments. */
function holderAndKey(emitter: Emitter, node: Member): Code {
  const key = node.computed ? value(emitter, node.property) : quote(memberName(node)!)
  const holder = rewrite(emitter, node.object)
  return [isProxy(emitter, node.object) ? holder : emitter.wrap('proxyOf', holder), ', ', key]
}

/** `row.label`, read by a view of the list whose item `row` is. */
function isFieldOfItem(emitter: Emitter, node: Member): boolean {
  const { row, isReactive } = emitter.around
  if (!row || !isReactive || node.type !== 'MemberExpression' || !memberName(node)) return false
  const isItem = !!row.params[0] && emitter.signalOf(node.object)?.id === row.params[0]
  return isItem && !isCallee(node) && !isWriteTarget(node) && !isConstructed(node)
}

function member(emitter: Emitter, node: Member): Code | undefined {
  if (isMemberForRef(emitter.analysis, node))
    return emitter.wrap('refAt', holderAndKey(emitter, node))
  if (node.property.type === 'PrivateName') return privateMember(emitter, node)
  if (!isFieldOfItem(emitter, node)) {
    const { object, end } = node
    // Nothing is done to the name in `a.b`, so it is copied with its dot.
    const isPlain = memberName(node)?.length === end! - object.end! - 1
    return isPlain ? [rewrite(emitter, object), new Copy(object.end!, end!)] : undefined
  }
  const name = [new Origin(node.property.start!), quote(memberName(node)!)]
  const item = nameOf(emitter, node.object as t.Identifier)
  return [emitter.options.dev ? watching(emitter, node.object, item) : item, '.get(', name, ')']
}

export const variables: Visitors = {
  Identifier: reference,
  JSXIdentifier: reference,
  MemberExpression: member,
  OptionalMemberExpression: member,

  ObjectProperty(emitter, node) {
    if (!node.shorthand) return undefined
    const target = node.value.type === 'AssignmentPattern' ? node.value.left : node.value
    const helpersUsed = emitter.names.useCount
    const code = rewrite(emitter, node.value)
    const isWrapped = target === node.value && emitter.names.useCount > helpersUsed
    return isWrapped || isProperty(emitter, target)
      ? [(node.key as t.Identifier).name, ': ', code]
      : code
  },

  SpreadElement(emitter, node) {
    const place = placeOfOwnSpread(node)
    if (!place || !emitter.analysis.reach.mayBeTracked(node)) return undefined
    if (rootOf(place) === strip(place) && !emitter.signalOf(strip(place))) return undefined
    const [open, close] = parentOf(node).type === 'ArrayExpression' ? ['[', ']'] : ['({ ', ' })']
    return ['...', emitter.wrap('peek', ['() => ', open, copy(emitter, node), close])]
  },

  AssignmentExpression(emitter, { left, operator, right }) {
    if (operator !== '=' || !isSamePlace(left, right)) return undefined
    const place = strip(left)
    if (isPublicMember(place)) return emitter.wrap('announceAt', holderAndKey(emitter, place))
    if (isMember(place)) return announcedPrivate(emitter, place)
    const binding = emitter.signalOf(place)
    return binding && emitter.wrap('announce', binding.name)
  },

  VariableDeclaration(emitter, node) {
    const names = node.declarations.flatMap(({ id }) => emitter.scopes.bindingsIn(id))
    if (names.some(({ id }) => isProperty(emitter, id))) return asAssignments(emitter, node)
    const parent = parentOf(node)
    const isLoopHead = /^For/.test(parent.type) && (parent as t.For).body !== node
    return [copy(emitter, node), isLoopHead ? '' : semicolonFor(emitter, node)]
  },
}
