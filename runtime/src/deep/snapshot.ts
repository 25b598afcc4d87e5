import { isCollection, isObject, isPlain, live, Rest, unwrap } from './registry.js'

function emptyLike(value: object): object {
  if (isCollection(value)) return value instanceof Map ? new Map() : new Set()
  if (Array.isArray(value)) return new Array(value.length)
  return Object.getPrototypeOf(value) ? {} : Object.create(null)
}

/**
 * A deep plain copy, fit for `structuredClone`. Class instances are kept as they are. A memo or
 * effect that takes one depends on everything in it.
 */
export function snapshot<T>(value: T): T {
  const copies = new Map<object, object>()

  function copyOf(item: unknown): unknown {
    if (!isObject(item) || !(isPlain(item) || item instanceof Rest)) return item
    const original = unwrap(item)
    if (!copies.has(original)) copies.set(original, emptyLike(item))
    return copies.get(original)
  }

  const result = copyOf(value)
  // The loop also reaches the entries that it adds, so no depth of data needs the stack.
  for (const [original, copy] of copies) {
    const view = live(original)
    if (isCollection(view)) {
      for (const [key, item] of view.entries()) {
        if (copy instanceof Map) copy.set(copyOf(key), copyOf(item))
        else (copy as Set<unknown>).add(copyOf(item))
      }
    } else {
      for (const [key, item] of Object.entries(view)) {
        // Defined, not assigned: the key may be `__proto__`.
        const open = { writable: true, enumerable: true, configurable: true }
        Object.defineProperty(copy, key, { value: copyOf(item), ...open })
      }
    }
  }
  return result as T
}
