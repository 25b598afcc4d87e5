import type { Signal } from '../reactivity/graph.js'
import { guarded } from '../reactivity/guarded.js'
import { memo } from '../reactivity/memo.js'
import { State } from '../reactivity/state.js'
import { reactive } from './reactive.js'

export class ObjectState<T> extends State<T> {
  constructor(initial: T) {
    super(reactive(initial))
  }

  override write(next: T): void {
    super.write(reactive(next))
  }
}

/** State whose plain objects are reactive at any depth. */
export function objectState<T>(initial?: T): State<T> {
  return new ObjectState(initial as T)
}

export function objectMemo<T>(derive: () => T): Signal<T> {
  return memo(() => reactive(derive()))
}

export function objectGuarded<T>(derive: () => T): Signal<T> {
  return guarded(() => reactive(derive()))
}
