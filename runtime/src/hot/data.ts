import { fieldsOf } from '../deep/classes.js'
import { tagOf } from '../deep/in-place.js'
import { isCollection, isObject, isPlain, isRaw, Observable, unwrap } from '../deep/registry.js'
import { currentClassOf } from './classes.js'

/** Built-in objects that stand for a value, and are tied to nothing that an instance runs. */
const VALUES =
  /^\[object (Date|RegExp|URL|URLSearchParams|FormData|Blob|File|ArrayBuffer|\w+Array)]$/

/**
 * Whether a value is data all the way down. Anything else (a node, a socket, a function, a getter)
 * may belong to the instance that is being replaced.
 */
export function isData(value: unknown): boolean {
  const found = new Set([unwrap(value)])
  // The loop also reaches what it adds.
  for (const item of found) {
    if (typeof item === 'function' || typeof item === 'symbol') return false
    if (!isObject(item) || VALUES.test(tagOf(item))) continue
    const parts = !isRaw(item) && partsOfData(item)
    if (!parts) return false
    for (const part of parts) found.add(unwrap(part))
  }
  return true
}

function partsOfData(item: object): unknown[] | false {
  if (isPlain(item)) return isCollection(item) ? [...item.entries()].flat() : partsOf(item)
  const known = item instanceof Observable && currentClassOf(item)
  if (!known) return false
  // The arrow fields of a class that is kept whole are as good as its methods.
  const isOwnCode = (part: unknown) =>
    typeof part === 'function' && `${known.kept}`.includes(`${part}`)
  return fieldsOf(item)
    .flatMap((fields) => partsOf(unwrap(fields)))
    .filter((part) => !isOwnCode(part))
}

function partsOf(object: object): unknown[] {
  return Object.values(Object.getOwnPropertyDescriptors(object)).map(
    ({ get, value }) => get ?? value,
  )
}

/**
 * Whether two props show the same thing. An edit makes functions and views anew, so those tell
 * nothing, and neither does what lies deeper than `depth`.
 */
export function looksAlike(first: unknown, second: unknown, depth = 4): boolean {
  const [a, b] = [unwrap(first), unwrap(second)]
  if (Object.is(a, b)) return true
  if (!isObject(a) || !isObject(b)) return typeof a === 'function' && typeof b === 'function'
  if (depth === 0 || !isPlain(a) || !isPlain(b)) return true

  const [left, right] = [Object.entries(a), Object.entries(b)]
  const others = new Map(right)
  return (
    left.length === right.length &&
    left.every(([key, item]) => looksAlike(item, others.get(key), depth - 1))
  )
}
