/** How many answers may be worked out inside one another before the stack is in danger. */
const NESTING_LIMIT = 32

/**
 * Remembers answers that depend on each other, as those about a function depend on those about the
 * functions that it calls. A chain may be of any length: when it gets deep, the work is abandoned and
 * taken up again from the far end. So `find` must have no effects.
 */
export class RecursiveCache<Key, Value> {
  private readonly known = new Map<Key, Value>()
  private readonly pending: [Key, () => Value][] = []
  private nesting = 0

  /** `inCycle` is the answer to a question that is asked again while it is being answered. */
  constructor(private readonly inCycle: Value) {}

  get(key: Key, find: () => Value): Value {
    if (!this.known.has(key)) {
      this.known.set(key, this.inCycle)
      this.pending.push([key, find])
      if (this.nesting === NESTING_LIMIT) throw this
      if (this.nesting > 0) this.answerLast()
      else this.answerAll()
    }
    return this.known.get(key)!
  }

  private answerLast(): void {
    const [key, find] = this.pending.at(-1)!
    this.nesting++
    this.known.set(key, find())
    this.nesting--
    this.pending.pop()
  }

  private answerAll(): void {
    while (this.pending.length > 0) {
      try {
        this.answerLast()
      } catch (thrown) {
        if (thrown !== this) throw thrown
        this.nesting = 0
      }
    }
  }
}
