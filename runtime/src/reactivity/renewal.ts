/** `list = list.filter(…)` in a cleanup must not put back the list that its run saw. */
import { followDeeply } from '../deep/depth.js'
import { untrack } from './graph.js'
import { type Witness, withWitness, witness } from './reading.js'

/** Tells a witness to answer with the current value of whatever is read. */
function releasing(from: Witness): Witness {
  return {
    isOver: from.isOver,
    value: (source, key, current) => (from.wrote(source, key), current),
    contents: (source, current) => (from.wrote(source), current),
    wrote: (source, key) => from.wrote(source, key),
  }
}

/** Stands in for a signal or an object, one of whose properties is read in order to be replaced. */
export function renewed<T extends object>(holder: T): T {
  const outer = witness
  if (!outer) return holder
  return new Proxy({} as T, {
    get: (_, key) =>
      withWitness(releasing(outer), () => {
        const value = holder[key as keyof T]
        if (outer.isOver) untrack(() => followDeeply(value))
        return value
      }),
  })
}
