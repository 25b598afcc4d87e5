import { serialize } from 'seroval'
import { tagOf } from '../deep/in-place.js'
import { partsOf } from '../deep/raw.js'
import { byProxy, isCollection, isObject, isPlain } from '../deep/registry.js'

const BUILT_IN = /^\[object (Date|RegExp|ArrayBuffer|(Big)?(Int|Uint|Float)\d+(Clamped)?Array)]$/

/** Only a string can have them, in which an escape means the same. */
const LOST_IN_HTML = /[\0\p{Surrogate}]/gu
const asEscape = (character: string) => JSON.stringify(character).slice(1, -1)

function hasOnlyValues(object: object): boolean {
  if (isCollection(object)) return Object.keys(object).length === 0
  // Any other key comes after the indices.
  if (Array.isArray(object)) return /^\d*$/.test(Object.keys(object).pop() ?? '')
  return Reflect.ownKeys(object).every((key) => {
    const own = Object.getOwnPropertyDescriptor(object, key)!
    return typeof key === 'string' && own.enumerable && 'value' in own
  })
}

/** Whether a copy is as good as the value. One of some state would not follow that state. */
function isData(value: unknown): boolean {
  const found = new Set([value])
  // The loop also reaches what it adds.
  for (const item of found) {
    if (typeof item === 'function' || typeof item === 'symbol') return false
    if (!isObject(item)) continue
    if (byProxy.has(item)) return false
    if (!isPlain(item)) {
      const tag = BUILT_IN.exec(tagOf(item))
      if (!tag || item.constructor.name !== tag[1]) return false
    } else if (hasOnlyValues(item)) {
      for (const part of partsOf(item)) found.add(part)
    } else {
      return false
    }
  }
  return true
}

/** An expression that makes a copy of a value, and is safe in a `<script>`. Nothing if it is not data. */
export function codeFor(value: unknown): string | undefined {
  if (!isData(value)) return undefined
  try {
    return `(${serialize(value).replace(LOST_IN_HTML, asEscape)})`
  } catch {
    // It is too deep, or from another realm.
    return undefined
  }
}
