/**
 * Who reads what. A write pushes flags down the graph and computes nothing; a read pulls the values
 * that it needs. Neither recurses, so a long chain of memos cannot overflow the stack.
 */
import { development } from '../problems/problem.js'
import type { Observer } from './observer.js'
import type { Owner } from './owner.js'
import { renders } from './renders.js'

/** Something it read has changed. */
export const DIRTY = 1
/** A memo it read may have changed. */
export const CHECK = 2
export const STALE = DIRTY | CHECK
/** It was woken by `x = x`: objects that look the same have changed inside. */
export const FORCED = 4
export const RUNNING = 8
export const DISPOSED = 16
/** It runs in the next batch even when nobody reads it. */
export const EAGER = 32
/** A `$:` effect, which waits for the DOM. */
export const EFFECT = 64
export const MEMO = 128
/** A memo whose last run threw. */
export const FAILED = 256
/** The source of a `Map` or a `Set`. */
export const COLLECTION = 512

/**
 * Anything in the graph. No value of a user is one, which is how signals are told from values.
 *
 * V8 discards the code that it optimised for a class along with the last instance of it, and with
 * that the code of the graph itself. So a class whose instances come and go in numbers keeps a `blank`.
 */
export class Vertex {
  flags = 0
}

/** What compiled code holds for a state, a memo or a prop. */
export interface Signal<T = unknown> {
  readonly value: T
  /** With a key, the reader is woken only when the value becomes that key or stops being it. */
  read(key?: unknown): T
}

export type MaybeSignal<T = unknown> = T | Signal<T>

export class Source extends Vertex {
  readers: Link | undefined = undefined
  lastReader: Link | undefined = undefined
  /** The latest run that read it, and with which key. Repeated reads then cost no link. */
  readIn = 0
  readKey: unknown = undefined
  changedAt = 0
  /** Called when the last reader has gone. */
  release?(): void
}

/** One read. It is in two lists: the source's readers and the observer's sources. */
export interface Link {
  source: Source
  observer: Observer
  /** The part of the source that was read; `undefined` for all of it. */
  key: unknown
  nextSource: Link | undefined
  previousReader: Link | undefined
  nextReader: Link | undefined
}

/** Whatever is created now ends with this. */
export let owner: Owner | undefined
/** Whatever is read now wakes this. */
export let observer: Observer | undefined
/** Counts changes. */
export let clock = 0
/** The observer that is fetching the starting value of an update. */
let updater: Observer | undefined

export function setUpdater(next: Observer | undefined): Observer | undefined {
  const outer = updater
  updater = next
  return outer
}

export function enter(nextOwner: Owner | undefined, nextObserver?: Observer): void {
  owner = nextOwner
  observer = nextObserver
}

/** Calls `action` under another owner, depending on nothing that it reads. */
export function within<T>(scope: Owner | undefined, action: () => T): T {
  const outerOwner = owner
  const outerObserver = observer
  enter(scope)
  try {
    return action()
  } finally {
    enter(outerOwner, outerObserver)
  }
}

/** Calls `read` without depending on what it reads. */
export function untrack<T>(read: () => T): T {
  return within(owner, read)
}

/** Records a read, and says whether that took a new link. */
export function track(source: Source, key?: unknown): boolean {
  const reader = observer
  if (!reader) return false
  if (updater && updater === reader) return skip(source, key)
  if (source.readIn === reader.runId && (source.readKey === key || source.readKey === undefined)) {
    return false
  }
  source.readIn = reader.runId
  source.readKey = key

  // A run mostly reads what the one before it read, in the same order.
  const previous = reader.lastSource
  const next = previous ? previous.nextSource : reader.sources
  if (next && next.source === source && next.key === key) {
    reader.lastSource = next
    return false
  }

  const last = source.lastReader
  const link: Link = {
    source,
    observer: reader,
    key,
    nextSource: next,
    previousReader: last,
    nextReader: undefined,
  }
  if (previous) previous.nextSource = link
  else reader.sources = link
  if (last) last.nextReader = link
  else source.readers = link
  reader.lastSource = source.lastReader = link
  return true
}

/**
 * A memo or view that takes the next number from a counter (`id++; return id`) does not follow that
 * counter at all, or each new id would change all the earlier ones.
 */
function skip(source: Source, key: unknown): false {
  development?.updated(source)
  if (updater!.flags & EFFECT) return false
  mute(source, key)
  source.readIn = updater!.runId
  source.readKey = key
  return false
}

/** Takes a link, and those after it in its observer, away from their sources. */
export function unlink(link: Link | undefined): void {
  for (; link; link = link.nextSource) {
    const { source, previousReader, nextReader } = link
    if (nextReader) nextReader.previousReader = previousReader
    else source.lastReader = previousReader
    if (previousReader) previousReader.nextReader = nextReader
    else if (!(source.readers = nextReader) && source.release) source.release()
    link.previousReader = link.nextReader = undefined
  }
}

const unmarked: Observer[] = []

/** Wakes those that read all of the source, and those that read it with one of two keys. */
export function notify(source: Source, key?: unknown, otherKey?: unknown, flag = DIRTY): void {
  source.changedAt = ++clock
  renders?.noteChange(source)
  for (let link = source.readers; link; link = link.nextReader) {
    if (link.key !== undefined && link.key !== key && link.key !== otherKey) continue
    let reader: Observer | undefined = link.observer
    const { flags } = reader
    // A memo changes while it is being pulled, and the one who pulls gets the new value anyway.
    if (source.flags & MEMO && (flags & (RUNNING | STALE)) === RUNNING) continue
    reader.flags |= flag
    if (flags & STALE) continue

    for (; reader; reader = unmarked.pop()) {
      if (reader.flags & (EAGER | EFFECT)) reader.schedule()
      for (let below = reader.readers; below; below = below.nextReader) {
        if (below.observer.flags & STALE) continue
        below.observer.flags |= CHECK
        unmarked.push(below.observer)
      }
    }
  }
}

/** Keeps what the running code has read of a source so far from waking it. */
export function mute(source: Source, key?: unknown): void {
  for (let link = observer && source.readers; link; link = link.nextReader) {
    // No write has a link as its key.
    if (link.observer === observer && link.key === key) link.key = link
  }
}

/** How many memos may be computing inside one another before the stack is in danger. */
const NESTING_LIMIT = 100
let nesting = 0

/** Runs an observer if something it read has really changed. */
export function refresh(node: Observer): void {
  // Deep down, every earlier source is computed first, so that the run finds nothing to pull.
  const isDeep = ++nesting > NESTING_LIMIT
  let path: Link[] | undefined
  let link = node.sources
  try {
    for (;;) {
      node.flags |= RUNNING
      while (link && (isDeep || !(node.flags & DIRTY))) {
        const { source } = link
        if (source.flags & STALE && !(source.flags & RUNNING)) {
          ;(path ||= []).push(link)
          node = source as Source & Observer
          node.flags |= RUNNING
          link = node.sources
        } else {
          link = link.nextSource
        }
      }
      node.flags &= ~(RUNNING | CHECK)
      if (node.flags & DIRTY) node.run()

      link = path && path.pop()
      if (!link) return
      node = link.observer
      link = link.nextSource
    }
  } finally {
    nesting--
  }
}
