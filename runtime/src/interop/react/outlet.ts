import { createElement, type ReactNode, useSyncExternalStore } from 'react'
import { createPortal, flushSync } from 'react-dom'
import { createRoot } from 'react-dom/client'

/**
 * The place in a React tree from which the React content below an Alef component is rendered. That
 * content goes through portals, and so keeps the context, boundaries and Suspense around this place.
 */
export class Outlet {
  private readonly portals = new Map<number, ReactNode>()
  private readonly listeners = new Set<() => void>()
  private list: ReactNode[] | undefined

  show(id: number, content: ReactNode, container: Element): void {
    this.portals.set(id, createPortal(content, container, String(id)))
    this.changed()
  }

  hide(id: number): void {
    if (this.portals.delete(id)) this.changed()
  }

  readonly read = (): ReactNode[] => (this.list ??= [...this.portals.values()])

  readonly subscribe = (listener: () => void): (() => void) => {
    this.listeners.add(listener)
    return () => this.listeners.delete(listener)
  }

  private changed(): void {
    this.list = undefined
    for (const listener of this.listeners) listener()
  }
}

/** React renders a store's changes at once, so the two libraries agree in every frame. */
export function Portals({ outlet }: { outlet: Outlet }): ReactNode {
  return useSyncExternalStore(outlet.subscribe, outlet.read, outlet.read)
}

let shared: Outlet | undefined

/** For React content that has no React above it. */
export function sharedOutlet(): Outlet {
  if (!shared) {
    const portals = createElement(Portals, { outlet: (shared = new Outlet()) })
    const root = createRoot(document.createElement('div'))
    // Not now, because React refuses `flushSync` while it is running an effect of its own.
    queueMicrotask(() => flushSync(() => root.render(portals)))
  }
  return shared
}
