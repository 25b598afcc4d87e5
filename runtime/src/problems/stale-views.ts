/**
 * Finds views that show something which has changed without waking them. Development code says what
 * it reads while a view or memo runs. That is compared from time to time, and nothing is run again.
 */
import { isObject, isRaw, unwrap } from '../deep/registry.js'
import { DISPOSED, EFFECT, type Link, MEMO, observer, STALE, untrack } from '../reactivity/graph.js'
import type { Observer } from '../reactivity/observer.js'
import type { Owner } from '../reactivity/owner.js'
import { isSignal } from '../reactivity/signal.js'
import { warn } from './describe.js'
import {
  type End,
  holderOf,
  sight,
  sightFields,
  type Sighting,
  sightKey,
  sightPath,
  sightWhole,
} from './sightings.js'
import { overlaps, usesOf } from './source-text.js'

/** One expression of the user's, as one run saw it. */
interface Reading {
  code: string
  line: string
  sightings: Sighting[]
  /** For a function whose own variables cannot be seen: what it reads, and the last read before it. */
  hidden?: { family: unknown; paths: string[]; after: Link | undefined }
  isSuspect?: boolean
}

/** So that a memo which loops over much data stays fast. */
const MOST_READINGS = 100
/** After any activity, how long to wait before each check. Then they stop until the next. */
const PAUSES = [20, 20, 60, 200, 700, 2000, 7000]
const ACTIVITIES = ['click', 'input', 'change', 'keydown', 'keyup', 'pointerup', 'submit']
/** Taken at the start, so that a test's fake timers do not see the checks. */
const timers = { start: globalThis.setTimeout, stop: globalThis.clearTimeout }

const running = new WeakMap<Observer, Reading[]>()
const finished = new Map<Observer, Reading[]>()
/** By place, the object whose key is about to be computed. */
const indexed = new Map<string, { reading: Reading; object: object }>()
/** The readings of hidden variables, by the object or file whose functions share those. */
const families = new Map<unknown, Set<Reading>>()
let timer: ReturnType<typeof setTimeout> | undefined
let step = PAUSES.length

function addReading(code: string, line: string): Reading | undefined {
  if (!observer || observer.flags & EFFECT) return undefined
  if (!running.has(observer)) running.set(observer, [])
  const readings = running.get(observer)!
  if (readings.length === MOST_READINGS) return undefined
  readings.push({ code, line, sightings: [] })
  return readings.at(-1)
}

/** The object or function that a path ends in. A bare function belongs with the others of its file. */
function endOf(root: unknown, code: string, sightings: Sighting[], file?: string) {
  if (file)
    return typeof root === 'function' ? { family: file, end: { object: root, code: root } } : {}
  const keys = code
    .replace(/[([].*/, '')
    .split('.')
    .slice(1)
  let end: End | undefined
  try {
    end = untrack(() => sightPath(root, keys, sightings))
  } catch {
    // A window of another origin, say, refuses to be looked at.
  }
  return { family: end && unwrap(end.object), end }
}

/**
 * Goes around the start of an expression. `code` is the whole of it: `a.b`, `a.b()`, `a.b[…]` or
 * `a.get(…)` where `watchedKey` follows, and `a.b[*]` where all that is in it is read.
 */
export function watched<T>(root: T, code: string, line: string, file?: string): T {
  const reading = addReading(code, line)
  if (reading) read(reading, isSignal(root) ? untrack(() => root.value) : root, file)
  else if (families.size > 0 && code.endsWith('()')) noteCall(root, code, file)
  return root
}

function read(reading: Reading, root: unknown, file?: string): void {
  const { code, line } = reading
  // Whoever calls `raw` has said that changes in place are not to be followed.
  if (isObject(root) && isRaw(root) && code.split('.').length === 2 && !code.endsWith('()')) return

  const { family, end } = endOf(root, code, reading.sightings, file)
  if (end?.code) {
    if (!file) reading.sightings.push(...untrack(() => sightFields(end.object, end.code!)))
    const paths = usesOf(end.code).read.filter((path) => !/^this\.[^#]/.test(path))
    reading.hidden = { family, paths, after: observer!.lastSource }
  } else if (end && code.endsWith('[*]')) {
    reading.sightings.push(untrack(() => sightWhole(holderOf(end.object))))
  } else if (end && code.includes('…')) {
    indexed.set(line + code, { reading, object: holderOf(end.object) })
  }
}

export function watchedKey<T>(key: T, code: string, line: string): T {
  const waiting = observer && indexed.get(line + code)
  if (!waiting) return key
  indexed.delete(line + code)
  if (!isObject(key) || code.endsWith(')'))
    waiting.reading.sightings.push(sightKey(waiting.object, key))
  return key
}

/** For a closure's variable or an import. `read` only names it. */
export function watchedVariable<T>(read: () => T, code: string, line: string): T {
  addReading(code, line)?.sightings.push(sight(() => [read()]))
  return read()
}

/** A call from a handler or an effect may change what another function of its family has shown. */
function noteCall(root: unknown, code: string, file?: string): void {
  const { family, end } = endOf(root, code, [], file)
  for (const reading of (end?.code && families.get(family)) || []) {
    if (!overlaps(usesOf(end!.code!).changed, reading.hidden!.paths)) continue
    reading.sightings.push(() => true)
    wake()
  }
}

/** Whether a run read nothing reactive after some link, apart from the method that it called. */
function readsNothingAfter(run: Observer, { code, hidden }: Reading): boolean {
  let link = hidden!.after ? hidden!.after.nextSource : run.sources
  for (; link && hidden!.after !== run.lastSource; link = link.nextSource) {
    if (typeof link.key !== 'string' || !code.includes(`.${link.key}`)) return !run.lastSource
    if (link === run.lastSource) break
  }
  return true
}

function forget(run: Observer): void {
  for (const reading of finished.get(run) ?? []) {
    const family = reading.hidden && families.get(reading.hidden.family)
    if (family?.delete(reading) && family.size === 0) families.delete(reading.hidden!.family)
  }
  finished.delete(run)
}

/** At the end of a run. What the run has changed itself is a cache or a counter. */
export function settleSightings(run: Observer): void {
  const readings = running.get(run)
  forget(run)
  if (!readings) return
  running.delete(run)
  for (const reading of readings) {
    reading.sightings = reading.sightings.filter((hasChanged) => !hasChanged())
    if (!reading.hidden || !readsNothingAfter(run, reading)) continue
    const { family } = reading.hidden
    families.set(family, (families.get(family) ?? new Set()).add(reading))
  }
  finished.set(run, readings)
  wake()
}

function hasEnded(scope: Owner | undefined): boolean {
  while (scope && !(scope.flags & DISPOSED)) scope = scope.parent
  return !!scope
}

/** Whether it is a view, or a memo that leads to one. */
function isShown(run: Observer): boolean {
  const found = new Set([run])
  // The loop also reaches what it adds.
  for (const { flags, readers } of found) {
    if (!(flags & (MEMO | EFFECT))) return true
    for (let link = readers; link; link = link.nextReader) found.add(link.observer)
  }
  return false
}

/** A change has to be seen twice, since whoever made it may be about to announce it. */
function check(): void {
  let hasSuspect = false
  for (const [run, readings] of finished) {
    if (hasEnded(run)) forget(run)
    else if (!(run.flags & STALE)) {
      const stale = readings.find(({ sightings }) => sightings.some((hasChanged) => hasChanged()))
      if (!stale || !isShown(run)) continue
      hasSuspect ||= !stale.isSuspect
      if (stale.isSuspect) {
        warn('stale-view', stale.code.replace('[*]', ''), stale.line, run)
        forget(run)
      }
      stale.isSuspect = true
    }
  }
  wait(hasSuspect ? 0 : step + 1)
}

function wait(nextStep: number): void {
  const { start, stop } = timers
  stop(timer)
  step = nextStep
  if (step >= PAUSES.length || finished.size === 0) return void (step = PAUSES.length)
  timer = start(check, PAUSES[step])
  ;(timer as { unref?(): void }).unref?.()
}

function wake(): void {
  if (step === PAUSES.length) {
    for (const type of ACTIVITIES) globalThis.addEventListener?.(type, wake, true)
  }
  // A check that is near stays, or steady activity would put it off for ever.
  if (step > 1) wait(0)
  else step = 0
}
