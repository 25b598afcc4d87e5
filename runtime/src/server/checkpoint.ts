/** What a module has after an `await` at its top level, which no render can wait for again. */
import { reactive } from '../deep/reactive.js'
import { isObject, isPlain, Observable, unwrap } from '../deep/registry.js'
import { ObjectState } from '../deep/signals.js'
import { snapshot } from '../deep/snapshot.js'
import { isSignal } from '../reactivity/signal.js'
import { State } from '../reactivity/state.js'
import { facadeFor } from './facade.js'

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

/** Replaces objects, at any depth of the arrays and plain objects in `data`. */
function replaceParts(data: object, replacements: Map<unknown, unknown>): void {
  const found = new Set([data])
  // The loop also reaches what it adds.
  for (const holder of found) {
    for (const [name, part] of Object.entries(holder)) {
      if (replacements.has(part)) Reflect.set(holder, name, replacements.get(part))
      if (isObject(part) && isPlain(part)) found.add(part)
    }
  }
}

const isData = (value: unknown) =>
  isObject(value) && (isPlain(value) || value instanceof Observable) && !Object.isFrozen(value)

const contentOf = (value: unknown) => (isSignal(value) ? value.value : value)

/**
 * Gives what brings a render's values to the present ones. It has the earlier ones already, and
 * those are left alone unless `hasChanged`, since what cannot be copied would be shared.
 */
export function checkpointOf(
  earlier: unknown[],
  added: unknown[],
  hasChanged: boolean,
): (values: unknown[]) => void {
  const start = earlier.length
  const isWanted = (value: unknown, index: number) =>
    index >= start || (hasChanged && (value instanceof State || isData(value)))
  const wanted = [...earlier, ...added].flatMap((value, index) =>
    isWanted(value, index) ? { index, value, facade: facadeFor(contentOf(value)) } : [],
  )
  // In one piece, so that two names for one object stay that.
  const kept = snapshot(wanted.map(({ value }) => contentOf(value)))

  return (values) => {
    const copies = snapshot(kept)
    const ownByCopy = new Map<unknown, unknown>()
    wanted.forEach(({ index, value, facade }, position) => {
      const isRefilled = index < start && !isSignal(value)
      const own = isRefilled ? values[index] : facade
      if (own && !ownByCopy.has(copies[position])) ownByCopy.set(copies[position], own)
    })
    const contents = [...copies]
    replaceParts(contents, ownByCopy)

    wanted.forEach(({ index, value }, position) => {
      const [own, content] = [values[index], contents[position]]
      if (index >= start)
        values[index] = isSignal(value) ? new ObjectState(content) : reactive(content)
      else if (own instanceof State) own.write(content)
      else refill(own as object, copies[position] as object)
    })
  }
}
