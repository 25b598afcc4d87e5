/** An object and its reactive view. For one that `raw` opted out, the two are the same. */
interface Entry {
  target: object
  proxy: object
}

/** The key that stands for which keys there are. */
export const KEYS = Symbol()

/** Apart, because most objects never get a view, and adding to a large table can mean rebuilding it. */
export const byTarget = new WeakMap<object, Entry>()
export const byView = new WeakMap<object, Entry>()

/** Finds the entry from either of the two. */
export function entryOf(value: object): Entry | undefined {
  return byTarget.get(value) ?? byView.get(value)
}

export function isObject(value: unknown): value is object {
  return typeof value === 'object' && value !== null
}

/** The object behind a reactive view. */
export function unwrap<T>(value: T): T {
  return isObject(value) ? ((byView.get(value)?.target as T) ?? value) : value
}

/** The reactive view of an object that has one, so that a write through any name of it is seen. */
export function live<T>(value: T): T {
  return isObject(value) ? ((byTarget.get(value)?.proxy as T) ?? value) : value
}

/** Opts an object out of deep reactivity: state holds it as it is. */
export function raw<T extends object>(object: T): T {
  const target = unwrap(object)
  if (isObject(target)) byTarget.set(target, { target, proxy: target })
  return target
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

/** Of the undeclared props. Being of a class keeps them from getting a view, which they do not need. */
export class Rest {}
