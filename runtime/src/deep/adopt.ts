import { isCollection, isObject, isPlain, registry, unwrap } from './registry.js'

/**
 * Prepares a value for storing: reactive views inside it (`[...rows]` is full of them) are replaced
 * by their objects. The user's data then stays fit for `structuredClone`. Only new data is walked.
 */
export function adopt<T>(value: T): T {
  if (!isObject(value)) return value
  const known = registry.get(value)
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
    for (const key in holder) {
      // Reading the descriptor calls no getter.
      const item = Object.getOwnPropertyDescriptor(holder, key)?.value
      if (isView(item, pending)) Reflect.set(holder, key, unwrap(item))
    }
  }
}

function isView(item: unknown, pending: object[]): boolean {
  if (!isObject(item)) return false
  const known = registry.get(item)
  if (!known) pending.push(item)
  return !!known && known.target !== item
}
