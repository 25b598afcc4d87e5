/** Code outside `.alef` files can tell a proxy from its object. This says when that matters. */
import { partsOf } from '../deep/raw.js'
import { byProxy, isObject, Observable, unwrap } from '../deep/registry.js'
import { warn } from './describe.js'

type Method = (this: unknown, ...parameters: unknown[]) => unknown

/** Puts a function of the same name and length in place of a method. */
function intercept(
  holder: object | undefined,
  name: string,
  wrap: (native: Method) => Method,
): void {
  const native = holder && (Reflect.get(holder, name) as Method | undefined)
  if (!native) return
  const like = { name: { value: native.name }, length: { value: native.length } }
  Reflect.set(holder, name, Object.defineProperties(wrap(native), like))
}

function watchSearch(name: string): void {
  const { includes } = Array.prototype
  intercept(Array.prototype, name, (native) => {
    return function (...parameters) {
      const result = native.apply(this, parameters)
      const [item] = parameters
      if ((result === -1 || result === false) && isObject(item) && byProxy.has(item)) {
        const isPlainArray = Array.isArray(this) && !byProxy.has(this)
        if (isPlainArray && includes.call(this, unwrap(item))) warn('view-not-found', name)
      }
      return result
    }
  })
}

function holdsProxy(value: unknown): boolean {
  const found = new Set([value])
  // The loop also reaches what it adds.
  for (const item of found) {
    if (!isObject(item)) continue
    if (byProxy.has(item) || (item instanceof Observable && item.$alef)) return true
    for (const part of partsOf(item)) found.add(part)
  }
  return false
}

function watchCloning(holder: object | undefined, name: string): void {
  intercept(holder, name, (native) => {
    return function (...parameters) {
      try {
        return native.apply(this, parameters)
      } catch (error) {
        const isRefused = (error as Error | undefined)?.name === 'DataCloneError'
        if (isRefused && holdsProxy(parameters[0])) warn('view-not-cloned', name)
        throw error
      }
    }
  })
}

export function watchNatives(): void {
  for (const name of ['includes', 'indexOf', 'lastIndexOf']) watchSearch(name)
  watchCloning(globalThis, 'structuredClone')
  // Not a window's `postMessage`, whose receiver learns which window the calling code is in.
  const methods = {
    IDBObjectStore: ['put', 'add'],
    IDBCursor: ['update'],
    History: ['pushState', 'replaceState'],
    Worker: ['postMessage'],
    MessagePort: ['postMessage'],
    BroadcastChannel: ['postMessage'],
  }
  for (const [type, names] of Object.entries(methods)) {
    for (const name of names) watchCloning(Reflect.get(globalThis, type)?.prototype, name)
  }
}
