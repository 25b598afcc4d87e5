import {
  clock,
  ignoreCounter,
  notify,
  observer,
  Source,
  track,
  untrack,
} from '../reactivity/graph.js'
import { adopt } from './adopt.js'
import { arrayMethod } from './array.js'
import { collectionMember } from './collection.js'
import { isCollection, isObject, isPlain, KEYS, registry, unwrap } from './registry.js'

/** For each property name that is some list's key, the lists to wake when any object's changes. */
export const keyWrites = new Map<unknown, Source>()

/** A write walks the object's readers. Once it has had this many, each key gets its own list. */
const SHARED_READERS = 16

/** The readers of one key of a much-read object. */
class KeySource extends Source {
  constructor(
    private readonly siblings: Map<unknown, KeySource>,
    private readonly key: unknown,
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
  readonly proxy: object
  /** Whether anyone has depended on a single item of this array. */
  isReadByIndex = false
  private readonly holdsEntries: boolean
  private linkCount = 0
  private byKey: Map<unknown, KeySource> | undefined = undefined

  constructor(readonly target: object) {
    super()
    this.holdsEntries = isCollection(target)
    this.proxy = new Proxy(target, this)
    registry.set(target, this).set(this.proxy, this)
  }

  /** For the array and collection methods. Importing it would be a cycle, which Rollup warns of. */
  wrap<T>(this: void, value: T): T {
    return wrap(value)
  }

  trackKey(key: unknown): void {
    if (!observer || (this.readIn === observer.runId && this.readKey === undefined)) return
    if (key !== 'length') this.isReadByIndex = true
    if (!this.byKey) {
      if (track(this, key) && ++this.linkCount > SHARED_READERS) this.byKey = new Map()
    } else {
      let source = this.byKey.get(key)
      if (!source) this.byKey.set(key, (source = new KeySource(this.byKey, key)))
      track(source)
    }
  }

  /** Wakes those that read this key or the whole object. */
  changed(key: unknown, flag?: number): void {
    notify(this, key, key, flag)
    const source = this.byKey?.get(key)
    if (source) notify(source, key, key, flag)
    const lists = keyWrites.get(key)
    if (lists) notify(lists)
  }

  get(target: object, key: string | symbol, receiver: object): unknown {
    if (this.holdsEntries) return collectionMember(this, key)
    const value = Reflect.get(target, key, receiver)
    if (typeof value === 'function' && Array.isArray(target) && !Object.hasOwn(target, key)) {
      return key === 'constructor' ? value : arrayMethod(value)
    }
    this.trackKey(key)
    if (!isObject(value)) return value
    // A proxy must give a fixed property's own value, and what is inherited is not this object's.
    const own = Object.getOwnPropertyDescriptor(target, key)
    return own && (own.configurable || own.writable) ? wrap(value) : value
  }

  set(target: object, key: string | symbol, value: unknown, receiver: object): boolean {
    const own = Object.getOwnPropertyDescriptor(target, key)
    if (!own?.writable || receiver !== this.proxy || key === 'length') {
      // This calls a setter, or comes back as `defineProperty`. On its way it looks for the key,
      // which is no read of the user's.
      return untrack(() => Reflect.set(target, key, value, receiver))
    }
    const next = adopt(value)
    if (!Object.is(unwrap(own.value), next)) {
      ;(target as Record<string | symbol, unknown>)[key] = next
      const source = this.byKey?.get(key)
      ignoreCounter(source ?? this, source ? undefined : key, own.value, next)
      this.changed(key)
    }
    return true
  }

  defineProperty(target: object, key: string | symbol, descriptor: PropertyDescriptor): boolean {
    const own = Object.getOwnPropertyDescriptor(target, key)
    const lengthOf = () => (Array.isArray(target) ? target.length : 0)
    const length = lengthOf()
    // A proxy must store a fixed property's value as it was given.
    const canChange = descriptor.writable ?? own?.writable ?? descriptor.configurable
    if ('value' in descriptor && canChange) descriptor.value = adopt(descriptor.value)
    if (!Reflect.defineProperty(target, key, descriptor)) return false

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

  has(target: object, key: string | symbol): boolean {
    this.trackKey(key)
    return key in target
  }

  ownKeys(target: object): (string | symbol)[] {
    this.trackKey(KEYS)
    return Reflect.ownKeys(target)
  }

  getOwnPropertyDescriptor(target: object, key: string | symbol): PropertyDescriptor | undefined {
    this.trackKey(KEYS)
    return Reflect.getOwnPropertyDescriptor(target, key)
  }
}

/** The reactive view of something read out of reactive data. Views are made on first use. */
export function wrap<T>(value: T): T {
  if (!isObject(value)) return value
  const known = registry.get(value)
  if (known) return known.proxy as T
  return isPlain(value) && !Object.isFrozen(value) ? (new ObjectSource(value).proxy as T) : value
}
