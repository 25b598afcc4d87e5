/** The methods of a reactive array. They work on the array itself, not item by item through traps. */
import { track } from '../reactivity/graph.js'
import { adopt } from './adopt.js'
import type { ObjectSource } from './object.js'
import { KEYS, registry, unwrap } from './registry.js'

type Method = (this: unknown, ...parameters: unknown[]) => unknown
type Implementation = (source: ObjectSource, native: Method, parameters: unknown[]) => unknown

/** Changes the array, and wakes each reader once. It is no read, so an effect may `push`. */
const mutate: Implementation = (source, native, parameters) => {
  const items = source.target as unknown[]
  const { length } = items
  // Comparing costs no more than the method does, as `push` and `pop` touch only the end.
  const start = /^(push|pop)$/.test(native.name) ? Math.max(0, length - 1) : 0
  const mayChangeNothing = !/^(push|pop|shift|unshift)$/.test(native.name)
  const before = source.isReadByIndex || mayChangeNothing ? items.slice(start) : undefined
  const result = native.apply(items, parameters.map(adopt))

  const end = before ? Math.max(length, items.length) : 0
  for (let index = start; index < end; index++) {
    if (Object.is(before![index - start], items[index])) continue
    source.changed(`${index}`)
    if (!source.isReadByIndex) break
  }
  if (length !== items.length) {
    source.changed('length')
    source.changed(KEYS)
  }
  return native.name === 'splice' ? (result as unknown[]).map(source.wrap) : source.wrap(result)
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
  const result = native.call(source.target, wrapped)
  if (native.name === 'filter') return (result as unknown[]).map(source.wrap)
  return native.name === 'map' ? result : source.wrap(result)
}

const search: Implementation = (source, native, parameters) => {
  track(source)
  return native.apply(source.target, parameters.map(unwrap))
}

const read: Implementation = (source, native, parameters) => {
  track(source)
  return native.apply(source.proxy, parameters)
}

function implementationOf(name: string): Implementation {
  if (/^(push|pop|shift|unshift|splice|fill|copyWithin)$/.test(name)) return mutate
  if (/^(sort|reverse)$/.test(name)) return reorder
  if (/^(map|filter|forEach|some|every|find.*)$/.test(name)) return visit
  return /^(includes|indexOf|lastIndexOf)$/.test(name) ? search : read
}

const methods = new WeakMap<Method, Method>()

export function arrayMethod(native: Method): Method {
  let method = methods.get(native)
  if (!method) {
    const implementation = implementationOf(native.name)
    method = function (...parameters) {
      const source = registry.get(this as object)
      return source && 'trackKey' in source
        ? implementation(source, native, parameters)
        : native.apply(this, parameters)
    }
    methods.set(native, method)
  }
  return method
}
