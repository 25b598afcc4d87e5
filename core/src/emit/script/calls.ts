import type * as t from '@babel/types'
import { searchesArray } from 'alef/internal/names'
import { isReuseCall } from '../../analyze/roles'
import { thunk } from '../../print/build'
import { type Code, Copy } from '../../print/code'
import {
  type Call,
  isMember,
  isMutator,
  isPath,
  memberName,
  methodName,
  rootOf,
  strip,
} from '../../syntax/expressions'
import type { Emitter } from '../base/emitter'
import { apartness, isOutsideState, isPlainConstant, isProxy } from './proxies'
import { copy, reactiveValue, rewrite, value, type Visitors } from './rewrite'

/** The methods that compare their first argument with what a `Map` or a `Set` holds. */
const looksUp = /^(has|get|set|add|delete)$/
const comparesSets =
  /^(union|intersection|(symmetricD|d)ifference|is(SubsetOf|SupersetOf|DisjointFrom))$/
/** The methods that change a `Date`, `URLSearchParams`, `FormData`, `DataView` or typed array. */
const changesBuiltIn =
  /^(set|append|delete|sort|reverse|fill|copyWithin|setTime|set(UTC)?(FullYear|Month|Date|Hours|Minutes|Seconds|Milliseconds)|set(Big)?(Int|Uint|Float)\d+)$/
/** The methods of IndexedDB that copy their argument. */
const stores = /^(put|add|update)$/

/** The callee and the arguments of a reuse function, each as a signal where it can change. */
export function reuseArguments(emitter: Emitter, node: t.CallExpression): Code[] {
  const passed = node.arguments.map((argument) => {
    const signal = emitter.passableSignal(argument)
    if (signal) return signal
    if (!emitter.facts.canRead(argument)) return value(emitter, argument)
    return emitter.call('getter', thunk(reactiveValue(emitter, argument)))
  })
  return [value(emitter, node.callee), ...passed]
}

/** The helpers that go around the receiver of a method, innermost first, each with its other arguments. */
function receiverHelpers(emitter: Emitter, node: Call, object: t.Node): [string, Code][] {
  const method = methodName(node)!
  const [first] = node.arguments
  const takesObject = !!first && emitter.analysis.reach.mayBeObject(first)
  const isPlain = isPlainConstant(emitter, object)
  const helpers: [string, Code][] = []

  if (!isOutsideState(emitter, object) && object.type !== 'ThisExpression') {
    const apart = apartness(emitter, object)
    if (changesBuiltIn.test(method) && !isPlain) helpers.push(['mutating', apart])
    else if (isMutator(method) && !isProxy(emitter, object))
      helpers.push([apart ? 'changing' : 'proxyOf', apart])
  }
  if (!takesObject) return helpers
  if (searchesArray(method)) {
    if (!isProxy(emitter, object) && !isOutsideState(emitter, object)) helpers.push(['proxyOf', ''])
    helpers.push(['byIdentity', ''])
  }
  if (comparesSets.test(method)) helpers.push(['comparedByIdentity', ''])
  if (stores.test(method) && !isPlain && memberName(object) !== 'classList')
    helpers.push(['database', ''])
  if (looksUp.test(method)) {
    const isLocal = emitter.analysis.reach.isLocalObject(emitter.scopes.bindingOf(first))
    helpers.push(['keyedByIdentity', isLocal ? `, ${(first as t.Identifier).name}` : ''])
  }
  return helpers
}

function calleeWithIdentity(emitter: Emitter, node: Call): Code | undefined {
  const callee = node.callee
  if (!methodName(node) || !isMember(callee) || callee.object.type === 'Super') return undefined
  if (emitter.facts.isPrimitive(callee.object) || emitter.scopes.isNamespace(callee.object))
    return undefined
  const helpers = receiverHelpers(emitter, node, callee.object)
  if (helpers.length === 0) return undefined
  const receiver = helpers.reduce(
    (code, [helper, more]) => emitter.wrap(helper, [code, more]),
    rewrite(emitter, callee.object),
  )
  // The call ends an optional chain that began further left, so it has to begin another.
  const dot = callee.type === 'OptionalMemberExpression' ? '?.' : '.'
  return [receiver, dot, new Copy(callee.property.start!, callee.end!)]
}

function visitCall(emitter: Emitter, node: Call): Code | undefined {
  if (emitter.around.isReactive && !emitter.around.plain && isReuseCall(emitter.analysis, node)) {
    return emitter.call('useAt', String(emitter.nextSite()), ...reuseArguments(emitter, node))
  }

  const global = emitter.facts.globalName(node.callee) ?? ''
  const [first] = node.arguments
  const returnsChanged = /^(Object\.(assign|definePropert(y|ies))|crypto\.getRandomValues)$/.test(
    global,
  )
  const changesFirst =
    (returnsChanged || /^Reflect\.(set|deleteProperty)$/.test(global)) &&
    first &&
    !isOutsideState(emitter, first)
  const code = copy(emitter, node, (child) => {
    if (child === node.callee) return calleeWithIdentity(emitter, node)
    if (child.type === 'SpreadElement' || child.type === 'TSTypeParameterInstantiation')
      return undefined
    if (global === 'Object.is') return emitter.wrap('unwrap', rewrite(emitter, child))
    const isImported = emitter.scopes.bindingOf(rootOf(child))?.kind === 'import'
    const isConnected = isProxy(emitter, child) || (!isImported && isPath(child))
    if (!changesFirst || child !== first || isConnected) return undefined
    return emitter.wrap('proxyOf', rewrite(emitter, child))
  })
  return changesFirst && returnsChanged && !isPlainConstant(emitter, first)
    ? emitter.wrap('changed', code)
    : code
}

export const calls: Visitors = {
  CallExpression: visitCall,
  OptionalCallExpression: visitCall,

  NewExpression(emitter, node) {
    const { facts } = emitter
    const name = facts.globalName(node.callee) ?? ''
    const [entries] = node.arguments
    if (!/^(Weak)?(Set|Map)$/.test(name) || !entries || entries.type === 'SpreadElement')
      return undefined
    const isMap = name.endsWith('Map')
    const keyOf = (item: t.Node) =>
      (isMap && item.type === 'ArrayExpression' && item.elements[0]) || item
    const items = strip(entries)
    const holdsNoObject =
      items.type === 'ArrayExpression'
        ? items.elements.every((item) => !item || facts.isPrimitive(keyOf(item)))
        : facts.isPrimitive(items)
    if (holdsNoObject) return undefined
    const code = emitter.wrap('distinct', [rewrite(emitter, entries), isMap ? ', true' : ''])
    return copy(emitter, node, (child) => (child === entries ? code : undefined))
  },
}
