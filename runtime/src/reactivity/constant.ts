import { development } from '../problems/problem.js'
import { type Signal, Vertex } from './graph.js'
import { follow } from './reading.js'
import { State } from './state.js'

class Constant<T> extends Vertex implements Signal<T> {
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

/** A signal that never changes. Only in development does a read of it cost a link, which the checks follow. */
export function constant<T>(value: T): Signal<T> {
  return development ? new State(value) : new Constant(value)
}
