/**
 * An object that is in state goes to other code as its proxy, so that writes to it are seen.
 * But that code may have had the object itself before it entered state. Then it goes on getting
 * that, and the object's own properties are watched instead.
 */
import { adopt, ObjectSource, setOnEntry } from './object.js'
import {
  byTarget,
  byProxy,
  isCollection,
  isIdle,
  isObject,
  isPlain,
  proxyOf,
  Observable,
} from './registry.js'

/** For each object that was given away before it was in state, whose methods got it. */
const borrowers = new WeakMap<object, Set<unknown>>()

function watch(source: ObjectSource): void {
  const target = source.original
  if (Array.isArray(target)) return
  for (const key of Object.keys(target)) {
    const own = Object.getOwnPropertyDescriptor(target, key)!
    if (!own.writable || !own.configurable) continue
    let { value } = own
    Object.defineProperty(target, key, {
      get: () => value,
      set(assigned) {
        const next = adopt(assigned)
        if (Object.is(value, next)) return
        value = next
        source.changed(key)
      },
    })
  }
}

function watchIfLent(source: ObjectSource): void {
  if (borrowers.has(source.original)) watch(source)
}

/** Whether a library's object has this one in a property, or in an array or collection there. */
function holds(holder: unknown, value: object): boolean {
  if (!isObject(holder) || byProxy.has(holder) || holder instanceof Observable) return false
  if (Array.isArray(holder) || ArrayBuffer.isView(holder)) return false
  return Object.values(Object.getOwnPropertyDescriptors(holder)).some(({ value: part }) => {
    if (isCollection(part)) return part.has(value) || [...part.values()].includes(value)
    return part === value || (Array.isArray(part) && !byProxy.has(part) && part.includes(value))
  })
}

/** An argument for a method of `receiver`. */
export function passedTo<T>(value: T, receiver: unknown): T {
  return isObject(value) && !isIdle(value) ? formFor(value, receiver) : value
}

function formFor<T extends object>(value: T, receiver: unknown): T {
  const source = byTarget.get(value)
  const isKnown =
    source instanceof ObjectSource &&
    (borrowers.get(source.original)?.has(receiver) || holds(receiver, source.original))
  if (!isKnown) return proxyOf(value)
  watch(source)
  return value
}

/** An argument that may be put into state afterwards. */
export function lend<T>(value: T, receiver?: unknown): T {
  if (!isObject(value) || isIdle(value)) return value
  if (!byTarget.has(value) && !byProxy.has(value) && isPlain(value) && !isCollection(receiver)) {
    if (!borrowers.has(value)) borrowers.set(value, new Set())
    if (receiver) borrowers.get(value)!.add(receiver)
    setOnEntry(watchIfLent)
  }
  return formFor(value, receiver)
}
