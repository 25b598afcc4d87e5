/**
 * What is certain about where code runs and where objects go. Each answer only lets the emitter leave
 * out a run-time check that would have found nothing.
 */
import type * as t from '@babel/types'
import {
  isCall,
  isCallee,
  isUpdateTarget,
  isWriteTarget,
  memberOn,
  strip,
  surrounded,
} from '../syntax/expressions'
import { listenedTag } from '../syntax/tags'
import { functionAround, isFunction, parentOf } from '../syntax/tree'
import { holdsNoData, typeOf } from '../syntax/types'
import type { Binding } from './binding'
import type { Facts } from './facts'
import type { Scopes } from './scopes'

/** Whether the object that an expression gives may be kept by whatever it is used for. */
export function isHandedOn(node: t.Node): boolean {
  if (memberOn(node) || isCallee(node) || isWriteTarget(node)) return false
  const outer = surrounded(node)
  const parent = parentOf(outer)
  if (parent.type === 'VariableDeclarator') return parent.id.type === 'Identifier'
  if (parent.type === 'ConditionalExpression') return parent.test !== outer && isHandedOn(parent)
  if (parent.type === 'LogicalExpression') return isHandedOn(parent)
  return !/^((Unary|Binary|Member|OptionalMember)Expression|TemplateLiteral|(If|While|DoWhile|For|ForIn|ForOf|Switch|Expression)Statement)$/.test(
    parent.type,
  )
}

export class Reach {
  private readonly listeners = new Map<t.Node, boolean>()
  private readonly handOns = new Map<Binding, number>()
  private readonly holders = new Map<Binding, boolean>()

  constructor(
    private readonly scopes: Scopes,
    private readonly facts: Facts,
  ) {}

  /** Whether a function is only ever called for an element's event. */
  isOnlyListener(fn: t.Function): boolean {
    if (!this.listeners.has(fn)) {
      const parent = parentOf(surrounded(fn))
      const id = parent.type === 'VariableDeclarator' ? parent.id : 'id' in fn && fn.id
      const binding = id ? this.scopes.bindingOf(id) : undefined
      const isNamed = !!binding && !binding.isExported && binding.references.length > 0
      const isNamedSo = fn.type !== 'FunctionExpression' || !fn.id
      const answer = isNamed ? binding.references.every(listenedTag) : !!listenedTag(fn)
      this.listeners.set(fn, isNamedSo && answer)
    }
    return this.listeners.get(fn)!
  }

  /** Whether code may run as part of a view, a memo, an effect or a cleanup. */
  mayBeTracked(node: t.Node): boolean {
    const fn = functionAround(node)
    return !fn || !this.isOnlyListener(fn)
  }

  /** Whether a name is an ordinary variable or parameter that may hold an object of the user's. */
  isLocalObject(binding: Binding | undefined): binding is Binding {
    if (!binding || binding.isTopLevel || binding.isSignal) return false
    if (!this.holders.has(binding)) this.holders.set(binding, this.mayHoldData(binding))
    return this.holders.get(binding)!
  }

  mayBeObject(node: t.Node): boolean {
    const binding = this.scopes.bindingOf(strip(node))
    const isLocal = binding?.kind === 'let' && !binding.isTopLevel
    return !this.facts.isPrimitive(node) && !(isLocal && this.holdsPrimitives(binding))
  }

  /** In how many places a name's object may be kept by something else. */
  timesHandedOn(binding: Binding): number {
    if (!this.handOns.has(binding)) {
      const isKept = (node: t.Node) => isHandedOn(node) && !this.isOnlyLookedAt(node)
      this.handOns.set(binding, binding.references.filter(isKept).length)
    }
    return this.handOns.get(binding)!
  }

  private isOnlyLookedAt(node: t.Node): boolean {
    const call = parentOf(surrounded(node))
    const name = isCall(call) ? this.facts.globalName(call.callee) : undefined
    return !!name && (this.facts.isPrimitive(call) || /^(console|JSON)\./.test(name))
  }

  private mayHoldData({ id, kind, init, writes, declaration }: Binding): boolean {
    if (!/^(const|let|var|parameter)$/.test(kind) || holdsNoData(typeOf(id))) return false
    if (kind === 'parameter') return !isFunction(declaration) || !this.isOnlyListener(declaration)
    const callee = init && isCall(init) ? this.facts.globalName(init.callee) : undefined
    const isHandle = /^(set(Timeout|Interval)|requestAnimationFrame)$/.test(callee ?? '')
    if (!init || (this.facts.mayBeData(init) && !isHandle)) return true
    return writes.some((write) => this.mayWrite(write, (value) => this.facts.mayBeData(value)))
  }

  private holdsPrimitives({ init, writes }: Binding): boolean {
    const isOther = (value: t.Node) => !this.facts.isPrimitive(value)
    return !!init && !isOther(init) && !writes.some((write) => this.mayWrite(write, isOther))
  }

  /** Whether a write may store a value that passes a test, which no result of arithmetic does. */
  private mayWrite(write: t.Node, test: (value: t.Node) => boolean): boolean {
    const parent = parentOf(surrounded(write))
    return !isUpdateTarget(write) && (parent.type !== 'AssignmentExpression' || test(parent.right))
  }
}
