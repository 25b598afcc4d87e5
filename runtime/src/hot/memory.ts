import { KeyedRange } from '../blocks/reconcile.js'
import { unwrap } from '../deep/registry.js'
import { owner } from '../reactivity/graph.js'
import { State } from '../reactivity/state.js'
import { isData, looksAlike } from './data.js'
import { type Fingerprint, isUnchanged } from './fingerprint.js'

declare module '../reactivity/owner.js' {
  interface Inherited {
    /** Of the nearest component, or of the module. */
    memory?: Memory
  }
}

/** Its hash covers the name and the initialiser, with the declarations that the initialiser reads. */
export interface Declaration extends Fingerprint {
  /** The initialiser reads arguments, so an edit of the call can change what it gives. */
  readsArguments?: boolean
}

interface Entry {
  declaration: Declaration
  /** A signal for a `let`, and the object itself for a `const`. */
  held: unknown
  initial: unknown
}

const currentValue = (held: unknown) => (held instanceof State ? held.current : held)

/** The state that one instance or module has declared, in order. */
export class Memory {
  private readonly entries = new Set<Entry>()
  private readonly inherited: Set<Entry>

  constructor(previous?: Memory) {
    this.inherited = new Set(previous?.entries)
  }

  /** Records a declaration, and gives it the value that it had before the edit if that is safe. */
  declare<T>(fresh: T, declaration: Declaration): T {
    const entry = this.record(fresh, declaration)
    const before = this.take(entry)
    if (before && isData(currentValue(before.held))) {
      if (fresh instanceof State) fresh.write(currentValue(before.held))
      else entry.held = before.held
    }
    return entry.held as T
  }

  /** Records something that is always made anew, and gives what it takes the place of. */
  replace<T>(fresh: T, declaration: Declaration): T | undefined {
    return this.take(this.record(fresh, declaration))?.held as T | undefined
  }

  /** Once everything has rendered, what is left belongs to code that the edit removed. */
  forgetPrevious(): void {
    this.inherited.clear()
  }

  private record(held: unknown, declaration: Declaration): Entry {
    const entry: Entry = { declaration, held, initial: unwrap(currentValue(held)) }
    this.entries.add(entry)
    owner?.onDispose(() => this.entries.delete(entry))
    return entry
  }

  private take({ declaration, held, initial }: Entry): Entry | undefined {
    for (const before of this.inherited) {
      if (!isUnchanged(before.declaration, declaration)) continue
      if (before.held instanceof State !== held instanceof State) continue
      if (declaration.readsArguments && !looksAlike(before.initial, initial)) continue
      this.inherited.delete(before)
      return before
    }
  }
}

/** Wraps the signal of a `let`, or the object of a `const`. */
export function hotState<T>(fresh: T, declaration: Declaration): T {
  const memory = owner?.context.memory
  return memory && !isInRow(memory) ? memory.declare(fresh, declaration) : fresh
}

/** Entries are matched by their order, which is not that of the rows once those have moved. */
function isInRow(memory: Memory): boolean {
  for (let scope = owner; scope?.context.memory === memory; scope = scope.parent) {
    if (scope instanceof KeyedRange) return true
  }
  return false
}
