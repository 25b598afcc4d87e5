import { problem } from '../problems/problem.js'
import { DISPOSED, owner } from '../reactivity/graph.js'
import type { Owner } from '../reactivity/owner.js'

export type Handler = (this: EventTarget, event: Event) => unknown

/** A native listener whose handler can be exchanged, and whose errors go to the nearest boundary. */
export class Listener implements EventListenerObject {
  readonly scope: Owner = owner!

  constructor(public handler: Handler | undefined) {}

  handleEvent(event: Event): void {
    const { handler, scope } = this
    // Removing a focused element fires `blur`, which is no longer its component's business.
    if (handler && !(scope.flags & DISPOSED)) {
      scope.attempt(() => handler.call(event.currentTarget!, event))
    }
  }
}

/** Listens with a handler that never changes. */
export function on(target: EventTarget, type: string, handler?: Handler, capture?: true): Listener {
  const listener = new Listener(handler)
  target.addEventListener(type, listener, capture)
  return listener
}

/** Gives a listener its current handler, which may be missing. */
export function setHandler(listener: Listener, handler: unknown): void {
  if (handler && typeof handler !== 'function') throw problem('invalid-handler', owner, handler)
  listener.handler = (handler || undefined) as Handler | undefined
}
