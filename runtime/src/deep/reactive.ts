import { adopt, sourceOf, wrap } from './object.js'
import { byProxy, isObject } from './registry.js'

/** Makes plain data reactive at any depth, as state is. Read and write it through the result. */
export function reactive<T>(data: T): T {
  if (!isObject(data)) return data
  const target = adopt(data)
  const source = sourceOf(target)
  return source ? (source.proxy as T) : target
}

/** The same for a value that is being read, and so is followed if it is a `Date` or the like. */
export function received<T>(value: T): T {
  return isObject(value) && !byProxy.has(value) ? wrap(adopt(value)) : value
}
