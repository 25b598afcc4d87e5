/** Objects that have no proxy, and are followed as a whole by whoever gets hold of one. */
import { observer, Source, track } from '../reactivity/graph.js'
import { setFollow } from '../reactivity/reading.js'

export interface InPlace extends Source {
  /** Only of an instance: what a write goes through, and what looks for new fields. */
  editor?: object
  refresh?(): void
}

/** Built-in objects, and instances of reactive classes, for which it is their set of keys. */
export const inPlace = new WeakMap<object, InPlace>()

function follow(value: unknown): void {
  const source = observer && inPlace.get(value as object)
  if (source) track(source)
}

export function holdInPlace(value: object, source: InPlace): void {
  inPlace.set(value, source)
  setFollow(follow)
}

export function tagOf(value: unknown): string {
  return Object.prototype.toString.call(value)
}

/** Takes in a `Date` and the like. A URL and its parameters change together, as arrays over one buffer do. */
export function holdBuiltIn(value: object): void {
  if (!/ (Date|URL|URLSearchParams|FormData|DataView|\w+Array)]/.test(tagOf(value))) return
  const shared = (value as URL).searchParams || (value as Uint8Array).buffer || value
  const source = inPlace.get(shared) || new Source()
  holdInPlace(shared, source)
  holdInPlace(value, source)
}
