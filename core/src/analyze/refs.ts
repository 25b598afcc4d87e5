/** The places that `ref={…}` assigns. Any other value is a ref to call. */
import type * as t from '@babel/types'
import { isMember, isPublicMember, rootOf, strip, surrounded } from '../syntax/expressions'
import { parentOf } from '../syntax/tree'
import type { Analysis } from './analysis'
import { isReuseCall } from './roles'

/** `ref={node}` writes to `node`, if that is a variable that can be written, and holds no function. */
export function noteRefWrites(analysis: Analysis): void {
  for (const binding of analysis.scopes.bindings) {
    if (binding.kind !== 'let' && binding.kind !== 'var') continue
    const { init } = binding.declaration as t.VariableDeclarator
    if (binding.function || (init && isReuseCall(analysis, strip(init)))) continue
    for (const reference of binding.references) {
      if (reference.type === 'Identifier' && isRefValue(reference)) binding.writes.push(reference)
    }
  }
}

export function isRefValue(node: t.Node): boolean {
  const container = parentOf(surrounded(node))
  const attribute = container.type === 'JSXExpressionContainer' ? parentOf(container) : undefined
  return attribute?.type === 'JSXAttribute' && attribute.name.name === 'ref'
}

/** `ref={nodes[id]}`, in an object that the component has or was given. The props themselves are fixed. */
export function isMemberForRef({ scopes, declarations }: Analysis, node: t.Node): boolean {
  if (!isPublicMember(node) || !isRefValue(node)) return false
  const binding = scopes.bindingOf(rootOf(node))
  const kind = binding && declarations.get(binding.declaration)?.kind
  if (kind && kind !== 'rest') return true
  const holdsProps = kind === 'rest' || binding?.kind === 'parameter'
  return !!binding?.isSignal || (holdsProps && isMember(strip(node.object)))
}
