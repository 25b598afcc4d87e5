/** Keeps Alef's updates and React's in step, whichever of the two starts one. */
import { currentEvent } from '../../dom/dispatch.js'
import { Effect } from '../../reactivity/effect.js'
import type { Observer } from '../../reactivity/observer.js'
import { afterViews, hold, isHeld, setOnWake, updateViews } from '../../reactivity/scheduler.js'
import type { Outlet } from '../react/outlet.js'
import { isReactsEvent } from './events/route.js'
import { outletsOf } from './places.js'

/** React has called Alef, from its render or its commit. */
let isInReact = false
/** It has done so for Alef's views. */
export let isUpdatingViews = false
/** Outside a batch React 17 renders at once, while the write is still telling its readers. */
let isTooEarly = false
/** The outlets for which Alef has changed what React renders. */
const changed = new Set<Outlet>()

export function asPartOfReact(action: () => void): void {
  const wasInReact = isInReact
  isInReact = true
  try {
    hold(action)
  } finally {
    isInReact = wasInReact
  }
}

export function updateViewsForReact(): void {
  const was = isUpdatingViews
  isUpdatingViews = true
  updateViews()
  isUpdatingViews = was
}

/** Whether Alef's views have to stay as they are, though React renders. One event sees one page. */
export function mustWait(): boolean {
  return isTooEarly || (!!currentEvent?.eventPhase && !isReactsEvent(currentEvent))
}

/** A write to state becomes an update of React too, which batches it with any of its own. */
function wake(outlet: Outlet, node: Observer): void {
  if (isInReact) {
    outlet.invalidate()
  } else if (!isHeld && outlet.requestRender && !mustWait()) {
    isTooEarly = true
    outlet.invalidate()
    isTooEarly = !outlet.isDue
  }
  if (node instanceof Effect) outlet.collect(node)
}

function commitChanged(): void {
  if (isInReact) return
  const late = [...changed].filter((outlet) => outlet.requestRender && outlet.hasNews())
  changed.clear()
  late[0]?.commitNow(() => late.forEach((outlet) => outlet.requestRender?.()))
}

/** Has React render an outlet: as part of what it is doing, or else before Alef's effects run. */
export function renderSoon(outlet: Outlet): void {
  if (changed.size === 0) void Promise.resolve().then(commitChanged)
  changed.add(outlet)
  if (isInReact) outlet.invalidate()
}

function afterUpdate(): void {
  isTooEarly = false
  commitChanged()
}

export function keepInStep(): void {
  setOnWake((node) => {
    node.context.gathering?.noteChange()
    for (const outlet of outletsOf(node)) wake(outlet, node)
  })
  afterViews().add(afterUpdate)
}
