const layers = new WeakMap<object, unknown>()

/**
 * For code that works with another library, and so cannot be part of `alef`. Each bundle of an app
 * may have a copy of it, and all that have the same `library` use the one that loaded first.
 */
export function firstCopy<T>(library: object, layer: T): T {
  if (!layers.has(library)) layers.set(library, layer)
  return layers.get(library) as T
}
