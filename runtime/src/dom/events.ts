import { DISPOSED, owner } from '../reactivity/graph.js'
import type { Owner } from '../reactivity/owner.js'
import { isMoving } from './moving.js'
import { noteEvent } from './dispatch.js'

export type Handler = (this: EventTarget, event: Event) => unknown

/** Told of each event before its first handler, in an app that has handlers which can change. */
let onEvent: ((event: Event) => void) | undefined

export function setOnEvent(hook: typeof onEvent): void {
  onEvent = hook
}

/** Takes over the calling of listeners, in an app that also has React's. */
interface Relay {
  /** A listener for edits has no type. */
  added(target: EventTarget, type: string | undefined, listener: Listener, capture?: true): void
  takes(listener: Listener, event: Event): boolean
}

export let relay: Relay | undefined

export function setRelay(hooks: Relay): void {
  relay = hooks
}

/** A native listener whose handler can be exchanged, and whose errors go to the nearest boundary. */
export class Listener implements EventListenerObject {
  readonly scope: Owner = owner!

  constructor(public handler: Handler | undefined) {}

  handleEvent(event: Event): void {
    onEvent?.(event)
    noteEvent(event)
    const { handler, scope } = this
    // Removing or moving a focused element fires `blur`, which is none of its component's business.
    if (!relay?.takes(this, event) && handler && !isMoving && !(scope.flags & DISPOSED)) {
      scope.attempt(() => handler.call(event.currentTarget!, event))
    }
  }
}

/** Listens with a handler that never changes. */
export function on(target: EventTarget, type: string, handler?: Handler, capture?: true): Listener {
  const listener = new Listener(handler)
  target.addEventListener(type, listener, capture)
  relay?.added(target, type, listener, capture)
  return listener
}
