import { earlyEffect } from '../reactivity/effect.js'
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
    target.addEventListener(type, listener, capture)
    return () => target.removeEventListener(type, listener, capture)
  })
  return listener
}
