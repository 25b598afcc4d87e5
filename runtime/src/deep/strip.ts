import { renders } from '../reactivity/renders.js'
import { byProxy, byTarget, isCollection, isObject, unwrap } from './registry.js'

/** The names that are a getter in any reactive object. A getter must be called on the proxy. */
export const accessors = new Set<unknown>()

/** Unwraps what is directly in `holder`, and adds the new objects among it to `pending`. */
export function stripProxies(holder: object, pending: object[]): void {
  if (isCollection(holder)) {
    const entries = [...holder.entries()]
    if (!entries.flat().filter((part) => isProxy(part, pending)).length) return
    holder.clear()
    for (const [key, item] of entries) {
      if (holder instanceof Map) holder.set(unwrap(key), unwrap(item))
      else holder.add(unwrap(item))
    }
  } else if (Array.isArray(holder)) {
    for (let index = 0; index < holder.length; index++) {
      if (isProxy(holder[index], pending)) Reflect.set(holder, index, unwrap(holder[index]))
    }
  } else {
    // The two together take less than half the time of `Reflect.ownKeys`.
    const keys: PropertyKey[] = Object.getOwnPropertyNames(holder)
    keys.push(...Object.getOwnPropertySymbols(holder))
    for (const key of keys) {
      // Reading the descriptor calls no getter.
      const own = Object.getOwnPropertyDescriptor(holder, key)
      if (!own) continue
      if (own.get) accessors.add(key)
      else if (isProxy(own.value, pending)) Reflect.set(holder, key, unwrap(own.value))
    }
  }
}

function isProxy(item: unknown, pending: object[]): boolean {
  if (!isObject(item) || renders?.isFacade(item)) return false
  if (byProxy.has(item)) return true
  if (!byTarget.has(item)) pending.push(item)
  return false
}
