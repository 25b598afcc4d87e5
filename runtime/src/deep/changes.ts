/** What a write goes through, so that it is seen whatever name the object has and whatever its kind. */
import { mute, notify, observer, type Source } from '../reactivity/graph.js'
import { recorder } from '../reactivity/reading.js'
import { current } from '../reactivity/update.js'
import { type InPlace, inPlace, tagOf } from './in-place.js'
import { byProxy, isIdle, isObject, proxyOf } from './registry.js'

type Fields = Record<PropertyKey, unknown>

function sourceInPlace(value: object): InPlace | undefined {
  return inPlace.get(ArrayBuffer.isView(value) ? value.buffer : value)
}

/** Getting hold of an object to change it is no reason to run again. */
function edited(source: Source, hasChanged: boolean): void {
  mute(source)
  if (hasChanged) notify(source)
}

function editorOf(object: Fields, source: Source): object {
  return new Proxy(object, {
    get: (_, key) => object[key],
    set(_, key, next) {
      const last = object[key]
      object[key] = next
      edited(source, last !== object[key])
      return true
    },
  })
}

/**
 * Goes around an object whose property is assigned or deleted. `isApart` says that it belongs to an
 * instance which is in no state.
 */
export function changing<T>(value: T, isApart?: boolean): T {
  if (isApart || !isObject(value) || isIdle(value)) return value
  const source = sourceInPlace(value)
  if (!source) return proxyOf(value)
  return (source.editor ?? (source.readers ? editorOf(value as Fields, source) : value)) as T
}

/** The same in a pattern, as in a swap. Its values have been computed, so this is as good as after. */
export function touched<T>(value: T): T {
  const source = ArrayBuffer.isView(value) && inPlace.get(value.buffer)
  if (source) edited(source, true)
  return value
}

/** The same for `holder.n++` and the like, which read nothing. */
export function updating<T>(value: T, isApart?: boolean): T {
  if (isApart || isIdle(value)) return value
  const holder = changing(value)
  const isRead = (observer || recorder) && (holder !== value || byProxy.has(holder as object))
  return isRead ? (current(holder as object) as T) : holder
}

/** What is cheap to compare. Any other kind counts as changed by each call. */
function contentsOf(value: object): unknown {
  if (tagOf(value).includes('URL')) return `${value}`
  return (value as Date).getTime?.() ?? NaN
}

/** Goes around the receiver of a method such as `setDate`, `append` or `fill`. */
export function mutating<T>(value: T, isApart?: boolean): T {
  if (isApart || !isObject(value) || isIdle(value)) return value
  const source = sourceInPlace(value)
  return source && !source.editor ? announcing(value, source) : proxyOf(value)
}

function announcing<T extends object>(value: T, source: Source): T {
  return new Proxy(value, {
    get(_, name) {
      const method = (value as Fields)[name]
      if (typeof method !== 'function') return method
      return (...parameters: unknown[]) => {
        const before = contentsOf(value)
        const result = method.apply(value, parameters)
        edited(source, before !== contentsOf(value))
        // A later read in the same run counts again.
        source.readIn = 0
        return result
      }
    },
  })
}

/** Goes around `Object.assign` and others that return the object which they have changed. */
export function changed<T>(value: T): T {
  const source = isObject(value) && sourceInPlace(value)
  if (source && source.refresh) source.refresh()
  else if (source) edited(source, true)
  return value
}
