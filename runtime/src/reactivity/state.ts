import { DIRTY, FORCED, notify, type Signal, Source, track } from './graph.js'
import { seen, recorder } from './reading.js'

export class State<T = unknown> extends Source implements Signal<T> {
  constructor(public current: T) {
    super()
  }

  get value(): T {
    return this.read()
  }

  set value(next: T) {
    this.write(next)
  }

  read(key?: unknown): T {
    track(this, key)
    return seen(this, this.current)
  }

  write(next: T): void {
    const last = this.current
    recorder?.wrote(this)
    if (Object.is(last, next)) return
    this.current = next
    notify(this, last, next)
  }
}

/** State that holds its value as it is. */
export function state<T>(initial?: T): State<T> {
  return new State(initial as T)
}

/** `x = x`: the value is the same object, but something inside it has changed. */
export function announce<T>(signal: State<T>): T {
  notify(signal, signal.current, undefined, DIRTY | FORCED)
  return signal.current
}

/** Passes a value on, and with it any announcement that woke the one who passes it. */
export function forward(signal: State, value: unknown, flags: number): void {
  const isAnnounced = flags & FORCED && value === signal.current && typeof value === 'object'
  if (isAnnounced) notify(signal, value, value, DIRTY | FORCED)
  else signal.write(value)
}
