/**
 * A library may keep an array of state, and tell by identity alone whether that has changed. Then a
 * change in place reaches no view.
 */
import { ObjectSource } from '../deep/object.js'
import { partsOf } from '../deep/raw.js'
import { byProxy, isObject } from '../deep/registry.js'
import { clock, observer, type Source } from '../reactivity/graph.js'
import type { Observer } from '../reactivity/observer.js'
import { addReading } from './readings.js'

/** How far inside a library's object its options are looked for, and among how many values. */
const DEPTH = 2
const WIDTH = 500

function arraysIn(object: unknown): Set<ObjectSource> {
  const found = new Set<ObjectSource>()
  let level = [object]
  for (let depth = 0; depth < DEPTH; depth++) {
    const holders = level.filter(isObject).filter((part) => !byProxy.has(part))
    level = holders.slice(0, WIDTH).flatMap(partsOf)
    for (const part of level) {
      const source = Array.isArray(part) && byProxy.get(part)
      if (source instanceof ObjectSource) found.add(source)
    }
  }
  return found
}

function readersOf({ readers }: Pick<Source | Observer, 'readers'>): Observer[] {
  const found = []
  for (let link = readers; link; link = link.nextReader) found.push(link.observer)
  return found
}

/** Goes around what a package makes for a constant. */
export function watchedLibrary<T>(made: T, name: string, line: string): T {
  const memo = observer!
  const arrays = arraysIn(made)
  const reading = arrays.size > 0 && addReading(name, line)
  if (!reading) return made
  const madeAt = clock
  reading.problem = 'stale-library'
  for (const array of arrays) {
    const isFollowed = () => readersOf(array).some((reader) => readersOf(memo).includes(reader))
    reading.sightings.push(() => array.changedAt > madeAt && !isFollowed())
  }
  return made
}
