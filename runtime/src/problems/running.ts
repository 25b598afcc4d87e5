/** Effects, memos and statements that do something other than their author expects, as they run. */
import { holdsView } from '../blocks/view.js'
import { ObjectSource } from '../deep/object.js'
import { entryOf, isCollection, isObject, unwrap } from '../deep/registry.js'
import {
  clock,
  DISPOSED,
  EFFECT,
  type Link,
  MEMO,
  observer,
  owner,
  type Source,
  STALE,
  untrack,
} from '../reactivity/graph.js'
import type { Observer } from '../reactivity/observer.js'
import { State } from '../reactivity/state.js'
import { warn } from './describe.js'

/** What is known of an effect, or of an awaited constant. */
interface History {
  line: string
  /** Its own code has no update, so any that it makes is a helper's. */
  onlyCalls: boolean
  endedAt: number
  updated: Set<Source>
  /** The variables that its last run both updated and followed. */
  counters: Set<Source>
  values: unknown[]
  /** How many runs in a row have seen the same values, and were woken before their work was over. */
  echoes: number
}

const ECHO_LIMIT = 2
const histories = new WeakMap<Observer, History>()
/** What the current run is waiting for. */
const awaited = new WeakMap<Observer, Promise<unknown>[]>()
/** The constants that are being computed for a second time or later. */
const remade = new WeakMap<Observer, { name: string; line: string }>()

/** Goes around the call that creates an effect or an awaited constant. */
export function checkEffect<T>(line: string, onlyCalls: boolean, create: () => T): T {
  const result = create()
  const [updated, counters] = [new Set<Source>(), new Set<Source>()]
  const history = { line, onlyCalls, endedAt: 0, updated, counters, values: [], echoes: 0 }
  if (owner?.child) histories.set(owner.child as Observer, history)
  return result
}

export function updated(source: Source): void {
  histories.get(observer!)?.updated.add(source)
  warnIfRemade()
}

export function mutated(method: string): void {
  if (!observer || observer.flags & EFFECT) return
  if (observer.flags & MEMO) warnIfRemade()
  else if (/^(sort|reverse)$/.test(method) && !histories.has(observer)) warn('view-writes', method)
}

function warnIfRemade(): void {
  const constant = remade.get(observer!)
  if (constant) warn('const-writes-again', constant.name, constant.line)
}

export function waits(waiting: Observer, value: unknown): void {
  if (value instanceof Promise) awaited.set(waiting, [...(awaited.get(waiting) ?? []), value])
}

/** What the run that is ending has read. */
export function linksOf({ sources, lastSource }: Observer): Link[] {
  const links = []
  for (let link = lastSource && sources; link; link = link.nextSource) {
    links.push(link)
    if (link === lastSource) break
  }
  return links
}

/** What was read, as far as that shows without calling anything. Objects all look the same. */
function valueAt({ source, key }: Link): unknown {
  let value: unknown = 'current' in source ? source.current : source.changedAt
  if (source instanceof ObjectSource) {
    const target = source.original
    if (isCollection(target)) return source.changedAt
    if (typeof key !== 'string') return Object.keys(target).length
    value = Object.getOwnPropertyDescriptor(target, key)?.value
  }
  return isObject(value) || value
}

function checkEchoes(running: Observer, history: History, links: Link[]): void {
  const { runId } = running
  const values = links.map(valueAt)
  const last = history.values
  const isSame = values.length === last.length && values.every((value, i) => value === last[i])
  const promise = awaited.get(running)?.at(-1)
  history.values = values
  awaited.delete(running)
  if (!isSame || !promise) return void (history.echoes = 0)

  const onSettled = () => {
    const isWoken = runId !== running.runId || running.flags & STALE
    history.echoes = isWoken && !(running.flags & DISPOSED) ? history.echoes + 1 : 0
    if (history.echoes >= ECHO_LIMIT) warn('wakes-itself', undefined, history.line, running)
  }
  promise.then(onSettled, () => (history.echoes = 0))
}

function checkCounters(running: Observer, history: History, links: Link[]): void {
  const sources = links.map(({ source }) => source)
  const changed = sources.filter(({ changedAt }) => changedAt > history.endedAt)
  if (changed.length > 0 && changed.every((source) => history.counters.has(source))) {
    warn('follows-counter', undefined, history.line, running)
  }
  const isCounter = (source: Source) => source instanceof State && history.updated.has(source)
  history.counters = new Set(sources.filter(isCounter))
  history.updated.clear()
  history.endedAt = clock
}

export function checkRun(running: Observer): void {
  const history = histories.get(running)
  if (!history) return void awaited.delete(running)
  const links = linksOf(running)
  checkEchoes(running, history, links)
  if (history.onlyCalls) checkCounters(running, history, links)
}

/** Goes around the function that computes a constant. */
export function checkMemo<T>(name: string, line: string, derive: () => T): () => T {
  let made: { value: object; at: number } | undefined
  return () => {
    const running = observer!
    const source = made && entryOf(made.value)
    if (source instanceof ObjectSource && source.changedAt > made!.at) {
      warn('const-loses-changes', name, line)
    }
    const value = derive()
    remade.set(running, { name, line })
    made = isObject(value) && !entryOf(value) ? { value, at: clock } : undefined
    return value
  }
}

/** Goes around an expression whose value nothing uses. `isEffect`: a cleanup could have been meant. */
export function checkDropped<T>(value: T, line: string, isEffect?: boolean): T {
  // A function with properties is more likely a library's object, returned for chaining.
  if (typeof value === 'function' && isEffect && Object.keys(value).length === 0) {
    warn('function-dropped', undefined, line)
  }
  if (untrack(() => holdsView(unwrap(value)))) warn('view-dropped', undefined, line)
  return value
}

/** Goes around a call that is a statement in an effect. */
export function checkStarted<T>(value: T): T {
  if (observer) waits(observer, value)
  return value
}
