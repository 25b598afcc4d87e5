/** The methods of a reactive array. They work on the array itself, not item by item through traps. */
import { development } from '../problems/problem.js'
import { clock, track } from '../reactivity/graph.js'
import { editsArray, reordersArray, searchesArray } from './methods.js'
import type { ObjectSource } from './object.js'
import { byProxy, KEYS, unwrap } from './registry.js'

type Method = (this: unknown, ...parameters: unknown[]) => unknown
type Implementation = (source: ObjectSource, native: Method, parameters: unknown[]) => unknown

/** Passing on more arguments than this could overflow a stack that the caller's own call did not. */
const MOST_ARGUMENTS = 10_000

/** Has `push`, `unshift` or `splice` insert one item, and then puts the many in its place. */
function insertMany(items: unknown[], native: Method, parameters: unknown[]): unknown {
  const many = parameters.splice(native.name === 'splice' ? 2 : 0)
  const result = native.call(items, ...parameters, many)
  for (const item of many.concat(items.splice(items.indexOf(many)).slice(1))) items.push(item)
  return typeof result === 'number' ? items.length : result
}

/** Changes the array, and wakes each reader once. It is no read, so an effect may `push`. */
const mutate: Implementation = (source, native, parameters) => {
  const items = source.original as unknown[]
  const { length } = items
  const { name } = native
  const startedAt = clock
  // Comparing costs no more than the method does, as `push` and `pop` touch only the end.
  const start = length && (name === 'push' || name === 'pop') ? length - 1 : 0
  // `shift` in a loop would otherwise copy all of a queue each time.
  const isCompared = source.isReadByIndex || !name.endsWith('shift')
  const before = isCompared ? items.slice(start) : items
  parameters = parameters.map(source.adopt)
  const result =
    parameters.length > MOST_ARGUMENTS
      ? insertMany(items, native, parameters)
      : native.apply(items, parameters)

  let hasOtherKeys = length !== items.length
  if (hasOtherKeys) source.changed('length')
  const end = hasOtherKeys && !source.isReadByIndex ? 0 : Math.max(length, items.length)
  for (let index = start; index < end; index++) {
    const isFilledAlike = index - start in before === index in items
    if (isFilledAlike && Object.is(before[index - start], items[index])) continue
    if (!isFilledAlike) hasOtherKeys = true
    source.changed(`${index}`)
    if (!source.isReadByIndex) break
  }
  if (hasOtherKeys) source.changed(KEYS)
  if (development && source.changedAt > startedAt) development.mutated(name)
  return name === 'splice' ? (result as unknown[]).map(source.wrap) : source.wrap(result)
}

/** Unlike the other changes, this one gives a result that depends on all of the array. */
const reorder: Implementation = (source, native, [compare]) => {
  track(source)
  const wrapped =
    typeof compare === 'function'
      ? (a: unknown, b: unknown) => compare(source.wrap(a), source.wrap(b))
      : compare
  return mutate(source, native, [wrapped])
}

const visit: Implementation = (source, native, [callback, self]) => {
  track(source)
  const wrapped =
    typeof callback === 'function'
      ? (item: unknown, index: number) =>
          callback.call(self, source.wrap(item), index, source.proxy)
      : callback
  const result = native.call(source.readable, wrapped)
  if (native.name === 'filter') return (result as unknown[]).map(source.wrap)
  return native.name === 'map' ? result : source.wrap(result)
}

const search: Implementation = (source, native, parameters) => {
  track(source)
  return native.apply(source.readable, parameters.map(unwrap))
}

const read: Implementation = (source, native, parameters) => {
  track(source)
  return native.apply(source.proxy, parameters)
}

function implementationOf(name: string): Implementation {
  if (editsArray(name)) return mutate
  if (reordersArray(name)) return reorder
  if (/^(map|filter|forEach|some|every|find.*)$/.test(name)) return visit
  return searchesArray(name) ? search : read
}

const methods = new WeakMap<Method, Method>()

export function arrayMethod(native: Method): Method {
  let method = methods.get(native)
  if (!method) {
    const implementation = implementationOf(native.name)
    method = function (...parameters) {
      const source = byProxy.get(this as object) as ObjectSource | undefined
      return source ? implementation(source, native, parameters) : native.apply(this, parameters)
    }
    methods.set(native, method)
  }
  return method
}
