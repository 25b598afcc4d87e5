/** What lets a `.alef` file treat an object and its reactive view as the same. */
import type { Signal } from '../reactivity/graph.js'
import { isObject, live, unwrap } from './registry.js'

/** `a === b` */
export function same(a: unknown, b: unknown): boolean {
  return a === b || (isObject(a) && isObject(b) && unwrap(a) === unwrap(b))
}

/** `value === signal`. In a list, this wakes the two rows that it concerns rather than all. */
export function is(value: unknown, signal: Signal): boolean {
  return isObject(value) ? same(value, signal.value) : signal.read(value) === value
}

type Keyed = Map<unknown, unknown> & Set<unknown>

/** Stands in for an array or collection that is not reactive, but may hold either form of an object. */
class Lookup {
  constructor(private readonly target: unknown[] & Keyed) {}

  private search(name: 'includes' | 'indexOf' | 'lastIndexOf', [item, ...rest]: unknown[]) {
    const items = isObject(item) ? this.target.map(unwrap) : this.target
    return items[name](unwrap(item), ...(rest as [number]))
  }

  /** The form of the key that the collection already holds, if it holds one. */
  private held(key: unknown): unknown {
    if (!isObject(key)) return key
    const other = unwrap(key) === key ? live(key) : unwrap(key)
    return other !== key && this.target.has(other) ? other : key
  }

  includes(...parameters: unknown[]) {
    return this.search('includes', parameters)
  }

  indexOf(...parameters: unknown[]) {
    return this.search('indexOf', parameters)
  }

  lastIndexOf(...parameters: unknown[]) {
    return this.search('lastIndexOf', parameters)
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

/** Goes around the receiver of `includes`, `has` and the like. Other objects pass through. */
export function collection(receiver: unknown): unknown {
  const view = live(receiver)
  if (view !== unwrap(receiver)) return view
  const isNative =
    Array.isArray(receiver) ||
    receiver instanceof Map ||
    receiver instanceof Set ||
    receiver instanceof WeakMap ||
    receiver instanceof WeakSet
  return isNative ? new Lookup(receiver as unknown[] & Keyed) : receiver
}

/** What a new `Set` or `Map` is made from, with each object in the form in which it first comes. */
export function distinct(given: Iterable<unknown> | null | undefined, arePairs?: true): unknown {
  const forms = new Map<unknown, unknown>()
  function firstForm(key: unknown): unknown {
    if (!isObject(key)) return key
    if (!forms.has(unwrap(key))) forms.set(unwrap(key), key)
    return forms.get(unwrap(key))
  }
  const pair = (entry: unknown) =>
    isObject(entry) ? [firstForm((entry as unknown[])[0]), (entry as unknown[])[1]] : entry
  return given == null ? given : [...given].map(arePairs ? pair : firstForm)
}
