import { adopt } from './adopt.js'
import { wrap } from './object.js'
import { isObject } from './registry.js'

/** The reactive view of any value. */
export function reactive<T>(value: T): T {
  return isObject(value) ? wrap(adopt(value)) : value
}
