/**
 * A name that was given an object before it was put into state holds the object itself, not its
 * reactive view. These find the places where that could make a write go unseen.
 */
import type * as t from '@babel/types'
import type { Binding } from '../../analyze/binding'
import {
  isCall,
  isMember,
  isMutator,
  methodName,
  rootOf,
  strip,
  surrounded,
} from '../../syntax/expressions'
import { isFunction, parentOf } from '../../syntax/tree'
import type { Code } from '../code'
import type { Emitter } from '../emitter'
import { rewrite } from './index'

const storedAtByBinding = new WeakMap<Binding, number | undefined>()
const privacyByBinding = new WeakMap<Binding, boolean>()

/** Whether whatever is reached from here is a reactive view already. */
export function isView(emitter: Emitter, node: t.Node): boolean {
  const root = rootOf(node)
  const binding = emitter.scopes.bindingOf(root)
  if (!binding) return false
  return binding.isSignal ? !!emitter.signalOf(root) : binding.isTopLevel
}

function functionAround(node: t.Node): t.Node {
  let outer = parentOf(node)
  while (!isFunction(outer) && outer.type !== 'Program') outer = parentOf(outer)
  return outer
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
  while (outer.type === 'ArrowFunctionExpression') outer = functionAround(outer)
  return outer.type.startsWith('Class')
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

/** Whether a mention puts its object into state: `rows.push(row)`, `rows = [...rows, row]`. */
function stores(emitter: Emitter, reference: t.Node): boolean {
  let node = surrounded(reference)
  while (/^(ArrayExpression|ObjectExpression|ObjectProperty)$/.test(parentOf(node).type)) {
    node = surrounded(parentOf(node))
  }
  const parent = parentOf(node)
  const isShared = (target: t.Node) =>
    isView(emitter, target) || emitter.scopes.bindingOf(rootOf(target))?.kind === 'import'
  if (parent.type === 'AssignmentExpression') return parent.right === node && isShared(parent.left)
  return (
    isCall(parent) &&
    parent.callee !== node &&
    isMutator(methodName(parent)) &&
    isShared(parent.callee)
  )
}

/** Whether this is a local name, at a place after its object has been put into state. */
export function isStoredLocal(emitter: Emitter, node: t.Node): boolean {
  const binding = emitter.scopes.bindingOf(strip(node))
  if (!binding || binding.isTopLevel || binding.isSignal) return false
  if (!/^(const|let|var|parameter)$/.test(binding.kind)) return false
  if (binding.init && !emitter.facts.mayBeData(binding.init) && !binding.writes.length) return false
  if (!storedAtByBinding.has(binding)) {
    storedAtByBinding.set(
      binding,
      binding.references.find((use) => stores(emitter, use))?.end ?? undefined,
    )
  }
  const storedAt = storedAtByBinding.get(binding)
  if (storedAt === undefined) return false
  return node.start! >= storedAt || functionAround(node) !== functionAround(binding.id)
}
