import type * as t from '@babel/types'
import { isReuseCall } from '../../analyze/roles'
import { type Call, isMember, isMutator, isPath, methodName, strip } from '../../syntax/expressions'
import { parentOf } from '../../syntax/tree'
import { thunk } from '../build'
import { type Code, Copy } from '../code'
import type { Emitter } from '../emitter'
import { copy, reactiveValue, rewrite, value, type Visitors } from './index'
import { connected, isStoredLocal, mayBeStoredLocal } from './live'

/** The methods that compare their first argument with what a collection holds. */
const searches = /^(includes|indexOf|lastIndexOf)$/
const looksUp = /^(has|get|set|add|delete)$/

/** The callee and the arguments of a reuse function, each as a signal where it can change. */
export function reuseArguments(emitter: Emitter, node: t.CallExpression): Code[] {
  const given = node.arguments.map((argument) => {
    const signal = emitter.passableSignal(argument)
    if (signal) return signal
    if (!emitter.facts.canRead(argument)) return value(emitter, argument)
    return emitter.call('getter', thunk(reactiveValue(emitter, argument)))
  })
  return [value(emitter, node.callee), ...given]
}

function calleeWithIdentity(emitter: Emitter, node: Call): Code | undefined {
  const { callee } = node
  const method = methodName(node)
  if (!method || !isMember(callee) || callee.object.type === 'Super') return undefined
  const { object } = callee
  const [first] = node.arguments

  if (
    (searches.test(method) || looksUp.test(method)) &&
    first &&
    !emitter.facts.isPrimitive(first) &&
    !emitter.facts.isPrimitive(object)
  ) {
    const receiver = emitter.wrap(
      searches.test(method) ? 'searchable' : 'collection',
      rewrite(emitter, object),
    )
    // The call ends an optional chain that began further left, so it has to begin another.
    const dot = callee.type === 'OptionalMemberExpression' ? '?.' : '.'
    return [receiver, dot, new Copy(callee.property.start!, callee.end!)]
  }
  if (!isMutator(method)) return undefined
  return copy(emitter, callee, (child) =>
    child === object ? connected(emitter, child) : undefined,
  )
}

function visitCall(emitter: Emitter, node: Call): Code | undefined {
  if (emitter.around.isReactive && !emitter.around.plain && isReuseCall(emitter.analysis, node)) {
    return emitter.call('useAt', String(emitter.nextSite()), ...reuseArguments(emitter, node))
  }

  const global = emitter.facts.globalName(node.callee)
  const changesFirst =
    /^(Object\.(assign|definePropert(y|ies))|Reflect\.(set|deleteProperty))$/.test(global ?? '')
  // A helper may change what it is given. A method or a global is more likely to copy or send it.
  const isHelper = !global && isPath(node.callee) && !methodName(node)
  // A helper in this file connects its own writes.
  const isImported = isHelper && emitter.scopes.bindingOf(strip(node.callee))?.kind === 'import'
  return copy(emitter, node, (child) => {
    if (child === node.callee) return calleeWithIdentity(emitter, node)
    if (child.type === 'SpreadElement' || child.type === 'TSTypeParameterInstantiation')
      return undefined
    if (changesFirst && child === node.arguments[0]) return connected(emitter, child)
    if (global === 'Object.is') return emitter.wrap('unwrap', rewrite(emitter, child))
    if (isHelper && isStoredLocal(emitter, child))
      return emitter.wrap('reactive', rewrite(emitter, child))
    if (isImported && mayBeStoredLocal(emitter, child)) return connected(emitter, child)
    return undefined
  })
}

export const calls: Visitors = {
  CallExpression: visitCall,
  OptionalCallExpression: visitCall,

  NewExpression(emitter, node) {
    const { facts } = emitter
    const name = facts.globalName(node.callee) ?? ''
    const [given] = node.arguments
    if (!/^(Weak)?(Set|Map)$/.test(name) || !given || given.type === 'SpreadElement')
      return undefined
    const isMap = name.endsWith('Map')
    const keyOf = (item: t.Node) =>
      (isMap && item.type === 'ArrayExpression' && item.elements[0]) || item
    const items = strip(given)
    const holdsNoObject =
      items.type === 'ArrayExpression'
        ? items.elements.every((item) => !item || facts.isPrimitive(keyOf(item)))
        : facts.isPrimitive(items)
    if (holdsNoObject) return undefined
    const code = emitter.wrap('distinct', [rewrite(emitter, given), isMap ? ', true' : ''])
    return copy(emitter, node, (child) => (child === given ? code : undefined))
  },

  AwaitExpression(emitter, node) {
    const { isGenerator, isReactive } = emitter.around
    if (isReactive && !isGenerator) throw emitter.file.error('await-in-view', node)
    if (!isGenerator) return undefined
    const code = ['yield ', rewrite(emitter, node.argument)]
    const standsAlone = /^(VariableDeclarator|ExpressionStatement|ParenthesizedExpression)$/.test(
      parentOf(node).type,
    )
    return standsAlone ? code : ['(', code, ')']
  },
}
