/**
 * Finds views that show something which has changed without waking them. What they have read is
 * compared from time to time, and none of the user's code is run again.
 */
import { DISPOSED, EFFECT, type Link, MEMO, STALE } from '../reactivity/graph.js'
import type { Observer } from '../reactivity/observer.js'
import type { Owner } from '../reactivity/owner.js'
import { Connection } from '../reactivity/store.js'
import { warn } from './describe.js'
import { families, type Reading, takeReadings } from './readings.js'
import { linksOf } from './running.js'

interface Watch {
  readings: Reading[]
  /** A change has to be seen twice, since whoever made it may be about to announce it. */
  isSuspect: boolean
}

/** After any activity, how long to wait before each check. Then they stop until the next. */
const PAUSES = [20, 20, 60, 200, 700, 2000, 7000]
const ACTIVITIES = ['click', 'input', 'change', 'keydown', 'keyup', 'pointerup', 'submit']
/** Taken at the start, so that a test's fake timers do not see the checks. */
const { setTimeout: startTimer, clearTimeout: stopTimer } = globalThis

const watches = new Map<Observer, Watch>()
let timer: ReturnType<typeof setTimeout> | undefined
let step = PAUSES.length

/** Whether a call read nothing reactive, apart from its own method. */
function isOpaque({ code, call }: Reading, links: Link[]): boolean {
  const later = links.slice(links.indexOf(call!.after!) + 1)
  return later.every(({ key }) => typeof key === 'string' && code.includes(`.${key}`))
}

function forget(run: Observer): void {
  for (const reading of watches.get(run)?.readings ?? []) {
    const family = families.get(reading.call?.family)
    if (family?.delete(reading) && family.size === 0) families.delete(reading.call!.family)
  }
  watches.delete(run)
}

/** At the end of a run. */
export function settleReadings(run: Observer): void {
  const readings = takeReadings(run)
  forget(run)
  if (!readings) return
  const links = linksOf(run)
  // A store says itself when it has changed.
  if (links.some(({ source }) => source instanceof Connection)) return

  for (const reading of readings) {
    // What the run has changed itself is a cache or a counter.
    reading.sightings = reading.sightings.filter((sighting) => !sighting())
    if (!reading.call || !isOpaque(reading, links)) continue
    const { family } = reading.call
    families.set(family, (families.get(family) ?? new Set()).add(reading))
  }
  watches.set(run, { readings, isSuspect: false })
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

/** Says whether it has become a suspect. */
function checkWatch(run: Observer, watch: Watch): boolean {
  const stale = watch.readings.find(({ sightings }) => sightings.some((sighting) => sighting()))
  if (!stale || !isShown(run)) return false
  if (!watch.isSuspect) return (watch.isSuspect = true)
  warn(stale.problem, stale.code.replace('[*]', ''), stale.line, run)
  forget(run)
  return false
}

function check(): void {
  let hasSuspect = false
  for (const [run, watch] of watches) {
    if (hasEnded(run)) forget(run)
    else if (!(run.flags & STALE) && checkWatch(run, watch)) hasSuspect = true
  }
  wait(hasSuspect ? 0 : step + 1)
}

function wait(nextStep: number): void {
  stopTimer(timer)
  step = watches.size > 0 ? nextStep : PAUSES.length
  if (step === PAUSES.length) return
  timer = startTimer(check, PAUSES[step])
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
