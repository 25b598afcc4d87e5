/** A cleanup undoes its own run, so it sees the values that the run saw. */
import { type Action, Effect } from './effect.js'
import { clock, DISPOSED, owner, type Source, STALE, within } from './graph.js'
import { isThenable, Owner } from './owner.js'
import { type Recorder, withRecorder } from './reading.js'

const copies = new WeakMap<Source, { copy: object; madeAt: number }>()

function shallowCopy(object: object): object {
  if (object instanceof Map) return new Map(object)
  if (object instanceof Set) return new Set(object)
  if (Array.isArray(object)) return object.slice()
  return Object.create(Object.getPrototypeOf(object), Object.getOwnPropertyDescriptors(object))
}

/** Shared, since the effect of each row may read the whole list. */
function copyOf(source: Source, object: object): object {
  let known = copies.get(source)
  if (!known || known.madeAt < source.changedAt) {
    copies.set(source, (known = { copy: shallowCopy(object), madeAt: clock }))
  }
  return known.copy
}

/** As keys: the contents as a whole. As a value: it was written, so it is always current. */
const CONTENTS = Symbol()
const WRITTEN = Symbol()

class Run implements Recorder {
  private readonly values = new Map<Source, Map<unknown, unknown>>()
  isOver = false
  /** Reads under any other owner are those of a memo, a view or a handler. */
  private scope = owner

  value<T>(source: Source, key: unknown, current: T): T {
    return this.recall(source, key, current, () => current)
  }

  contents<T extends object>(source: Source, current: T): T {
    // A proxy may not report other keys than its target has, once that is sealed.
    if (!Object.isExtensible(current)) return current
    return this.recall(source, CONTENTS, current, () => copyOf(source, current) as T)
  }

  wrote(source: Source, key?: unknown): void {
    this.valuesOf(source).set(key, WRITTEN).set(CONTENTS, WRITTEN)
  }

  /** For a run that went on after an `await`, and was not woken by what changed meanwhile. */
  forgetChangesSince(time: number): void {
    for (const source of this.values.keys()) if (source.changedAt > time) this.values.delete(source)
  }

  /** Makes what the run returned see what it saw, if that is a cleanup. */
  bind(cleanup: unknown): unknown {
    if (typeof cleanup !== 'function') return cleanup
    return () => {
      const scope = (this.scope = new Owner(undefined))
      this.isOver = true
      try {
        return within(scope, () => withRecorder(this, cleanup as () => unknown))
      } finally {
        scope.dispose()
      }
    }
  }

  private valuesOf(source: Source): Map<unknown, unknown> {
    if (!this.values.has(source)) this.values.set(source, new Map())
    return this.values.get(source)!
  }

  private recall<T>(source: Source, key: unknown, current: T, keep: () => T): T {
    if (owner !== this.scope) return current
    const values = this.valuesOf(source)
    if (values.get(key) === WRITTEN) return current
    if (this.isOver) return values.has(key) ? (values.get(key) as T) : current
    values.set(key, keep())
    return current
  }
}

/** Calls the action of the running effect. */
export function witnessed(
  action: Action,
  container: ParentNode | undefined,
  readFirst?: () => void,
): unknown {
  const running = owner as Effect
  const { runId } = running
  const run = new Run()
  if (readFirst) withRecorder(run, readFirst)
  const result = withRecorder(run, () => action(action.length ? container : undefined))
  if (!isThenable(result)) return run.bind(result)

  const suspendedAt = clock
  return result.then((cleanup) => {
    const isCurrent = runId === running.runId && !(running.flags & (STALE | DISPOSED))
    if (isCurrent) run.forgetChangesSince(suspendedAt)
    return run.bind(cleanup)
  })
}

export function effect(action: Action): void {
  new Effect((container) => witnessed(action, container))
}

/** `$: name`, where only running tells whether that is a function. */
export function namedEffect(value: unknown): void {
  if (typeof value === 'function') effect(value as Action)
}
