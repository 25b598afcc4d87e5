import { createElement, Fragment, type ReactNode } from 'react'
import { createPortal } from 'react-dom'
import type { Portal } from '../../blocks/portal.js'
import { type Effect, runInOrder } from '../../reactivity/effect.js'
import { learnFrom } from '../crossing/fibers.js'
import { outletsByContainer, outletsByWrapper } from '../crossing/places.js'
import { asPartOfReact, renderSoon, mustWait, updateViewsForReact } from '../crossing/updates.js'
import { commitNow } from './versions.js'

declare module '../../reactivity/owner.js' {
  interface Inherited {
    /** The nearest React tree above, and where Alef's errors went at that point. */
    react?: { outlet: Outlet; onError: Inherited['onError'] }
  }
}

/** What React renders for an outlet. */
export interface Output {
  /** Counts the changes that effects have to wait for. */
  revision: number
  portals: ReactNode
  /** The wrapper's props for the events that Alef listens to. */
  handlers: Record<string, unknown>
}

/**
 * The place in a React tree where an Alef tree hangs. The React content inside that tree is rendered
 * from here through portals, and so keeps the context, boundaries and Suspense around this place.
 *
 * Alef's views are updated while React renders the outlet, and its effects run when React commits it.
 * So the two libraries make each change together.
 */
export class Outlet {
  /** React's element around the Alef tree. */
  wrapper: Element | undefined = undefined
  readonly alefPortals = new Set<Portal>()
  /** Its Alef tree has shown a React component that it was not given. */
  hasOwnContent = false
  committed: Output | undefined = undefined
  /** Asks React for a render. It is there from the first commit on. */
  requestRender: (() => void) | undefined = undefined
  /** A render has been asked for, and has not begun. */
  isDue = false
  /** Alef has props that React has yet to commit. */
  protected isAhead = false

  readonly commitNow = commitNow

  private readonly portals = new Map<unknown, ReactNode>()
  private list: ReactNode = undefined
  private handlers: Output['handlers'] = {}
  private revision = 0
  /** React is rendering or committing this very outlet. */
  private isBusy = false
  /** Those to run in the next commit. */
  private readonly effects: Effect[] = []
  /** Those that have had their turn, and were not allowed to take it. */
  private readonly keptBack: Effect[] = []

  /** Told of each container that has been found in a server's HTML. */
  adopt?(container: Element): void

  showIn(container: Element, id: number, content: ReactNode, isAwaited: boolean): void {
    outletsByContainer.set(container, this)
    this.setPortal(id, createPortal(content, container, String(id)), isAwaited)
  }

  hide(id: number): void {
    if (this.portals.has(id)) this.setPortal(id, undefined, true)
  }

  /** React listens for events at the target of each portal, even of an empty one. */
  listenAt(target: Element, id: number): void {
    this.setPortal(id, createPortal(null, target, String(id)), false)
  }

  addHandler(name: string, create: () => unknown): void {
    if (name in this.handlers) return
    this.handlers = { ...this.handlers, [name]: create() }
    renderSoon(this)
  }

  /** Whether the wrapper has this handler by now. */
  hears(name: string): boolean {
    return !!this.committed?.handlers[name]
  }

  invalidate(): void {
    if (this.isDue || this.isBusy || !this.requestRender) return
    this.isDue = true
    this.requestRender()
  }

  /** Takes an effect that has been woken, so that it runs at this outlet's turn in the commit. */
  collect(effect: Effect): void {
    if (this.isDue || this.isBusy || this.isAhead) this.effects.push(effect)
  }

  /** Keeps an effect from seeing a page whose React content is behind. */
  keepsBack(effect: Effect): boolean {
    const isBehind = this.isAhead || this.committed?.revision !== this.revision
    return isBehind && this.keptBack.push(effect) > 0
  }

  /** Whether a render would give anything but what has been committed. */
  hasNews(): boolean {
    return this.committed?.portals !== this.list || this.committed?.handlers !== this.handlers
  }

  /** For React's render phase. `change` may give the Alef tree new props. */
  prepare(change?: () => void): Output {
    this.isDue = false
    this.update(change)
    this.list ??= this.compose([...this.portals.values()])
    return { revision: this.revision, portals: this.list, handlers: this.handlers }
  }

  setWrapper(wrapper: Element): void {
    this.wrapper = wrapper
    outletsByWrapper.set(wrapper, this)
    learnFrom(wrapper)
  }

  /** React's layout effects expect their elements in the document, so this comes before them. */
  placePortals(): void {
    for (const portal of this.alefPortals) portal.place()
  }

  commit(output: Output): void {
    this.committed = output
    this.isAhead = false
    this.update()
    this.runEffects(() => this.effects.push(...this.keptBack.splice(0)))
  }

  protected runEffects(schedule: () => void): void {
    this.work(() => {
      schedule()
      runInOrder(this.effects)
    })
    if (this.hasNews()) this.invalidate()
  }

  protected update(change?: () => void): void {
    this.work(() => {
      change?.()
      if (!change && mustWait()) return
      updateViewsForReact()
      this.viewsUpdated?.()
    })
  }

  protected viewsUpdated?(): void

  private work(action: () => void): void {
    const wasBusy = this.isBusy
    this.isBusy = true
    try {
      asPartOfReact(action)
    } finally {
      this.isBusy = wasBusy
    }
  }

  protected compose(portals: ReactNode[]): ReactNode {
    return createElement(Fragment, null, portals)
  }

  private setPortal(id: number, portal: ReactNode, isAwaited: boolean): void {
    if (portal) this.portals.set(id, portal)
    else this.portals.delete(id)
    this.contentChanged(isAwaited)
  }

  protected contentChanged(isAwaited: boolean): void {
    this.list = undefined
    if (isAwaited) this.revision++
    renderSoon(this)
  }
}
