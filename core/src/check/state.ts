/** State that is used as other frameworks have it, or declared where it is none. */
import type * as t from '@babel/types'
import type { Analysis } from '../analyze/analysis'
import type { Binding } from '../analyze/binding'
import { isRefValue } from '../analyze/refs'
import { isCall, isCallee, memberName, strip, surrounded } from '../syntax/expressions'
import { functionAround, isFunction, parentOf } from '../syntax/tree'
import { declareFunctionWithLet, dropAccessor } from './script-fixes'

/** The accessors that this variable is sure not to have. */
function impossibleAccessors(binding: Binding): RegExp | undefined {
  const { init, writes } = binding
  if (!binding.isTopLevel) return undefined
  if (binding.isPrimitive && init && /^(Numeric|String|Boolean)Literal$/.test(strip(init).type)) {
    return /^(\(\)|\.(value|current|set|update))$/
  }
  const isElement = (write: t.Node) => {
    const tag = isRefValue(write) && parentOf(parentOf(parentOf(surrounded(write))))
    return (
      !!tag && /^[a-z]+$/.test(((tag as t.JSXOpeningElement).name as t.JSXIdentifier).name ?? '')
    )
  }
  return writes.length > 0 && writes.every(isElement) ? /^\.current$/ : undefined
}

export function checkAccessors({ file, scopes }: Analysis): void {
  for (const binding of scopes.bindings) {
    const impossible = impossibleAccessors(binding)
    if (!impossible) continue
    for (const reference of binding.references) {
      const parent = parentOf(surrounded(reference))
      const accessor = isCall(parent) && isCallee(reference) ? '()' : `.${memberName(parent)}`
      if (!impossible.test(accessor)) continue
      const change = dropAccessor(binding, reference, parent)
      file.warn('needless-accessor', parent, { name: binding.name, accessor }, change)
    }
  }
}

/** Whether a mention is in a function that is written as an attribute's handler. */
function isInHandler(node: t.Node): boolean {
  const fn = functionAround(node)
  const attribute = fn && parentOf(parentOf(surrounded(fn)))
  return attribute?.type === 'JSXAttribute' && /^on[A-Z]/.test(attribute.name.name as string)
}

/** Whether a mention is evaluated for JSX that its own function makes. */
function isShownBy(fn: t.Node, node: t.Node): boolean {
  let isInJsx = false
  for (; !isFunction(node); node = parentOf(node))
    isInJsx ||= node.type === 'JSXExpressionContainer'
  return isInJsx && node === fn
}

export function checkLocalState({ file, scopes }: Analysis): void {
  for (const { id, kind, isTopLevel, writes, references } of scopes.bindings) {
    if (kind !== 'let' || isTopLevel || !writes.some(isInHandler)) continue
    const fn = functionAround(id)
    if (fn && !isInHandler(id) && references.some((node) => isShownBy(fn, node))) {
      file.warn('local-state', id, { name: id.name })
    }
  }
}

export function checkAssignedFunctions({ file, scopes, topLevel }: Analysis): void {
  for (const binding of scopes.bindings) {
    const { kind, name, declaration, writes } = binding
    if (kind === 'function' && writes.length > 0 && topLevel.has(declaration)) {
      file.warn('assigned-function', writes[0], { name }, declareFunctionWithLet(file, binding))
    }
  }
}
