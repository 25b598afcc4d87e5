import { type MaybeSignal, type Signal, Vertex } from './graph.js'
import { State } from './state.js'

export function isSignal(value: unknown): value is Signal {
  return value instanceof Vertex
}

export function valueOf<T>(given: MaybeSignal<T>): T {
  return isSignal(given) ? (given.value as T) : (given as T)
}

export function toSignal<T>(given: MaybeSignal<T>): Signal<T> {
  return isSignal(given) ? (given as Signal<T>) : new State(given as T)
}

/** A signal that keeps nothing: each read evaluates it. */
export class Getter<T = unknown> extends Vertex implements Signal<T> {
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
