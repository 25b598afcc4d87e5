/**
 * Most rows of a list are never clicked, and `addEventListener` is a large part of making one. So a
 * row only notes its listener. When an event first heads for it, a capturing listener further up adds
 * the real one, in time for that event. Unlike delegation, this keeps every native behaviour.
 */
import { owner } from '../reactivity/graph.js'
import type { Owner } from '../reactivity/owner.js'
import { type Handler, Listener, on } from './events.js'

declare module '../reactivity/owner.js' {
  interface Context {
    /** Set where every node is sure to be below the target of `mount`. */
    root?: Root
  }
}

interface Root {
  scope: Owner
  target: Node
  /** The keys of the event types that are watched. */
  keys?: Record<string, symbol>
}

type Holder = EventTarget & Record<symbol, Listener | undefined>

function watch(root: Root, type: string): symbol {
  // Shared by all roots, so that nodes of any number of apps keep one shape.
  const key = Symbol.for(`alef.${type}`)
  const attach = (event: Event) => {
    for (const node of event.composedPath() as Holder[]) {
      const listener = node[key]
      if (listener) node.addEventListener(type, listener)
    }
  }
  // The target sees into a closed shadow root, and the document sees rows that a library has moved.
  for (const watcher of [root.target, root.target.ownerDocument!]) {
    watcher.addEventListener(type, attach, true)
    root.scope.onDispose(() => watcher.removeEventListener(type, attach, true))
  }
  return key
}

export function onLazily(target: EventTarget, type: string, handler?: Handler): Listener {
  const { root } = owner!.context
  if (!root) return on(target, type, handler)
  const key = ((root.keys ??= {})[type] ??= watch(root, type))
  return ((target as Holder)[key] = new Listener(handler))
}
