/** Notes what is in an object, in a way that can be compared later and calls none of its code. */
import { ObjectSource } from '../deep/object.js'
import { entryOf, isCollection, isIdle, isObject, Observable, unwrap } from '../deep/registry.js'
import { inPlace, tagOf } from '../deep/in-place.js'
import { clock } from '../reactivity/graph.js'
import { type Uses, usesOf } from './source-text.js'

/** Whether something has changed since, without Alef having been told. */
export type Sighting = () => boolean

/** Of a longer array or collection, only the size and the ends are compared. */
const SAMPLE = 50

export function sight(read: () => unknown[], holder?: object): Sighting {
  const before = read()
  const time = clock
  return () => {
    const entry = holder && entryOf(holder)
    const source = entry instanceof ObjectSource ? entry : holder && inPlace.get(holder)
    if (source && source.changedAt > time) return false
    const now = read()
    return (
      now.length !== before.length ||
      now.some((part, i) => !Object.is(unwrap(part), unwrap(before[i])))
    )
  }
}

/** The object that really has the properties of a value. */
export function holderOf(value: object): object {
  return unwrap(value instanceof Observable && !isIdle(value) ? value.$alef! : value)
}

function descriptorOf(object: object, key: PropertyKey): PropertyDescriptor | undefined {
  for (let holder: object | null = object; holder; holder = Object.getPrototypeOf(holder)) {
    const own = Object.getOwnPropertyDescriptor(holder, key)
    if (own) return own
  }
  return undefined
}

export function sightKey(holder: object, key: unknown): Sighting {
  if (isCollection(holder)) {
    return sight(() => [holder.has(key), holder instanceof Map && holder.get(key)], holder)
  }
  return sight(() => [Object.getOwnPropertyDescriptor(holder, key as PropertyKey)?.value], holder)
}

function sampleOf(holder: object): unknown[] {
  if (Array.isArray(holder))
    return [holder.length, ...holder.slice(0, SAMPLE), ...holder.slice(-SAMPLE)]
  if (isCollection(holder)) {
    const entries = holder.entries()
    return [holder.size, ...Array.from({ length: SAMPLE }, () => entries.next().value ?? []).flat()]
  }
  if (tagOf(holder) === '[object Date]') return [Date.prototype.getTime.call(holder)]
  if (tagOf(holder) !== '[object Object]') return []
  const keys = Object.keys(holder)
  const valueAt = (key: string) => Object.getOwnPropertyDescriptor(holder, key)?.value
  return [keys.length, ...keys.slice(0, SAMPLE).map(valueAt)]
}

export function sightWhole(holder: object): Sighting {
  return sight(() => sampleOf(holder), holder)
}

/** What the text of a method or getter reads and changes, with the methods that it calls on `this`. */
export function usesOfMethod(object: object, method: object): Uses {
  const methods = new Set([method])
  const all: Uses = { read: [], changed: [] }
  // The loop also reaches what it adds.
  for (const each of methods) {
    const { read, changed } = usesOf(each)
    all.read.push(...read)
    all.changed.push(...changed)
    for (const path of read) {
      const member = /^this\.\w/.test(path) && descriptorOf(unwrap(object), path.split('.')[1])
      const code = member && (member.get ?? member.value)
      if (typeof code === 'function') methods.add(code)
    }
  }
  return all
}

/** A bound method has no text, but the one that its class has of that name does. */
function codeOf(
  member: PropertyDescriptor | undefined,
  holder: object,
  key: string,
): object | undefined {
  if (typeof member?.value !== 'function') return member?.get
  const prototype = member.value.name === `bound ${key}` && Object.getPrototypeOf(holder)
  return (prototype && descriptorOf(prototype, key)?.value) || member.value
}

/** Where a path ends: at a value, or at a method or getter of an object. */
export interface End {
  object: object
  code?: object
}

/** Follows properties for as long as they are data, and adds a sighting of each. */
export function sightPath(root: unknown, keys: string[], found: Sighting[]): End | undefined {
  let object = root
  for (const key of keys) {
    if (!isObject(object) && typeof object !== 'function') return undefined
    const holder = holderOf(object as object)
    const member = descriptorOf(holder, key) ?? descriptorOf(unwrap(object as object), key)
    const code = codeOf(member, holder, key)
    if (code) {
      const isBuiltIn = tagOf(holder) !== '[object Object]'
      if (isBuiltIn && !(isCollection(holder) && /^(get|has)$/.test(key)))
        found.push(sightWhole(holder))
      return { object: object as object, code: isBuiltIn ? undefined : code }
    }
    if (!isCollection(holder)) found.push(sightKey(holder, key))
    object = member?.value
  }
  return isObject(object) ? { object } : undefined
}
