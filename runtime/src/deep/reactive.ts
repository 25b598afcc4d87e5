import { adopt } from './adopt.js'
import { ObjectSource } from './object.js'
import { isObject, isPlain, registry } from './registry.js'

/** The reactive view of something read out of reactive data. Views are made on first use. */
export function wrap<T>(value: T): T {
  if (!isObject(value)) return value
  const known = registry.get(value)
  if (known) return known.proxy as T
  return isPlain(value) && !Object.isFrozen(value) ? (new ObjectSource(value).proxy as T) : value
}

/** The reactive view of any value. */
export function reactive<T>(value: T): T {
  return isObject(value) ? wrap(adopt(value)) : value
}
