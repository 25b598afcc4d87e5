import { entryOf, isCollection, isObject, isPlain, unwrap } from './registry.js'

/** The names that are a getter in any reactive object. A getter must be called on the view. */
export const accessors = new Set<unknown>()

/**
 * Prepares a value for storing: reactive views inside it (`[...rows]` is full of them) are replaced
 * by their objects. The user's data then stays fit for `structuredClone`. Only new data is walked.
 */
export function adopt<T>(value: T): T {
  if (!isObject(value)) return value
  const known = entryOf(value)
  if (known) return known.target as T

  const pending: object[] = [value]
  let walked: Set<object> | undefined
  for (let holder; (holder = pending.pop());) {
    if (!isPlain(holder) || Object.isFrozen(holder) || walked?.has(holder)) continue
    const count = pending.length
    stripViews(holder, pending)
    // Only an object that leads to others can be part of a cycle.
    if (pending.length > count) (walked ??= new Set()).add(holder)
  }
  return value
}

/** Unwraps what is directly in `holder`, and adds the new objects among it to `pending`. */
function stripViews(holder: object, pending: object[]): void {
  if (isCollection(holder)) {
    const entries = [...holder.entries()]
    if (!entries.flat().filter((part) => isView(part, pending)).length) return
    holder.clear()
    for (const [key, item] of entries) {
      if (holder instanceof Map) holder.set(unwrap(key), unwrap(item))
      else holder.add(unwrap(item))
    }
  } else if (Array.isArray(holder)) {
    for (let index = 0; index < holder.length; index++) {
      if (isView(holder[index], pending)) Reflect.set(holder, index, unwrap(holder[index]))
    }
  } else {
    for (const key of Reflect.ownKeys(holder)) {
      // Reading the descriptor calls no getter.
      const own = Object.getOwnPropertyDescriptor(holder, key)
      if (own?.get) accessors.add(key)
      else if (isView(own?.value, pending)) Reflect.set(holder, key, unwrap(own!.value))
    }
  }
}

function isView(item: unknown, pending: object[]): boolean {
  if (!isObject(item)) return false
  const known = entryOf(item)
  if (!known) pending.push(item)
  return !!known && known.target !== item
}
