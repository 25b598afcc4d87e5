/** What a piece of code does to top-level variables when it runs, through this file's functions too. */
import type * as t from '@babel/types'
import {
  isCall,
  isCallee,
  isMutator,
  isUpdateTarget,
  isWriteTarget,
  type Member,
  memberName,
  memberOn,
  methodName,
  runsAtOnce,
  strip,
  surrounded,
} from '../syntax/expressions'
import { labelOf } from '../syntax/labels'
import { childrenOf, isFunction, parentOf } from '../syntax/tree'
import { isTypeOnly } from '../syntax/types'
import { placeOfOwnSpread } from '../syntax/updates'
import type { Analysis } from './analysis'
import type { Binding } from './binding'
import { runtimeName } from './roles'

/** When code runs: with what contains it, or after an `await`, in a `then` or in a timer. */
export type Timing = 'now' | 'await' | 'then' | 'timer'

export interface Access {
  binding: Binding
  name: t.Identifier
  /** The name with the properties that are taken from it, up to any method. */
  place: t.Node
  /** `update` is `++` and the like, and `method` a call of `push` or another that changes its object. */
  kind: 'read' | 'assign' | 'update' | 'method'
  method?: string
  /** How many properties down it is. */
  depth: number
  timing: Timing
  /** The function that it is in, if that was called by name. */
  helper?: t.Function
}

interface Own {
  accesses: Access[]
  calls: { fn: t.Function; timing: Timing }[]
}

/** Keeps the time for a file in proportion to its size, however its functions call each other. */
const MOST_HELPERS = 20

/** What one mention does. */
export function accessAt(binding: Binding, name: t.Identifier, timing: Timing = 'now'): Access {
  let place: t.Node = name
  let depth = 0
  let member: Member | undefined
  for (; (member = memberOn(place)) && !isCallee(member); depth++) place = member
  const method = member && memberName(member)
  const parent = parentOf(surrounded(place))
  const access: Access = { binding, name, place, kind: 'read', method, depth, timing }
  if (isUpdateTarget(place) || (parent.type === 'SpreadElement' && placeOfOwnSpread(parent)))
    access.kind = 'update'
  else if (isWriteTarget(place)) access.kind = 'assign'
  else if (isMutator(method)) access.kind = 'method'
  return access
}

export class Accesses {
  private readonly known = new Map<t.Node, Own>()

  constructor(private readonly analysis: Analysis) {}

  /** In source order, and then those of the functions that it calls. */
  of(node: t.Node): readonly Access[] {
    const { accesses, calls } = this.own(node)
    if (calls.length === 0) return accesses
    const found = [...accesses]
    const pending = [...calls]
    const seen = new Set<t.Node>()
    // The loop also reaches what it adds.
    for (const { fn, timing } of pending) {
      if (seen.has(fn) || seen.size === MOST_HELPERS) continue
      seen.add(fn)
      const inner = this.own(fn.body)
      const later = (own: Timing) => (timing === 'now' ? own : timing)
      for (const each of inner.accesses)
        found.push({ ...each, timing: later(each.timing), helper: fn })
      for (const each of inner.calls) pending.push({ fn: each.fn, timing: later(each.timing) })
    }
    return found
  }

  private own(root: t.Node): Own {
    if (this.known.has(root)) return this.known.get(root)!
    const own: Own = { accesses: [], calls: [] }
    this.visit(root, 'now', own)
    this.known.set(root, own)
    return own
  }

  /** Gives the timing of whatever comes after the node. */
  private visit(node: t.Node, timing: Timing, own: Own): Timing {
    const { scopes, facts, reuseFunctions } = this.analysis
    if (isTypeOnly(node) || (isCall(node) && runtimeName(this.analysis, node.callee) === 'untrack'))
      return timing
    if (node.type === 'Identifier' || isFunction(node)) {
      const named = facts.functionOf(node)
      const when = named && this.timingOfCall(node, timing)
      const fn = when && named
      const binding = scopes.bindingOf(node)
      if (fn && fn === node) this.visit(fn.body, when, own)
      else if (fn && !reuseFunctions.has(fn)) own.calls.push({ fn, timing: when })
      else if (binding && binding.id !== node)
        own.accesses.push(accessAt(binding, node as t.Identifier, timing))
      return timing
    }
    // An assignment is made after its value has been computed.
    const children =
      node.type === 'AssignmentExpression' ? [node.right, node.left] : childrenOf(node)
    for (const child of children) timing = this.visit(child, timing, own)
    return node.type === 'AwaitExpression' && timing === 'now' ? 'await' : timing
  }

  /** When a function is called that stands in this place, if that is known. */
  private timingOfCall(node: t.Node, timing: Timing): Timing | undefined {
    const statement = parentOf(surrounded(node))
    const isEffect =
      statement.type === 'ExpressionStatement' && labelOf(parentOf(statement)) === '$'
    if (isEffect || runsAtOnce(node)) return timing
    const call = parentOf(surrounded(node))
    if (!isCall(call)) return undefined
    const name = methodName(call) ?? this.analysis.facts.globalName(strip(call.callee))
    if (name === 'setTimeout') return timing === 'now' ? 'timer' : timing
    return /^(then|catch|finally)$/.test(name ?? '')
      ? timing === 'now'
        ? 'then'
        : timing
      : undefined
  }
}
