import { earlyEffect } from '../reactivity/effect.js'
import { currentEvent } from './dispatch.js'
import { type Handler, Listener } from './events.js'

/** Listens on the window or the document for as long as the current view is shown. */
export function onGlobal(
  target: EventTarget,
  type: string,
  handler?: Handler,
  capture?: true,
): Listener {
  const listener = new Listener(handler)
  earlyEffect(() => {
    // The event that has brought it about is not for it.
    const cause = currentEvent?.eventPhase ? currentEvent : globalThis.event
    const listen = (event: Event) => event !== cause && listener.handleEvent(event)
    // Here browsers would otherwise not let a wheel or touch handler prevent scrolling.
    target.addEventListener(type, listen, { capture, passive: false })
    return () => target.removeEventListener(type, listen, capture)
  })
  return listener
}
