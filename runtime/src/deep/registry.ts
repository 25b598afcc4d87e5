import { follow } from '../reactivity/reading.js'

/** An object, and the proxy that makes it reactive. */
interface Entry {
  original?: object
  proxy?: object
}

/** The entry of every object that `raw` has opted out. */
export const RAW: Entry = {}

/** The key that stands for which keys there are. */
export const KEYS = Symbol()

/** Apart, because most objects never get a proxy, and adding to a large table can mean rebuilding it. */
export const byTarget = new WeakMap<object, Entry>()
export const byProxy = new WeakMap<object, Entry>()

/** Finds the entry from either of the two. */
export function entryOf(value: object): Entry | undefined {
  return byTarget.get(value) || byProxy.get(value)
}

export function isObject(value: unknown): value is object {
  return typeof value === 'object' && value !== null
}

/** The object behind a proxy. */
export function unwrap<T>(value: T): T {
  const entry = isObject(value) && byProxy.get(value)
  return entry ? (entry.original as T) : value
}

/** Stands above each class that is written in a `.alef` file, unless that extends a foreign one. */
export class Observable {
  /** The proxy of its public fields, from when it first reaches state. */
  declare $alef?: Record<PropertyKey, unknown>
}

/**
 * Makes an instance reactive, and adds the objects that hold its fields to `pending`. Missing in an
 * app that has no such class.
 */
export let activateInstance: ((instance: Observable, pending?: object[]) => void) | undefined

export function setActivateInstance(hook: typeof activateInstance): void {
  activateInstance = hook
}

/** An instance that is in no state. Telling so takes no look-up, which keeps such classes fast. */
export function isIdle(value: unknown): boolean {
  return value instanceof Observable && !value.$alef
}

/** The proxy of an object that is in state, so that any name of it is as good as another. */
export function proxyOf<T>(value: T): T {
  if (!isObject(value) || isIdle(value)) return value
  follow?.(value)
  return (byTarget.get(value)?.proxy as T) ?? value
}

export function isRaw(value: object): boolean {
  return byTarget.get(value) === RAW
}

/** Whether this is a plain object, array, `Map` or `Set`, from any window. */
export function isPlain(value: object): boolean {
  const prototype = Object.getPrototypeOf(value)
  if (prototype === Map.prototype || prototype === Set.prototype) return true
  // `Array.prototype` is itself an array, and the prototype of a subclass is not.
  if (Array.isArray(value)) return Array.isArray(prototype)
  // A window of another origin hides its prototype.
  if (!prototype && (value as Window).window === value) return false
  return (!prototype || !Object.getPrototypeOf(prototype)) && !(Symbol.toStringTag in value)
}

export function isCollection(value: unknown): value is Map<unknown, unknown> | Set<unknown> {
  return value instanceof Map || value instanceof Set
}

/** Of the undeclared props. Being of a class keeps them from getting a proxy, which they do not need. */
export class Rest {}
