import { problem } from '../problems/problem.js'
import { DISPOSED, EAGER, observer, refresh, RUNNING, STALE, within } from './graph.js'
import type { Observer } from './observer.js'
import type { Owner } from './owner.js'
import { renders } from './renders.js'

/** Higher than for effects, because a change takes one round for each level of nested lists that it passes. */
const VIEW_ROUNDS = 1000

const views: Observer[] = []
/** Missing in an app that has no effects. */
let runEffects: (() => void) | undefined
let batch: Promise<void> | undefined
/** An update is under way. */
export let isHeld = false
/** Gives what a batch has to wait for, if there is anything. */
let delay: (() => Promise<unknown> | undefined) | undefined

export function setDelay(hook: typeof delay): void {
  delay = hook
}

/** Told of each view and effect that is woken, in an app that has React to keep in step. */
export let onWake: ((node: Observer) => void) | undefined

export function setOnWake(hook: typeof onWake): void {
  onWake = hook
}

export const hasWaitingViews = (): boolean => views.length > 0

/** Missing in an app that has none. */
let callbacks: Set<() => void> | undefined

/** The functions to call whenever the DOM has caught up, before any effect sees it. */
export const afterViews = (): Set<() => void> => (callbacks ||= new Set())

/** Missing in an app that defers nothing. */
let deferred: (() => void)[] | undefined

/** For a view that is updating: calls `action` once no other view has anything left to do. */
export function afterOtherViews(action: () => void): void {
  ;(deferred ||= []).push(action)
}

export function enqueue(node: Observer): void {
  if (renders?.owns(node)) return
  views.push(node)
  requestBatch()
  onWake?.(node)
}

export function enqueueEffects(run: () => void): void {
  runEffects = run
  requestBatch()
}

function requestBatch(): void {
  batch ||= Promise.resolve().then(() => {
    const awaited = delay && delay()
    return awaited ? awaited.then(finishBatch) : finishBatch()
  })
}

function finishBatch(): void {
  flush()
  batch = undefined
}

/** Resolves when pending updates and effects have run. */
export function tick(): Promise<void> {
  return batch || Promise.resolve()
}

/** Runs pending updates and effects now. During an update it leaves them to that update. */
export function flush(): void {
  if (isHeld || observer) return
  hold(() => {
    updateViews()
    runEffects?.()
  })
}

/** Keeps `flush` from running while the DOM is half built. */
export function hold(action: () => void): void {
  const wasHeld = isHeld
  isHeld = true
  try {
    within(undefined, action)
  } finally {
    isHeld = wasHeld
  }
}

export function updateViews(): void {
  inRounds(views, VIEW_ROUNDS, (round) => {
    round.forEach(update)
    while (deferred && deferred.length && !views.length) deferred.shift()!()
  })
  if (callbacks) for (const callback of callbacks) callback()
}

/** Runs an effect, and then brings the DOM up to date with what it wrote. */
export function updateEffect(effect: Observer): void {
  update(effect)
  if (views.length) updateViews()
}

export function inRounds<T extends Observer>(
  queue: T[],
  limit: number,
  run: (round: T[]) => void,
): void {
  for (let count = 0; queue.length; count++) {
    const round = queue.splice(0)
    if (count < limit) {
      run(round)
    } else {
      for (const node of round) node.ignoreChanges()
      round[0].fail(problem('effect-loop', round[0]))
      return
    }
  }
}

function update(node: Observer): void {
  if (!(node.flags & STALE)) return
  updateGuards(node.parent)
  if (!(node.flags & (DISPOSED | RUNNING))) refresh(node)
}

/** A condition or list goes before what is inside it, which it may be about to remove. */
export function updateGuards(scope: Owner | undefined): void {
  while (scope && !(scope.flags & STALE && scope.flags & EAGER)) scope = scope.parent
  if (scope) update(scope as Observer)
}
