import { type MaybeSignal, type Signal, Vertex } from './graph.js'
import { follow } from './reading.js'

export function isSignal(value: unknown): value is Signal {
  return value instanceof Vertex
}

export function valueOf<T>(held: MaybeSignal<T>): T {
  return isSignal(held) ? (held.value as T) : (held as T)
}

/** A signal that never changes, so that reading it costs no link. */
export class Constant<T> extends Vertex implements Signal<T> {
  static readonly blank = new Constant(undefined)

  constructor(private readonly held: T) {
    super()
  }

  get value(): T {
    return this.read()
  }

  read(): T {
    follow?.(this.held)
    return this.held
  }
}

export function toSignal<T>(held: MaybeSignal<T>): Signal<T> {
  return isSignal(held) ? (held as Signal<T>) : new Constant(held as T)
}

/** A signal that keeps nothing: each read evaluates it. */
export class Getter<T = unknown> extends Vertex implements Signal<T> {
  static readonly blank = new Getter(Object)

  constructor(readonly read: (key?: unknown) => T) {
    super()
  }

  get value(): T {
    return this.read()
  }
}

export function getter<T>(read: () => T): Signal<T> {
  return new Getter(read)
}
