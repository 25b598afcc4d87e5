/** The places that `ref={…}` assigns. Any other value is a ref to call. */
import type * as t from '@babel/types'
import { isFunctionValue, isPublicMember, rootOf, strip, surrounded } from '../syntax/expressions'
import { parentOf } from '../syntax/tree'
import type { Analysis } from './analysis'
import { isReuseCall } from './roles'

/** `ref={node}` writes to `node`, if that is a variable that can be written, and holds no function. */
export function noteRefWrites(analysis: Analysis): void {
  for (const binding of analysis.scopes.bindings) {
    if (binding.kind !== 'let' && binding.kind !== 'var') continue
    const { init } = binding.declaration as t.VariableDeclarator
    if (init && (isFunctionValue(strip(init)) || isReuseCall(analysis, strip(init)))) continue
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

/** `ref={nodes[id]}`, in an object of the component's own. One that it was given is not its to fill. */
export function isMemberForRef({ scopes, declarations }: Analysis, node: t.Node): boolean {
  if (!isPublicMember(node) || !isRefValue(node)) return false
  const binding = scopes.bindingOf(rootOf(node))
  const kind = binding && declarations.get(binding.declaration)?.kind
  return kind ? /^(state|constant|memo)$/.test(kind) : binding?.role === 'given'
}
