/** What the checks of effects, constants and views share. */
import type * as t from '@babel/types'
import { type Access, accessAt, Accesses } from '../analyze/accesses'
import type { Analysis } from '../analyze/analysis'
import type { Binding } from '../analyze/binding'
import { CertainReads } from '../analyze/reads'
import { isRefValue } from '../analyze/refs'
import { strip, surrounded } from '../syntax/expressions'
import { isFunction, parentOf } from '../syntax/tree'

/** What may be a mistake, as only running can tell. A development build then looks. */
export interface Doubts {
  /** Bare statements that build a variable from what may be state, with that variable. */
  builders: Map<t.Node, string>
}

export class Survey {
  readonly doubts: Doubts = { builders: new Map() }
  readonly accesses: Accesses
  readonly reads: CertainReads
  private readonly changes = new Map<Binding, Access[]>()

  constructor(readonly analysis: Analysis) {
    this.accesses = new Accesses(analysis)
    this.reads = new CertainReads(analysis, true)
  }

  /** Every mention that changes a variable, or something inside it. */
  changesOf(binding: Binding): Access[] {
    if (!this.changes.has(binding)) {
      const all = binding.references
        .filter((name) => name.type === 'Identifier')
        .map((name) => accessAt(binding, name))
      this.changes.set(
        binding,
        all.filter(({ kind }) => kind !== 'read'),
      )
    }
    return this.changes.get(binding)!
  }

  /** Whether it reads something that can change, other than an element in a `ref`. */
  readsState({ kind, name, binding }: Access): boolean {
    return kind === 'read' && !isRef(binding) && this.reads.reads(name)
  }
}

export function isRef({ writes }: Binding): boolean {
  return writes.some(isRefValue)
}

/** The value that an access assigns. */
export function assignedBy({ place, kind }: Access): t.Node | undefined {
  const parent = parentOf(surrounded(place))
  return kind !== 'read' && parent.type === 'AssignmentExpression' ? strip(parent.right) : undefined
}

/** The condition that an expression is a part of. */
export function testAround(node: t.Node): t.Node | undefined {
  for (let parent; (parent = parentOf(node)) && !isFunction(parent); node = parent) {
    if ('test' in parent && parent.test === node) return node
    if (parent.type.endsWith('Statement')) break
  }
  return undefined
}

/** The statement that an expression is a part of, or the function whose whole body it is. */
export function statementOf(node: t.Node): t.Node {
  while (!/Statement$|Declaration$/.test(node.type) && !isFunction(node)) node = parentOf(node)
  return node
}
