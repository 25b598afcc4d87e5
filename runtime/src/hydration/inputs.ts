/** What an `await` starts from, which has to be the same on both sides for its value to travel. */
import { isObject, unwrap } from '../deep/registry.js'
import { digest } from '../digest.js'
import type { Input } from '../reactivity/awaited.js'

/** A name that is not yet declared, or that a condition guards, gives nothing. */
export function readInput(input: Input): unknown {
  try {
    return input()
  } catch {
    return undefined
  }
}

/** The two sides can only agree on data, so a client for some service counts for nothing. */
function asData(_: string, value: unknown): unknown {
  if (typeof value === 'bigint') return `${value}`
  if (!isObject(value)) return value
  if (value instanceof Map || value instanceof Set || value instanceof URLSearchParams)
    return [...value]
  return Array.isArray(value) || !Object.getPrototypeOf(Object.getPrototypeOf(value) ?? {})
    ? value
    : null
}

/** Names an `await` by its place and by what it starts from, so that no other gets its value. */
export function keyOfAwait(site: string, inputs: Input[]): string {
  const texts = inputs.map((input) => readInput(() => JSON.stringify(unwrap(input()), asData)))
  return texts.length > 0 ? site + digest(texts.join()) : site
}
