import { notify, type Signal } from '../reactivity/graph.js'
import { Memo } from '../reactivity/memo.js'
import { isSignal } from '../reactivity/signal.js'
import { State } from '../reactivity/state.js'
import { reactive } from './reactive.js'

class Follower extends Memo {
  write(next: unknown): void {
    this.pull()
    const last = this.current
    this.current = reactive(next)
    if (!Object.is(last, this.current)) notify(this, last, this.current)
  }
}

/**
 * A property that is computed from an import. If that is state, it follows. It may as well be a mere
 * starting value, so it can also be assigned, which holds until what it read changes.
 */
export function follower(derive: () => unknown): Signal {
  return new Follower(() => reactive(derive())).start()
}

/** Turns the signals in an object or array literal into properties that always give their values. */
export function liveObject<T extends object>(literal: T): T {
  for (const [key, { value }] of Object.entries(Object.getOwnPropertyDescriptors(literal))) {
    if (!isSignal(value)) continue
    Object.defineProperty(literal, key, {
      get: () => value.value,
      set:
        value instanceof State || value instanceof Follower
          ? (next) => value.write(next)
          : undefined,
    })
  }
  return reactive(literal)
}
