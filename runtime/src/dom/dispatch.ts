/**
 * A real event runs microtasks between its listeners. The page must not change in those, so an update
 * waits for the event to have been everywhere.
 */
import { setDelay } from '../reactivity/scheduler.js'

/** The outermost event that a handler has been called for. It is over once it has no phase. */
export let currentEvent: Event | undefined
/** Its end, once something waits for that, and what checks whether it has come. */
let end: Promise<unknown> | undefined
let check: (() => unknown) | undefined

/** After a click, the browser goes on to submit a form or to tick a box, which must still be there. */
const isActive = (node: Partial<HTMLInputElement & HTMLLabelElement>) =>
  node.form || node.control || node.checked != null

/** Nothing if the event is over. Any other code may stop it, so there is a timer too. */
export function endOfEvent(): Promise<unknown> | undefined {
  const event = currentEvent!
  if (!event.eventPhase) return undefined
  return (end ||= new Promise((resolve) => {
    const path = event.composedPath()
    setTimeout(resolve)
    if (event.type === 'click' && (path as object[]).some(isActive)) return
    path.at(-1)!.addEventListener(event.type, resolve, { once: true })
    check = () => (event.cancelBubble || (!event.bubbles && event.eventPhase > 1)) && resolve(event)
    check()
  }))
}

/** Called before each handler. */
export function noteEvent(event: Event): void {
  if (!currentEvent || !currentEvent.eventPhase) {
    currentEvent = event
    end = check = undefined
  }
  setDelay(endOfEvent)
  if (check) queueMicrotask(check)
}
