/** Development code says what it reads while a view or memo runs. This notes how that looks now. */
import { isObject, isPlain, isRaw, unwrap } from '../deep/registry.js'
import { EFFECT, type Link, observer, untrack } from '../reactivity/graph.js'
import type { Observer } from '../reactivity/observer.js'
import { isSignal } from '../reactivity/signal.js'
import { State } from '../reactivity/state.js'
import {
  type End,
  holderOf,
  sight,
  type Sighting,
  sightKey,
  sightPath,
  sightWhole,
  usesOfMethod,
} from './sightings.js'
import { overlaps } from './source-text.js'

/** One expression of the user's, as one run saw it. */
export interface Reading {
  code: string
  line: string
  sightings: Sighting[]
  problem: 'stale-view' | 'stale-library'
  /** If it calls a method or a function, whose own variables cannot be looked at. */
  call?: Call
}

export interface Call {
  /** The object, or the name of the file, whose functions share those variables. */
  family: object | string
  /** What the text of the function reads. */
  paths: string[]
  /** The last thing that the run had read before the call. */
  after: Link | undefined
}

/** So that a memo which loops over much data stays fast. */
const MOST_READINGS = 100

const byRun = new WeakMap<Observer, Reading[]>()
/** By place, the object whose key is about to be computed. */
const indexed = new Map<string, { reading: Reading; object: object }>()
const keysByCode = new Map<string, string[]>()
/** The readings with a call that nothing else follows, by their family. */
export const families = new Map<unknown, Set<Reading>>()

export function takeReadings(run: Observer): Reading[] | undefined {
  const readings = byRun.get(run)
  byRun.delete(run)
  return readings
}

export function addReading(code: string, line: string): Reading | undefined {
  if (!observer || observer.flags & EFFECT) return undefined
  if (!byRun.has(observer)) byRun.set(observer, [])
  const readings = byRun.get(observer)!
  if (readings.length === MOST_READINGS) return undefined
  readings.push({ code, line, sightings: [], problem: 'stale-view' })
  return readings.at(-1)
}

function keysOf(code: string): string[] {
  if (!keysByCode.has(code))
    keysByCode.set(
      code,
      code
        .replace(/[([].*/, '')
        .split('.')
        .slice(1),
    )
  return keysByCode.get(code)!
}

function endOf(root: unknown, code: string, sightings: Sighting[], file?: string): End | undefined {
  if (file) return typeof root === 'function' ? { object: root, code: root } : undefined
  try {
    return sightPath(root, keysOf(code), sightings)
  } catch {
    // A window of another origin, say, refuses to be looked at.
    return undefined
  }
}

function note(reading: Reading, held: unknown, after: Link | undefined, file?: string): void {
  const { code, line, sightings } = reading
  const root = isSignal(held) ? held.value : held
  // Whoever calls `raw` has said that changes in place are not to be followed.
  if (isObject(root) && isRaw(root) && keysOf(code).length === 1 && !code.endsWith('()')) return

  const end = endOf(root, code, sightings, file)
  if (end?.code) {
    const { read, changed } = usesOfMethod(end.object, end.code)
    // What it changes itself is a cache or a counter, and not what it shows.
    const shown = read.filter((path) => !overlaps(changed, [path]))
    const isField = (path: string) => /^this\.[^#]/.test(path)
    for (const path of new Set(shown.filter(isField)))
      sightPath(end.object, keysOf(path), sightings)
    // A wrapper that remembers results hides which fields those come from, so all of them count,
    // unless the object is in a `let`, whose author may be announcing the changes that matter.
    const isWrapper =
      changed.length > 0 && ![...read, ...changed].some((path) => /^this\b/.test(path))
    if (isWrapper && !file && !isPlain(end.object) && !(after?.source instanceof State)) {
      sightings.push(...Object.keys(end.object).map((key) => sightKey(end.object, key)))
    }
    reading.call = {
      family: file ?? unwrap(end.object),
      paths: shown.filter((path) => !isField(path)),
      after,
    }
  } else if (end && code.endsWith('[*]')) {
    sightings.push(sightWhole(holderOf(end.object)))
  } else if (end && code.includes('…')) {
    indexed.set(line + code, { reading, object: holderOf(end.object) })
  }
}

/** A call from a handler or an effect may change what another function of its family has shown. */
function noteChanges(root: unknown, code: string, file?: string): void {
  const end = endOf(root, code, [], file)
  const readings = end?.code && families.get(file ?? unwrap(end.object))
  if (!readings) return
  const { changed } = usesOfMethod(end.object, end.code!)
  for (const { call, sightings } of readings) {
    if (overlaps(changed, call!.paths)) sightings.push(() => true)
  }
}

/**
 * Goes around the start of an expression. `code` is the whole of it: `a.b`, `a.b()`, `a.b[…]` or
 * `a.get(…)` where `watchedKey` follows, and `a.b[*]` where all that is in it is read. `file` is
 * where an imported function is from.
 */
export function watched<T>(root: T, code: string, line: string, file?: string): T {
  const reading = addReading(code, line)
  const after = observer?.lastSource
  if (reading) untrack(() => note(reading, root, after, file))
  else if (families.size > 0 && code.endsWith('()')) untrack(() => noteChanges(root, code, file))
  return root
}

export function watchedKey<T>(key: T, code: string, line: string): T {
  const waiting = observer && indexed.get(line + code)
  if (!waiting) return key
  indexed.delete(line + code)
  // As the name of a property, an object would be asked for its text.
  if (!isObject(key) || code.endsWith(')'))
    waiting.reading.sightings.push(sightKey(waiting.object, key))
  return key
}

/** For a closure's variable or an import. `read` only names it. */
export function watchedVariable<T>(read: () => T, code: string, line: string): T {
  addReading(code, line)?.sightings.push(sight(() => [read()]))
  return read()
}
