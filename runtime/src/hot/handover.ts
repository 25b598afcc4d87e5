import { restProps } from '../components/props.js'
import { untrack } from '../reactivity/graph.js'
import { looksAlike } from './data.js'
import type { HotInstance } from './instance.js'
import { Memory } from './memory.js'

const FOLLOWING = 4

const inDocumentOrder = (a: HotInstance, b: HotInstance) =>
  a.start.compareDocumentPosition(b.start) & FOLLOWING ? -1 : 1

/** Passes the state of the components below one that is swapped to those that replace them. */
export class Handover {
  /** By the name of their component. In document order, since that is how new ones are created. */
  private readonly unclaimed = new Map<string, Set<HotInstance>>()
  private readonly alone = new Set<HotInstance>()
  private readonly newMemories: Memory[] = []

  constructor(descendants: HotInstance[]) {
    for (const instance of descendants.sort(inDocumentOrder)) {
      const { id } = instance.definition
      this.unclaimed.set(id, (this.unclaimed.get(id) ?? new Set()).add(instance))
    }
    for (const [first, second] of this.unclaimed.values()) if (!second) this.alone.add(first)
  }

  /** One of several is known by its props, so that an edit of a list never moves state to another row. */
  memoryFor(replacement: HotInstance): Memory {
    const candidates = this.unclaimed.get(replacement.definition.id)
    for (const candidate of candidates ?? []) {
      if (!this.alone.has(candidate) && !haveLikeProps(candidate, replacement)) continue
      candidates!.delete(candidate)
      return this.inherit(candidate.memory)
    }
    return new Memory()
  }

  inherit(previous: Memory): Memory {
    const memory = new Memory(previous)
    this.newMemories.push(memory)
    return memory
  }

  /** What is created from now on is new to the user too. */
  end(): void {
    this.unclaimed.clear()
    this.alone.clear()
    for (const memory of this.newMemories.splice(0)) memory.forgetPrevious()
  }
}

/** Only the props that both have count, so that an edit may add or remove one. */
function haveLikeProps(first: HotInstance, second: HotInstance): boolean {
  const [a, b] = [restProps(first.props), restProps(second.props)]
  return untrack(() => Object.keys(a).every((name) => !(name in b) || looksAlike(a[name], b[name])))
}
