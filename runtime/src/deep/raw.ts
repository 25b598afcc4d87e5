import { inPlace, tagOf } from './in-place.js'
import { byTarget, byProxy, isCollection, isObject, isRaw, RAW, unwrap } from './registry.js'

/** What an object holds, without calling a getter. The browser's own objects are not looked into. */
export function partsOf(object: object): unknown[] {
  if (isCollection(object)) return [...object.keys(), ...object.values()]
  if (Array.isArray(object)) return object
  if (tagOf(object) !== '[object Object]') return []
  return Reflect.ownKeys(object).map((key) => Object.getOwnPropertyDescriptor(object, key)!.value)
}

/** Opts out what is not opted out yet, and with `isThorough` also looks into what is. */
export function optOut(value: unknown, isThorough: boolean): void {
  const found = new Set([value])
  // The loop also reaches what it adds.
  for (const item of found) {
    // A proxy that was put inside stays one.
    if (!isObject(item) || byProxy.has(item) || (!isThorough && isRaw(item))) continue
    byTarget.set(item, RAW)
    inPlace.delete(item)
    for (const part of partsOf(item)) if (isObject(part)) found.add(part)
  }
}

/** Opts an object, and all that is inside it, out of deep reactivity: state holds it as it is. */
export function raw<T extends object>(object: T): T {
  const target = unwrap(object)
  optOut(target, true)
  return target
}
