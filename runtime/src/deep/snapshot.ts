import { fieldsOf } from './classes.js'
import {
  isCollection,
  isIdle,
  isObject,
  isPlain,
  proxyOf,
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

/** What can be changed in place is copied, so that a later change does not show in the copy. */
function copyBuiltIn(value: object): object {
  const prototype = Object.getPrototypeOf(value)
  if (prototype === Date.prototype) return new Date(value as Date)
  if (prototype === globalThis.URL?.prototype) return new URL(value as URL)
  if (prototype === globalThis.URLSearchParams?.prototype) return new URLSearchParams(`${value}`)
  const isTypedArray = ArrayBuffer.isView(value) && 'slice' in value
  return isTypedArray ? Uint8Array.prototype.slice.call(value) : value
}

function deepCopy<T>(value: T, isForCloning?: boolean): T {
  const made = new Map<object, object>()

  function copyOf(item: unknown): unknown {
    if (!isObject(item)) return item
    const isCopied =
      item instanceof Observable
        ? isForCloning || fieldsOf(item).length === 1
        : isPlain(item) || item instanceof Rest
    // A clone may transfer the buffer of a typed array, so that has to stay the same one.
    if (!isCopied) return isForCloning ? proxyOf(item) : copyBuiltIn(proxyOf(item))
    const original = unwrap(item)
    if (!made.has(original)) made.set(original, emptyLike(item))
    return made.get(original)
  }

  const result = copyOf(value)
  // The loop also reaches the entries that it adds, so no depth of data needs the stack.
  for (const [original, copy] of made) {
    const followed = proxyOf(original)
    if (isCollection(followed)) {
      for (const [key, item] of followed.entries()) {
        if (copy instanceof Map) copy.set(copyOf(key), copyOf(item))
        else (copy as Set<unknown>).add(copyOf(item))
      }
    } else {
      for (const [key, item] of Object.entries(followed)) {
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
  return deepCopy(value)
}

/** What `structuredClone`, `postMessage`, `history` and IndexedDB get, since they refuse a proxy. */
export function cloneable<T>(value: T): T {
  return deepCopy(value, true)
}

/** Goes around the receiver of `put` and the like. Whatever is not IndexedDB's passes through. */
export function database<T>(receiver: T): T {
  if (isIdle(receiver) || typeof IDBCursor !== 'function') return receiver
  const isStore = receiver instanceof IDBObjectStore || receiver instanceof IDBCursor
  return isStore ? copying(receiver) : receiver
}

function copying<T extends object>(receiver: T): T {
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
