import { type MaybeSignal, type Signal, Vertex } from './graph.js'
import { State } from './state.js'

export function isSignal(value: unknown): value is Signal {
  return value instanceof Vertex
}

export function valueOf<T>(held: MaybeSignal<T>): T {
  return isSignal(held) ? (held.value as T) : (held as T)
}

export function toSignal<T>(held: MaybeSignal<T>): Signal<T> {
  return isSignal(held) ? (held as Signal<T>) : new State(held as T)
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
