/**
 * Most rows of a list are never clicked, and `addEventListener` is a large part of making one. So a
 * row only notes its listener. When an event first heads for it, a capturing listener further up adds
 * the real one, in time for that event. Unlike delegation, this keeps every native behaviour.
 */
import { owner } from '../reactivity/graph.js'
import type { Owner } from '../reactivity/owner.js'
import { type Handler, Listener, on, relay } from './events.js'

declare module '../reactivity/owner.js' {
  interface Inherited {
    /** Set where every node is sure to be below the target of `mount`. */
    root?: { scope: Owner; target: Node }
  }
}

type Holder<T> = Record<symbol, T | undefined>

/** By event type, the key of a node's listener, and of the mark on a list whose rows are watched. */
const keys: Record<string, symbol> = {}

function attach(event: Event): void {
  const key = keys[event.type]
  for (const node of event.composedPath() as (EventTarget & Holder<Listener>)[]) {
    if (Object.hasOwn(node, key)) node.addEventListener(event.type, node[key]!)
  }
}

export function onLazily(target: EventTarget, type: string, handler?: Handler): Listener {
  const { root } = owner!.context
  if (!root || relay) return on(target, type, handler)
  const key = (keys[type] ||= Symbol())
  const list = owner!.parent as Owner & Holder<true> & { hostNode?: Node }
  if (!list[key]) {
    list[key] = true
    // The target sees into a closed shadow root, the document sees rows that a library has moved,
    // and the list's own element goes along to another document.
    for (const watcher of [root.target, root.target.ownerDocument, list.hostNode]) {
      if (watcher) watcher.addEventListener(type, attach, true)
    }
  }
  return ((target as EventTarget & Holder<Listener>)[key] = new Listener(handler))
}
