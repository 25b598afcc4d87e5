/** What a module has after an `await` at its top level, which no render can wait for again. */
import { reactive } from '../deep/reactive.js'
import { isObject, isPlain, Observable, unwrap } from '../deep/registry.js'
import { ObjectState } from '../deep/signals.js'
import { snapshot } from '../deep/snapshot.js'
import { isSignal } from '../reactivity/signal.js'
import { State } from '../reactivity/state.js'

/** Gives what makes another value like this one as it is now. */
function copier(value: unknown): () => unknown {
  const kept = snapshot(isSignal(value) ? value.value : value)
  return isSignal(value) ? () => new ObjectState(snapshot(kept)) : () => reactive(snapshot(kept))
}

function refill(own: object, copy: object): void {
  if (Array.isArray(own)) {
    own.length = 0
    Object.assign(own, copy)
  } else if (own instanceof Map) {
    own.clear()
    for (const [key, item] of copy as Map<unknown, unknown>) own.set(key, item)
  } else if (own instanceof Set) {
    own.clear()
    for (const item of copy as Set<unknown>) own.add(item)
  } else {
    for (const name of Object.keys({ ...unwrap(own), ...copy })) {
      const { get, value } = Object.getOwnPropertyDescriptor(unwrap(own), name) ?? {}
      // Its functions, and a getter of a plain object, stay those of this render.
      if (typeof value === 'function' || (get && !(own instanceof Observable))) continue
      if (name in copy) Reflect.set(own, name, Reflect.get(copy, name))
      else Reflect.deleteProperty(own, name)
    }
  }
}

/** Gives what makes a render's own value of a name like this one as it is now. */
function restorer(value: unknown): (own: unknown) => void {
  const isData = isObject(value) && (isPlain(value) || value instanceof Observable)
  if (!(value instanceof State || isData) || Object.isFrozen(value)) return () => {}
  const kept = snapshot(value instanceof State ? value.value : value)
  return (own) => {
    if (own instanceof State) own.write(snapshot(kept))
    else refill(own as object, snapshot(kept))
  }
}

/** Gives what brings a render's values to the present ones. Those from `start` on are new. */
export function checkpointOf(present: unknown[], start: number): (values: unknown[]) => void {
  const restorers = present.slice(0, start).map(restorer)
  const copiers = present.slice(start).map(copier)
  return (values) => {
    restorers.forEach((restore, index) => restore(values[index]))
    copiers.forEach((copy, index) => (values[start + index] = copy()))
  }
}
