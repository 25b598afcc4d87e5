/** Objects that are given to code which may be outside Alef, and so cannot connect them itself. */
import type * as t from '@babel/types'
import { searchesArray } from 'alef/internal/names'
import { runtimeName } from '../../analyze/roles'
import type { Code } from '../../print/code'
import {
  type Call,
  isCall,
  isMember,
  isObjectLiteral,
  isWriteTarget,
  memberName,
  memberOn,
  methodName,
  rootOf,
  strip,
  surrounded,
} from '../../syntax/expressions'
import { parentOf } from '../../syntax/tree'
import type { Emitter } from '../base/emitter'

/** These keep their argument. An array in state knows both forms of an object. */
const STORES_IN_ARRAY = /^(push|unshift|splice|concat|fill|with|toSpliced)$/

/** The call or declaration that a value ends up in, alone or as a part of a literal. */
function destinationOf(node: t.Node): { user: t.Node; value: t.Node } {
  const value = surrounded(node)
  const user = parentOf(value)
  const isPart =
    user.type === 'ObjectProperty'
      ? user.value === value
      : user.type === 'ConditionalExpression'
        ? user.test !== value
        : /^((Array|Object|Logical)Expression|SpreadElement)$/.test(user.type)
  return isPart ? destinationOf(user) : { user, value }
}

/** Whether an expression may give an object that is in state, but not its proxy. */
function mayBeOriginal(emitter: Emitter, node: t.Node): boolean {
  const { reach, facts, classes } = emitter.analysis
  const root = rootOf(node)
  if (root.type === 'ThisExpression') return !classes.around(root)
  if (isCall(root)) return !!facts.functionOf(root.callee)
  const binding = emitter.scopes.bindingOf(root)
  return reach.isLocalObject(binding) && binding.id !== node && !isWriteTarget(node)
}

/** Whether the same name is also used in a way that could put its object into state. */
function mayBeStoredLater({ scopes, analysis }: Emitter, node: t.Node): boolean {
  const binding = scopes.bindingOf(node)
  return !!binding && analysis.reach.timesHandedOn(binding) > 1
}

/** The name that a method's receiver starts from. Reading it again does nothing. */
function receiverOf(emitter: Emitter, call: Call | t.NewExpression): string | undefined {
  const callee = strip(call.callee)
  const root = isCall(call) && isMember(callee) ? rootOf(callee) : undefined
  const binding = root && emitter.scopes.bindingOf(root)
  if (!binding || binding.holder) return undefined
  if (emitter.scopes.isNamespace(root)) {
    const member = memberOn(root)!
    const name = member === callee ? undefined : memberName(member)
    return name && `${binding.name}.${name}`
  }
  return emitter.signalOf(root) ? `${binding.name}.value` : binding.name
}

/** The platform's functions that clone an argument, and which one. */
const CLONED_ARGUMENTS = new Map([
  ['structuredClone', 0],
  ['postMessage', 0],
  ['pushState', 0],
  ['replaceState', 0],
  ['Notification', 1],
  ['showNotification', 1],
  ['performance.mark', 1],
  ['performance.measure', 1],
])

function isCloned(emitter: Emitter, call: Call | t.NewExpression, argument: t.Node): boolean {
  const index =
    CLONED_ARGUMENTS.get(memberName(call.callee)!) ??
    CLONED_ARGUMENTS.get(emitter.facts.globalName(call.callee)!)
  return index !== undefined && call.arguments[index] === argument
}

function passedTo(emitter: Emitter, call: Call | t.NewExpression, node: t.Node, code: Code) {
  const { facts, analysis } = emitter
  const callee = strip(call.callee)
  const isImported = isMember(callee) && emitter.scopes.isNamespace(callee.object)
  const method = isImported ? '' : (methodName(call) ?? '')
  // A function or class of this file connects its own parameters.
  const isOwnClass = emitter.scopes.bindingOf(call.callee)?.kind === 'class'
  if (isOwnClass || facts.functionOf(call.callee) || runtimeName(analysis, call.callee))
    return undefined
  if (searchesArray(method) || facts.isPrimitive(call)) return undefined
  if (STORES_IN_ARRAY.test(method) && emitter.scopes.bindingOf(rootOf(call.callee))?.isTopLevel) {
    const init = emitter.scopes.bindingOf(rootOf(call.callee))!.init
    if (init && isObjectLiteral(init)) return undefined
  }
  if (facts.globalName(call.callee) || STORES_IN_ARRAY.test(method))
    return emitter.wrap('proxyOf', code)

  const receiver = receiverOf(emitter, call)
  const helper = mayBeStoredLater(emitter, node) ? 'lend' : receiver ? 'passedTo' : 'proxyOf'
  return emitter.wrap(helper, [code, receiver ? `, ${receiver}` : ''])
}

/** Code for an argument, or a part of one, if it needs more than its own. */
export function handedOver(emitter: Emitter, node: t.Node, code: Code): Code | undefined {
  const parent = parentOf(surrounded(node))
  if (
    (isCall(parent) || parent.type === 'NewExpression') &&
    isCloned(emitter, parent, surrounded(node))
  ) {
    return emitter.facts.mayBeData(node) ? emitter.wrap('cloneable', code) : undefined
  }
  if (!mayBeOriginal(emitter, node)) return undefined
  const { user, value } = destinationOf(node)

  if (user.type === 'VariableDeclarator' || user.type === 'AssignmentExpression') {
    // `const options = { job }`, which may be on its way to a call.
    const holder = emitter.scopes.bindingOf(
      user.type === 'VariableDeclarator' ? user.id : user.left,
    )
    const isLiteral = isObjectLiteral(value)
    const { reach } = emitter.analysis
    if (!isLiteral || !reach.isLocalObject(holder) || !reach.timesHandedOn(holder)) return undefined
    return emitter.wrap(mayBeStoredLater(emitter, node) ? 'lend' : 'proxyOf', code)
  }
  if (!(isCall(user) || user.type === 'NewExpression') || user.callee === value) return undefined
  if (isCloned(emitter, user, value)) return undefined
  const passed = passedTo(emitter, user, node, code)
  return passed && parent.type === 'SpreadElement' ? emitter.wrap('proxyOf', code) : passed
}
