import { isSignal } from '../reactivity/signal.js'
import { State } from '../reactivity/state.js'
import { reactive } from './reactive.js'

/** Turns the signals in an object or array literal into properties that always give their values. */
export function liveObject<T extends object>(literal: T): T {
  for (const [key, { value }] of Object.entries(Object.getOwnPropertyDescriptors(literal))) {
    if (!isSignal(value)) continue
    Object.defineProperty(literal, key, {
      get: () => value.value,
      set: value instanceof State ? (next) => value.write(next) : undefined,
    })
  }
  return reactive(literal)
}
