import type * as t from '@babel/types'
import {
  isCallee,
  isMember,
  isMutator,
  isObjectLiteral,
  isWriteTarget,
  memberName,
  runsAtOnce,
  surrounded,
} from '../syntax/expressions'
import { childrenOf, isFunction, parentOf } from '../syntax/tree'
import type { Analysis } from './analysis'
import type { Binding } from './binding'
import { RecursiveCache } from './recursive-cache'
import { callsReuseFunction } from './roles'

/** Whether the chain of members that starts at a name is written to, or has a mutator called on it. */
export function isChangedThrough(reference: t.Node): boolean {
  let node = surrounded(reference)
  for (
    let parent = parentOf(node);
    isMember(parent) && parent.object === node;
    parent = parentOf(node)
  ) {
    if (isWriteTarget(parent) || (isCallee(parent) && isMutator(memberName(parent)))) return true
    node = surrounded(parent)
  }
  return false
}

/** Whether a mention reads what is inside an object, rather than only passing the object on. */
function looksInside(reference: t.Node): boolean {
  const outer = surrounded(reference)
  const parent = parentOf(outer)
  if (isMember(parent)) return parent.object === outer && !isChangedThrough(reference)
  if (parent.type === 'VariableDeclarator') return parent.id.type !== 'Identifier'
  return parent.type === 'SpreadElement' || parent.type === 'ForOfStatement'
}

/** Finds where code reads this file's state for certain. `Facts.canRead` is the opposite bound. */
export class CertainReads {
  private readonly known = new RecursiveCache<Binding, boolean>(false)
  private readonly mutable = new Map<Binding, boolean>()

  /** With `withProps`, the properties of a component's one parameter, or of its rest, count too. */
  constructor(
    private readonly analysis: Analysis,
    private readonly withProps = false,
  ) {}

  /** The first such place, among the names that `counts` accepts. */
  find(node: t.Node, counts?: (name: t.Node) => boolean): t.Node | undefined {
    if (node.type === 'Identifier')
      return this.reads(node) && (counts?.(node) ?? true) ? node : undefined
    if (callsReuseFunction(this.analysis, node)) return node
    if (isFunction(node) && !runsAtOnce(node)) return undefined
    for (const child of childrenOf(node)) {
      const found = this.find(child, counts)
      if (found) return found
    }
    return undefined
  }

  reads(reference: t.Identifier): boolean {
    const binding = this.analysis.scopes.bindingOf(reference)
    if (!binding || binding.id === reference) return false
    if (binding.isSignal && binding.role !== 'memo') {
      return !isWriteTarget(reference) && !isChangedThrough(reference)
    }
    if (this.withProps && this.holdsProps(binding)) return looksInside(reference)
    if (binding.isTopLevel && looksInside(reference) && this.isMutable(binding)) return true
    return (binding.role === 'memo' || isCallee(reference)) && this.follows(binding)
  }

  private holdsProps({ kind, declaration }: Binding): boolean {
    const { inlineComponents, declarations } = this.analysis
    if (kind === 'parameter') return inlineComponents.has(declaration as t.Function)
    return declarations.get(declaration)?.kind === 'rest'
  }

  /** Whether it holds an object that this file changes, or that others can. */
  private isMutable(binding: Binding): boolean {
    if (!this.mutable.has(binding)) {
      const isShared = binding.isExported && !!binding.init && isObjectLiteral(binding.init)
      this.mutable.set(binding, isShared || binding.references.some(isChangedThrough))
    }
    return this.mutable.get(binding)!
  }

  /** Whether a memo, or a call of a function, reads state. */
  private follows(binding: Binding): boolean {
    return this.known.get(binding, () => {
      const fn = binding.kind === 'function' || binding.isTopLevel ? binding.function : undefined
      const code = fn?.body ?? this.analysis.declarations.get(binding.declaration)?.init
      return !!code && !!this.find(code)
    })
  }
}
