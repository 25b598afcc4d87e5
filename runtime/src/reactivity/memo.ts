import { problem } from '../problems/problem.js'
import {
  clock,
  DIRTY,
  DISPOSED,
  FAILED,
  FORCED,
  type Link,
  MEMO,
  notify,
  refresh,
  RUNNING,
  type Signal,
  type Source,
  STALE,
  track,
} from './graph.js'
import { Observer } from './observer.js'
import { seen } from './reading.js'

export class Memo<T = unknown> extends Observer implements Source, Signal<T> {
  static readonly blank = new Memo(Object)

  override readers: Link | undefined = undefined
  lastReader: Link | undefined = undefined
  readIn = 0
  readKey: unknown = undefined
  changedAt = 0
  /** The value, or with `FAILED` what was thrown. */
  current: unknown = undefined
  checkedAt = 0
  /** What it read before it ended. These links are in no source's list. */
  formerSources: Link | undefined = undefined

  constructor(
    readonly derive: () => T,
    flags = 0,
  ) {
    super(MEMO | flags)
  }

  /** The first evaluation, which happens in source order and throws like any other statement. */
  start(): this {
    this.attach().run()
    if (this.flags & FAILED) throw this.current
    return this
  }

  get value(): T {
    return this.read()
  }

  read(key?: unknown): T {
    if (this.flags & (STALE | RUNNING | DISPOSED)) this.pull()
    track(this, key)
    // A cleanup may get an earlier value in place of the error.
    const value = seen(this, this.current)
    if (this.flags & FAILED && value === this.current) throw value
    return value as T
  }

  compute(): T {
    const { derive } = this
    return derive()
  }

  override run(): void {
    const { current: last, flags } = this
    try {
      this.current = this.observeRun()
      this.flags &= ~FAILED
    } catch (error) {
      // One that has ended may be past the condition that guarded it. Cleanups get its last value.
      if (!(flags & DISPOSED)) {
        this.current = error
        this.flags |= FAILED
      }
    }
    if (this.flags & STALE) this.ignoreChanges()
    this.checkedAt = clock

    const next = this.current
    const forced = typeof next === 'object' ? flags & FORCED : 0
    if (forced || !Object.is(last, next) || (flags ^ this.flags) & FAILED) {
      notify(this, last, next, DIRTY | forced)
    }
  }

  pull(): void {
    if (this.flags & RUNNING) throw problem('memo-reads-itself', this)
    if (!(this.flags & DISPOSED)) return refresh(this)

    // Code can outlive its component (after an `await`, say), and must still see current values.
    // Nothing wakes an ended memo, so it asks its sources.
    for (let link = this.formerSources; link && this.checkedAt < clock; link = link.nextSource) {
      const { source } = link
      if (source instanceof Memo && source.flags & (STALE | DISPOSED)) source.pull()
      if (source.changedAt > this.checkedAt) return this.run()
    }
    this.checkedAt = clock
  }

  override dropSources(): void {
    if (!(this.flags & STALE)) this.checkedAt = clock
    this.formerSources = this.sources
    super.dropSources()
  }
}

/** A memo that holds its value as it is. */
export function memo<T>(derive: () => T): Signal<T> {
  return new Memo(derive).start()
}

/** A memo that is not evaluated until it is read. */
export function lazyMemo<T>(derive: () => T): Signal<T> {
  return new Memo(derive, DIRTY).attach()
}
