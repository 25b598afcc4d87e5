/** React content inside an Alef view. */
import { createContext, createElement, type ReactNode, Suspense, useContext } from 'react'
import { bind } from '../../dom/bind.js'
import { HTML } from '../../dom/names.js'
import { currentNamespace } from '../../dom/namespace.js'
import { owner } from '../../reactivity/graph.js'
import { type Context, Owner } from '../../reactivity/owner.js'
import { whenShown } from '../crossing/shown.js'
import { Boundary, Grace } from './boundaries.js'
import { startOutside } from './outside.js'

export class ReactIsland extends Owner {
  /** Alef content inside the React content. It must end with the island, before React gets to it. */
  readonly guests = new Set<Owner>()

  override dispose(): void {
    for (const guest of this.guests) guest.dispose()
    super.dispose()
  }
}

export const EnclosingIsland = createContext<ReactIsland | undefined>(undefined)

/** React's children, or an element in another prop, as one render gave them to an Alef component. */
export class ReactContent {
  /** What a later render has given in its place, before Alef has been told. */
  successor: ReactContent | undefined = undefined

  constructor(readonly node: ReactNode) {}
}

/** What is known of a render that may never be committed, and of which Alef is therefore not told. */
export interface Draft {
  contents: ReadonlyMap<ReactContent, ReactContent>
  /** Other props are new too, so Alef may come to show something else. */
  isAlefBehind: boolean
}

export const Drafts = createContext<Draft | undefined>(undefined)

function Shown({ content }: { content: ReactContent }): ReactNode {
  const draft = useContext(Drafts)
  const { node } = draft?.contents.get(content) ?? content
  return createElement(Grace, { isAlefBehind: !!draft?.isAlefBehind }, node)
}

function createContainer(wrapper: string | undefined): Element {
  const namespace = currentNamespace()
  if (wrapper || namespace !== HTML) return document.createElementNS(namespace, wrapper ?? 'g')
  const container = document.createElement('span')
  container.style.display = 'contents'
  return container
}

/** Has React render what `read` gives, and again whenever that changes. */
export function reactIsland(read: () => ReactContent, wrapper?: string): Node {
  const container = createContainer(wrapper)
  const island = new ReactIsland(owner).attach()
  const { react, onError }: Context = island.context
  const outlet = react?.outlet ?? startOutside()

  function show(last?: ReactContent): ReactContent {
    const content = read()
    if (content === last) return content
    let node: ReactNode = createElement(Shown, { content })
    if (!react) node = createElement(Suspense, { fallback: null }, node)
    // With no `<error>` since the React tree above, the nearest boundary is one of that tree's.
    if (onError !== react?.onError) node = createElement(Boundary, { island }, node)
    node = createElement(EnclosingIsland.Provider, { value: island }, node)
    outlet.showIn(container, island.id, node, last?.successor !== content)
    return content
  }

  island.onDispose(() => outlet.hide(island.id))
  whenShown(island, () => bind(show))
  return container
}
