import { clock, COLLECTION, notify, observer, Source, track, untrack } from '../reactivity/graph.js'
import { follow, seen, recorder } from '../reactivity/reading.js'
import { arrayMethod } from './array.js'
import { collectionMember } from './collection.js'
import { holdBuiltIn, inPlace } from './in-place.js'
import {
  activateInstance,
  byTarget,
  byProxy,
  entryOf,
  isCollection,
  isObject,
  isPlain,
  KEYS,
  Observable,
  unwrap,
} from './registry.js'
import { accessors, stripProxies } from './strip.js'

/** For each property name that is some list's key, the lists to wake when any object's changes. */
export const keyWrites = new Map<unknown, Source>()

/** Told of each object that enters state, in an app that gives its objects to other code. */
let onEntry: ((source: ObjectSource) => void) | undefined

export function setOnEntry(hook: typeof onEntry): void {
  onEntry = hook
}

/** A write walks the object's readers. Once it has this many, each key gets its own list. */
const SHARED_READERS = 16

/** The readers of one key of a much-read object. */
export class KeySource extends Source {
  constructor(
    readonly siblings: Map<unknown, KeySource>,
    readonly key: unknown,
  ) {
    super()
  }

  override release(): void {
    this.siblings.delete(this.key)
    // No write will find it any more, so an ended memo that asks must assume there was one.
    this.changedAt = clock + 1
  }
}

/** Who reads an object, array, `Map` or `Set`. It is also the handler of that object's proxy. */
export class ObjectSource extends Source implements ProxyHandler<object> {
  /** Whether anyone has depended on a single item of this array. */
  isReadByIndex = false
  private madeProxy: object | undefined = undefined
  /** From `SHARED_READERS` on, a source for each key. */
  byKey: Map<unknown, KeySource> | undefined = undefined

  constructor(readonly original: object) {
    super()
    if (isCollection(original)) this.flags = COLLECTION
    byTarget.set(original, this)
    onEntry?.(this)
  }

  get proxy(): object {
    if (!this.madeProxy) byProxy.set((this.madeProxy = new Proxy(this.original, this)), this)
    return this.madeProxy
  }

  /** These two are for the array and collection methods, where an import would be a cycle. */
  wrap<T>(this: void, value: T): T {
    return wrap(value)
  }

  adopt<T>(this: void, value: T): T {
    return adopt(value)
  }

  /** The object to read from, which in a cleanup may be a copy of how it was. */
  get readable(): object {
    return recorder ? recorder.contents(this, this.original) : this.original
  }

  trackKey(key: unknown): void {
    if (!observer || (this.readIn === observer.runId && this.readKey === undefined)) return
    if (key !== 'length') this.isReadByIndex = true
    const { byKey } = this
    if (byKey) {
      if (!byKey.has(key)) byKey.set(key, new KeySource(byKey, key))
      track(byKey.get(key)!)
    } else if (track(this, key)) {
      let link = this.readers
      for (let count = SHARED_READERS; link && count--;) link = link.nextReader
      if (link) this.byKey = new Map()
    }
  }

  /** Wakes those that read this key or the whole object. */
  changed(key: unknown, flag?: number): void {
    recorder?.wrote(this, key)
    notify(this, key, key, flag)
    const source = this.byKey && this.byKey.get(key)
    if (source) notify(source, key, key, flag)
    const lists = keyWrites.get(key)
    if (lists) notify(lists)
  }

  get(target: object, key: string | symbol, receiver: object): unknown {
    if (this.flags & COLLECTION) return collectionMember(this, key)
    const value = Reflect.get(target, key, receiver)
    if (typeof value === 'function' && Array.isArray(target) && !Object.hasOwn(target, key)) {
      return key === 'constructor' ? value : arrayMethod(value)
    }
    this.trackKey(key)
    if (recorder && Array.isArray(target) && Object.isExtensible(target))
      return wrap(Reflect.get(this.readable, key, receiver))
    // A proxy must give a fixed property's own value, and what is inherited is not this object's.
    const own = isObject(value) && Object.getOwnPropertyDescriptor(target, key)
    return seen(this, own && (own.configurable || own.writable) ? wrap(value) : value, key)
  }

  set(target: object, key: string | symbol, value: unknown, receiver: object): boolean {
    const own = Object.getOwnPropertyDescriptor(target, key)
    if (!own || !own.writable || receiver !== this.madeProxy || key === 'length') {
      // This calls a setter, or comes back as `defineProperty`. On its way it looks for the key,
      // which is no read of the user's.
      return untrack(() => Reflect.set(target, key, value, receiver))
    }
    const next = adopt(value)
    recorder?.wrote(this, key)
    if (!Object.is(unwrap(own.value), next)) {
      ;(target as Record<string | symbol, unknown>)[key] = next
      this.changed(key)
    }
    return true
  }

  defineProperty(target: object, key: string | symbol, descriptor: PropertyDescriptor): boolean {
    const own = Object.getOwnPropertyDescriptor(target, key)
    const lengthOf = () => (Array.isArray(target) ? target.length : 0)
    const length = lengthOf()
    // A proxy must store a fixed property's value as it was given.
    const { writable = descriptor.configurable } = { ...own, ...descriptor }
    if ('value' in descriptor && writable) descriptor.value = adopt(descriptor.value)
    if (!Reflect.defineProperty(target, key, descriptor)) return false
    if (descriptor.get) accessors.add(key)

    if (!own || !('value' in descriptor) || !Object.is(own.value, descriptor.value)) {
      this.changed(key)
    }
    if (!own || 'enumerable' in descriptor) this.changed(KEYS)
    if (length !== lengthOf()) {
      this.changed('length')
      this.changed(KEYS)
      for (let index = lengthOf(); this.isReadByIndex && index < length; index++) {
        this.changed(`${index}`)
      }
    }
    return true
  }

  deleteProperty(target: object, key: string | symbol): boolean {
    if (!Object.hasOwn(target, key)) return true
    if (!Reflect.deleteProperty(target, key)) return false
    this.changed(key)
    this.changed(KEYS)
    return true
  }

  has(_: object, key: string | symbol): boolean {
    this.trackKey(key)
    return key in this.readable
  }

  ownKeys(): (string | symbol)[] {
    this.trackKey(KEYS)
    return Reflect.ownKeys(this.readable)
  }

  getOwnPropertyDescriptor(_: object, key: string | symbol): PropertyDescriptor | undefined {
    this.trackKey(KEYS)
    return Reflect.getOwnPropertyDescriptor(this.readable, key)
  }
}

/** Makes something in state reactive, in the way of its kind. Gives its readers if it has a proxy. */
export function sourceOf(value: unknown, pending?: object[]): ObjectSource | undefined {
  if (!isObject(value)) return undefined
  const known = entryOf(value)
  if (known) return known instanceof ObjectSource ? known : undefined
  if (isPlain(value)) return Object.isFrozen(value) ? undefined : new ObjectSource(value)
  if (inPlace.has(value)) return undefined
  if (activateInstance && value instanceof Observable) activateInstance(value, pending)
  else holdBuiltIn(value)
  return undefined
}

/** What a read of state gives: the proxy, which is made on first use. */
export function wrap<T>(value: T): T {
  const source = sourceOf(value)
  if (source) return source.proxy as T
  if (follow) follow(value)
  return value
}

/**
 * Takes a value into state, with all that is new inside it. Proxies there (`[...rows]` is full
 * of them) are replaced by their objects, so the user's data stays fit for `structuredClone`.
 */
export function adopt<T>(value: T): T {
  const pending = isObject(value) && !entryOf(value) ? [value as object] : []
  for (let holder; (holder = pending.pop());) {
    if (sourceOf(holder, pending)) stripProxies(holder, pending)
  }
  return unwrap(value)
}
