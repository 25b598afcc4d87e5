import type { Source } from '../reactivity/graph.js'
import { fieldsOf } from './classes.js'
import { inPlace } from './in-place.js'
import {
  byProxy,
  isCollection,
  isObject,
  isPlain,
  isRaw,
  proxyOf,
  Observable,
  Rest,
} from './registry.js'

function readParts(item: object): unknown[] {
  if (item instanceof Observable) return fieldsOf(item)
  if (isCollection(item)) return [...item.entries()].flat()
  if (Array.isArray(item)) return item.filter(isObject)
  return isPlain(item) || item instanceof Rest ? Object.values(item) : []
}

/** Makes the running code depend on everything that can change inside a value, and says when it last did. */
export function followDeeply(value: unknown): number {
  let time = 0
  const found = new Set([proxyOf(value)])
  // The loop also reaches what it adds.
  for (const item of found) {
    if (!isObject(item) || isRaw(item)) continue
    for (const part of readParts(item)) found.add(proxyOf(part))
    const source = byProxy.get(item) ?? inPlace.get(item)
    time = Math.max(time, (source as Source | undefined)?.changedAt ?? 0)
  }
  return time
}
