const MOST_REMEMBERED = 2000

/** Answers that depend only on their key, and that the files of a project ask for over and over. */
export class Memory<Value> {
  private readonly values = new Map<string, Value>()

  get(key: string, find: (key: string) => Value): Value {
    let value = this.values.get(key)
    if (value === undefined) {
      if (this.values.size === MOST_REMEMBERED) this.values.clear()
      this.values.set(key, (value = find(key)))
    }
    return value
  }
}
