/** React content inside an Alef view. */
import { Component, createContext, createElement, type ReactNode, Suspense } from 'react'
import { HTML } from '../../dom/names.js'
import { currentNamespace } from '../../dom/namespace.js'
import { simpleEffect } from '../../reactivity/effect.js'
import { owner, within } from '../../reactivity/graph.js'
import { type Context, Owner } from '../../reactivity/owner.js'
import { type Outlet, sharedOutlet } from './outlet.js'

declare module '../../reactivity/owner.js' {
  interface Context {
    /** The nearest React tree above, and where Alef's errors went at that point. */
    react?: { outlet: Outlet; onError: Context['onError'] }
  }
}

export class ReactIsland extends Owner {
  /** Alef content inside the React content. It must end with the island, before React gets to it. */
  readonly guests = new Set<Owner>()

  override dispose(): void {
    for (const guest of this.guests) guest.dispose()
    super.dispose()
  }
}

export const EnclosingIsland = createContext<ReactIsland | undefined>(undefined)

/** Hands the errors of React content to Alef. */
class Boundary extends Component<{ island: Owner; children?: ReactNode }, { hasFailed: boolean }> {
  override state = { hasFailed: false }

  static getDerivedStateFromError() {
    return { hasFailed: true }
  }

  override componentDidCatch(error: unknown): void {
    this.props.island.fail(error)
  }

  /** New content gets a new try, as an Alef binding that has thrown does. */
  override componentDidUpdate({ children }: this['props']): void {
    if (this.state.hasFailed && children !== this.props.children) {
      this.setState({ hasFailed: false })
    }
  }

  override render(): ReactNode {
    return this.state.hasFailed ? null : this.props.children
  }
}

function createContainer(wrapper: string | undefined): Element {
  const namespace = currentNamespace()
  if (wrapper || namespace !== HTML) return document.createElementNS(namespace, wrapper ?? 'g')
  const container = document.createElement('span')
  container.style.display = 'contents'
  return container
}

/** Has React render what `read` gives, and again whenever that changes. */
export function reactIsland(read: () => ReactNode, wrapper?: string): Node {
  const container = createContainer(wrapper)
  const island = new ReactIsland(owner).attach()
  const { react, onError }: Context = island.context
  const outlet = react?.outlet ?? sharedOutlet()

  island.onDispose(() => outlet.hide(island.id))
  within(island, () =>
    simpleEffect(() => {
      let content = read()
      if (!react) content = createElement(Suspense, null, content)
      // With no `<error>` since the React tree above, the nearest boundary is one of that tree's.
      if (onError !== react?.onError) content = createElement(Boundary, { island }, content)
      content = createElement(EnclosingIsland.Provider, { value: island }, content)
      outlet.show(island.id, content, container)
    }),
  )
  return container
}
