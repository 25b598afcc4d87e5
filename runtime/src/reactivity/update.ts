/** An update, such as `n++`, starts from the current value and depends on nothing. */
import { EFFECT, observer, setUpdater } from './graph.js'
import { withRecorder, recorder } from './reading.js'

/** Fetches the starting value of an update. */
export function peek<T>(read: () => T): T {
  const outer = setUpdater(observer)
  try {
    return withRecorder(undefined, read)
  } finally {
    setUpdater(outer)
  }
}

/** Stands in for a signal or an object, one of whose properties is about to be updated. */
export function current<T extends object>(holder: T): T {
  if (!observer && !recorder) return holder
  const fields = holder as Record<PropertyKey, unknown>
  return new Proxy({} as T, {
    get: (_, key) => peek(() => fields[key]),
    set: (_, key, value) => ((fields[key] = value), true),
  })
}

/** The read in `id = id + 1`. An effect follows it, and to a memo or view it is a counter. */
export function counted<T>(read: () => T): T {
  return observer && !(observer.flags & EFFECT) ? peek(read) : read()
}
