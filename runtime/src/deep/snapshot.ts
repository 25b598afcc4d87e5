import { fieldsOf } from './classes.js'
import {
  isCollection,
  isIdle,
  isObject,
  isPlain,
  live,
  Observable,
  Rest,
  unwrap,
} from './registry.js'

function emptyLike(value: object): object {
  if (isCollection(value)) return value instanceof Map ? new Map() : new Set()
  if (Array.isArray(value)) return new Array(value.length)
  const prototype = Object.getPrototypeOf(value)
  return prototype && !(value instanceof Observable) ? {} : Object.create(prototype)
}

function deepCopy<T>(value: T, copies: (instance: Observable) => boolean): T {
  const made = new Map<object, object>()

  function copyOf(item: unknown): unknown {
    if (!isObject(item)) return item
    const isCopied =
      item instanceof Observable ? copies(item) : isPlain(item) || item instanceof Rest
    if (!isCopied) return live(item)
    const original = unwrap(item)
    if (!made.has(original)) made.set(original, emptyLike(item))
    return made.get(original)
  }

  const result = copyOf(value)
  // The loop also reaches the entries that it adds, so no depth of data needs the stack.
  for (const [original, copy] of made) {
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

/**
 * A deep copy that is not reactive. An instance of a class in a `.alef` file is copied too, unless it
 * has private fields. Any other is kept as it is. Whoever takes a copy depends on everything in it.
 */
export function snapshot<T>(value: T): T {
  return deepCopy(value, (instance) => fieldsOf(instance).length === 1)
}

/** What `structuredClone`, `postMessage`, `history` and IndexedDB get, since they refuse a proxy. */
export function cloneable<T>(value: T): T {
  return deepCopy(value, () => true)
}

/** Goes around the receiver of `put` and the like. Whatever is not IndexedDB's passes through. */
export function database<T>(receiver: T): T {
  if (isIdle(receiver) || typeof IDBCursor !== 'function') return receiver
  if (!(receiver instanceof IDBObjectStore || receiver instanceof IDBCursor)) return receiver
  return new Proxy(receiver, {
    get:
      (_, name) =>
      (...parameters: unknown[]) =>
        Reflect.apply(
          Reflect.get(receiver, name) as () => unknown,
          receiver,
          cloneable(parameters),
        ),
  })
}
