/** `list = list.filter(…)` in a cleanup must not put back the list that its run saw. */
import { followDeeply } from '../deep/depth.js'
import { untrack } from './graph.js'
import { type Recorder, withRecorder, recorder } from './reading.js'

/** Tells a recorder to answer with the current value of whatever is read. */
function releasing(from: Recorder): Recorder {
  return {
    isOver: from.isOver,
    value: (source, key, current) => (from.wrote(source, key), current),
    contents: (source, current) => (from.wrote(source), current),
    wrote: (source, key) => from.wrote(source, key),
  }
}

/** Stands in for a signal or an object, one of whose properties is read in order to be replaced. */
export function renewed<T extends object>(holder: T): T {
  const outer = recorder
  if (!outer) return holder
  return new Proxy({} as T, {
    get: (_, key) =>
      withRecorder(releasing(outer), () => {
        const value = holder[key as keyof T]
        if (outer.isOver) untrack(() => followDeeply(value))
        return value
      }),
  })
}
