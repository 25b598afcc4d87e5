/** What lets a `.alef` file treat an object and its proxy as the same. */
import type { Signal } from '../reactivity/graph.js'
import { isCollection, isIdle, isObject, proxyOf, unwrap } from './registry.js'

/** `a === b` */
export function same(a: unknown, b: unknown): boolean {
  return a === b || (isObject(a) && isObject(b) && unwrap(a) === unwrap(b))
}

/** `value === signal`. In a list, this wakes the two rows that it concerns rather than all. */
export function is(value: unknown, signal: Signal): boolean {
  return isObject(value) ? same(value, signal.value) : signal.read(value) === value
}

/** Stands in for an array that is not reactive, but may hold either form of an object. */
function searchesIn(array: unknown[]): unknown {
  return new Proxy(array, {
    get:
      (_, name: 'indexOf') =>
      (item: unknown, ...rest: [number?]) =>
        (isObject(item) ? array.map(unwrap) : array)[name](unwrap(item), ...rest),
  })
}

/** Goes around the receiver of `includes` and the like. Whatever is no array passes through. */
export function byIdentity(receiver: unknown): unknown {
  return Array.isArray(receiver) && receiver === unwrap(receiver) ? searchesIn(receiver) : receiver
}

/** The same for a `Map` or a `Set`. */
class Lookup {
  constructor(private readonly target: Map<unknown, unknown> & Set<unknown>) {}

  /** The form of the key that the collection already holds, if it holds one. */
  private held(key: unknown): unknown {
    if (!isObject(key)) return key
    const other = unwrap(key) === key ? proxyOf(key) : unwrap(key)
    return other !== key && this.target.has(other) ? other : key
  }

  has(key: unknown, ...rest: []) {
    return this.target.has(this.held(key), ...rest)
  }

  get(key: unknown, ...rest: []) {
    return this.target.get(this.held(key), ...rest)
  }

  set(key: unknown, ...rest: [unknown]) {
    return this.target.set(this.held(key), ...rest)
  }

  add(key: unknown, ...rest: []) {
    return this.target.add(this.held(key), ...rest)
  }

  delete(key: unknown, ...rest: []) {
    return this.target.delete(this.held(key), ...rest)
  }
}

/** Goes around the receiver of `has` and the like. Other objects pass through, as all do for a plain `key`. */
export function keyedByIdentity(receiver: unknown, key: unknown = receiver): unknown {
  if (!isObject(key) || isIdle(receiver)) return receiver
  const target = proxyOf(receiver)
  const isNative = isCollection(target) || target instanceof WeakMap || target instanceof WeakSet
  return isNative && target === unwrap(target) ? new Lookup(target as Lookup['target']) : target
}

/** What a new `Set` or `Map` is made from, with each object in the form in which it first comes. */
export function distinct(items: Iterable<unknown> | null | undefined, arePairs?: true): unknown {
  const forms = new Map<unknown, unknown>()
  function firstForm(key: unknown): unknown {
    if (!isObject(key)) return key
    if (!forms.has(unwrap(key))) forms.set(unwrap(key), key)
    return forms.get(unwrap(key))
  }
  const pair = (entry: unknown) =>
    isObject(entry) ? [firstForm((entry as unknown[])[0]), (entry as unknown[])[1]] : entry
  return items == null ? items : [...items].map(arePairs ? pair : firstForm)
}

/** Goes around the receiver of `union` and its kin. The other set is seen with this one's forms. */
export function comparedByIdentity(receiver: unknown): unknown {
  const set = proxyOf(receiver)
  if (!(set instanceof Set) || set !== unwrap(set)) return set
  const forms = new Map([...set].map((item) => [unwrap(item), item]))
  const inOwnForm = (item: unknown) => (forms.has(unwrap(item)) ? forms.get(unwrap(item)) : item)
  const alike = (other: unknown) =>
    isCollection(other) ? new Set([...other.keys()].map(inOwnForm)) : other
  return new Proxy(set, {
    get(_, name) {
      const method = Reflect.get(set, name)
      return method && ((other: unknown) => method.call(set, alike(other)))
    },
  })
}
