/** `$store`: the live value of state that is kept outside Alef. */
import { optOut } from '../deep/raw.js'
import { isObject, isPlain, unwrap } from '../deep/registry.js'
import { problem } from '../problems/problem.js'
import { DIRTY, EAGER, FORCED, notify, observer, owner, Source, track, untrack } from './graph.js'
import { Memo, memo } from './memo.js'
import { Owner } from './owner.js'
import { reusable } from './reuse.js'

type Subscription = (() => unknown) | { unsubscribe(): unknown } | void
type Subscribe<T> = (listener: (value: T) => void) => Subscription
type Subscribable = { subscribe(listener: () => void): Subscription }
/** Written as a method, so that it also fits a `subscribe` that takes an observer as well. */
type Pushing<T> = { subscribe(listener: (value: T) => void): Subscription }

interface StoreFunction {
  <T>(subscribe: Subscribable['subscribe'] | Subscribable, read: () => T): T
  <T>(store: Subscribable & { getState(): T }): T
  <T>(store: Subscribable & { getSnapshot(): T }): T
  <T>(store: Subscribable & { get(): T }): T
  <T>(store: Pushing<T> | Subscribe<T>): T
  <T>(store: Pushing<T> | null | undefined): T | undefined
}

type Store = Record<string, (listener?: unknown) => unknown>

/** One level of plain data. Nothing can be known of what is in any other object. */
function outlineOf(value: object): unknown[] | undefined {
  if (!isPlain(value)) return undefined
  return value instanceof Set || Array.isArray(value)
    ? [...value]
    : (value instanceof Map ? [...value] : Object.entries(value)).flat()
}

function areAlike(a: unknown[] | undefined, b: unknown[] | undefined): boolean {
  return !!a && a.length === b?.length && a.every((part, index) => Object.is(part, b[index]))
}

/** One subscription. It ends with the owner under which it is made. */
export class Connection extends Source {
  private readonly read: () => unknown
  /** It reads a part of the store, which a notice may not be about. */
  private readonly isSelecting: boolean
  private pushed: unknown = undefined
  private hasNotice = false
  private last: { value: unknown; outline?: unknown[] } | undefined = undefined

  constructor(subscribable: unknown, select: unknown) {
    super()
    const store = unwrap(subscribable) as Store | null | undefined
    const hasMethod = (name: string) => typeof store?.[name] === 'function'
    if (store != null && !hasMethod('subscribe') && typeof store !== 'function') {
      throw problem('invalid-store', owner, store)
    }
    const getter = ['getState', 'getSnapshot', 'get'].find(hasMethod)
    this.isSelecting = !!select
    this.read = (select as () => unknown) ?? (() => (getter ? store![getter]() : this.pushed))

    const listener = (value: unknown) => {
      this.pushed = value
      this.hasNotice = true
      notify(this)
    }
    const end = untrack(() =>
      hasMethod('subscribe')
        ? store!.subscribe(listener)
        : (subscribable as Store[string])?.(listener),
    ) as Subscription
    new Owner(owner).attach().onDispose(() => {
      return typeof end === 'function' ? end() : (end as Store | undefined)?.unsubscribe?.()
    })
  }

  /** For a memo to call. A store that gives the same object again has changed it in place. */
  take(): unknown {
    track(this)
    const { read, last, hasNotice } = this
    const value = read()
    const mayChange = isObject(value) && !Object.isFrozen(value)
    const outline = mayChange && this.isSelecting ? outlineOf(value) : undefined
    const isChangedInside =
      mayChange && hasNotice && value === last?.value && !areAlike(outline, last.outline)
    this.last = { value, outline }
    this.hasNotice = false
    optOut(value, isChangedInside)
    if (isChangedInside) notify(observer as Memo, value, undefined, DIRTY | FORCED)
    return value
  }
}

/** The live value of a store. It is raw, so the store still knows its own objects. */
export const $store = /* @__PURE__ */ reusable((store, read) => {
  if (!owner) throw problem('unowned-effect')
  const connection = new Memo(() => new Connection(store.value, read.value), EAGER).start()
  return memo(() => connection.value.take())
}) as StoreFunction
