/**
 * A name that was given an object before it was put into state holds the object itself, not its
 * reactive view. These find the places where that could make a write go unseen.
 */
import type * as t from '@babel/types'
import { Answers } from '../../analyze/answers'
import type { Binding } from '../../analyze/binding'
import {
  type Call,
  isCall,
  isCallee,
  isMember,
  isMutator,
  methodName,
  rootOf,
  strip,
  surrounded,
} from '../../syntax/expressions'
import { functionAround, isFunction, parentOf } from '../../syntax/tree'
import type { Code } from '../code'
import type { Emitter } from '../emitter'
import { rewrite } from './index'

const storedAtByEmitter = new WeakMap<Emitter, Answers<Binding, number | undefined>>()
const callsByBinding = new WeakMap<Binding, number>()
const privacyByBinding = new WeakMap<Binding, boolean>()

/** Whether whatever is reached from here is a reactive view already. */
export function isView(emitter: Emitter, node: t.Node): boolean {
  const root = rootOf(node)
  const binding = emitter.scopes.bindingOf(root)
  if (!binding) return false
  return binding.isSignal ? !!emitter.signalOf(root) : binding.isTopLevel
}

/** A new object that is only filled in and returned cannot be in state yet. */
function isPrivate(binding: Binding): boolean {
  if (!privacyByBinding.has(binding)) {
    const isNew = /^(Object|Array|New)Expression$/.test(
      binding.init ? strip(binding.init).type : '',
    )
    const home = functionAround(binding.declaration)
    const staysHere = (reference: t.Node) => {
      const parent = parentOf(reference)
      return (
        (isMember(parent) || parent.type === 'ReturnStatement') &&
        functionAround(reference) === home
      )
    }
    privacyByBinding.set(binding, isNew && binding.references.every(staysHere))
  }
  return privacyByBinding.get(binding)!
}

function isInClass(node: t.Node): boolean {
  let outer = functionAround(node)
  while (outer?.type === 'ArrowFunctionExpression') outer = functionAround(outer)
  return !!outer?.type.startsWith('Class')
}

function mayHaveView(emitter: Emitter, node: t.Node): boolean {
  const inner = strip(node)
  // A call around part of an optional chain would end the chain there.
  if (node.type.startsWith('Optional') || inner.type === 'Super' || isView(emitter, inner))
    return false
  if (inner.type === 'ThisExpression') return !isInClass(inner)
  if (/^(Object|Array|New)Expression$/.test(inner.type) || emitter.scopes.isGlobal(inner))
    return false
  const binding = emitter.scopes.bindingOf(inner)
  return !binding || (!/^(class|enum|function)$/.test(binding.kind) && !isPrivate(binding))
}

/** Code for an object that is about to be changed. */
export function connected(emitter: Emitter, node: t.Node): Code {
  const code = rewrite(emitter, node)
  return mayHaveView(emitter, node) ? emitter.wrap('live', code) : code
}

/** Whether the value of `outer` has in it the object that `inner` gives. */
function holds(outer: t.Node, inner: t.Node): boolean {
  if (/^(ArrayExpression|ObjectExpression|ObjectProperty)$/.test(outer.type)) return true
  const isArgument = isCall(outer) && outer.callee !== inner
  return isArgument && /^(concat|with|toSpliced)$/.test(methodName(outer) ?? '')
}

/** Whether a mention is an argument that a function of this file puts into state. */
function isStoredByCall(emitter: Emitter, call: Call, argument: t.Node): boolean {
  const callee = emitter.scopes.bindingOf(strip(call.callee))
  const fn = callee && callee.kind !== 'parameter' && strip(callee.init ?? callee.declaration)
  const parameter =
    fn && isFunction(fn) && fn.params[call.arguments.indexOf(argument as t.Expression)]
  const binding = parameter && emitter.scopes.bindingOf(parameter)
  return !!binding && storedAt(emitter, binding) !== undefined
}

/** The offset after which a name's object is in state. */
function storedAt(emitter: Emitter, binding: Binding): number | undefined {
  if (!storedAtByEmitter.has(emitter)) storedAtByEmitter.set(emitter, new Answers(undefined))
  const find = () => binding.references.find((use) => stores(emitter, use))?.end ?? undefined
  return storedAtByEmitter.get(emitter)!.get(binding, find)
}

/** Whether a mention puts its object into state: `rows.push(row)`, `rows = [...rows, row]`. */
function stores(emitter: Emitter, reference: t.Node): boolean {
  let node = surrounded(reference)
  while (holds(parentOf(node), node)) node = surrounded(parentOf(node))
  const parent = parentOf(node)
  const isShared = (target: t.Node) =>
    isView(emitter, target) || emitter.scopes.bindingOf(rootOf(target))?.kind === 'import'
  if (parent.type === 'AssignmentExpression') return parent.right === node && isShared(parent.left)
  if (!isCall(parent) || parent.callee === node) return false
  return isMutator(methodName(parent))
    ? isShared(parent.callee)
    : isStoredByCall(emitter, parent, node)
}

/** A variable inside a function that may hold an object. */
function localOf(emitter: Emitter, node: t.Node): Binding | undefined {
  const binding = emitter.scopes.bindingOf(strip(node))
  if (!binding || binding.isTopLevel || binding.isSignal) return undefined
  if (!/^(const|let|var|parameter)$/.test(binding.kind)) return undefined
  const isNoData = binding.init && !emitter.facts.mayBeData(binding.init) && !binding.writes.length
  return isNoData ? undefined : binding
}

/** Whether this is a local name, at a place after its object has been put into state. */
export function isStoredLocal(emitter: Emitter, node: t.Node): boolean {
  const binding = localOf(emitter, node)
  const offset = binding && storedAt(emitter, binding)
  if (offset === undefined) return false
  return node.start! >= offset || functionAround(node) !== functionAround(binding!.id)
}

/** Whether this is an argument whose object is also given to another function, which may have kept it. */
export function mayBeStoredLocal(emitter: Emitter, node: t.Node): boolean {
  const binding = localOf(emitter, node)
  if (!binding) return false
  if (!callsByBinding.has(binding)) {
    const isArgument = (use: t.Node) => isCall(parentOf(surrounded(use))) && !isCallee(use)
    callsByBinding.set(binding, binding.references.filter(isArgument).length)
  }
  return callsByBinding.get(binding)! > 1
}
