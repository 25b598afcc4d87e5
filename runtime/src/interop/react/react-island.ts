/** React content inside an Alef view. */
import { createContext, createElement, type ReactNode, Suspense, useContext } from 'react'
import { bind } from '../../dom/bind.js'
import { HTML } from '../../dom/names.js'
import { currentNamespace } from '../../dom/namespace.js'
import { hydration } from '../../hydration/hooks.js'
import { owner } from '../../reactivity/graph.js'
import type { Inherited } from '../../reactivity/owner.js'
import { serverSide } from '../crossing/server.js'
import { whenShown } from '../crossing/shown.js'
import { Boundary, Grace } from './boundaries.js'
import { Drafts, Lodging, type ReactContent } from './content.js'
import { startOutside } from './outside.js'

export const EnclosingIsland = createContext<Lodging | undefined>(undefined)

function Shown({ content }: { content: ReactContent }): ReactNode {
  const draft = useContext(Drafts)
  return createElement(Grace, { isAlefBehind: !!draft?.isAlefBehind }, content.nodeFor(draft))
}

function createContainer(wrapper: string | undefined): Element {
  const namespace = currentNamespace()
  const tag = wrapper ?? (namespace === HTML ? 'span' : 'g')
  const container = hydration
    ? hydration.element(tag, namespace)
    : document.createElementNS(namespace, tag)
  if (!wrapper && namespace === HTML) (container as HTMLElement).style.display = 'contents'
  return container
}

function placeOnServer(read: () => ReactContent, wrapper: string | undefined): string {
  const island = owner as Lodging
  return serverSide!.placeContent((isChild) => {
    const node = read().nodeFor()
    return isChild ? node : createElement(EnclosingIsland.Provider, { value: island }, node)
  }, wrapper)
}

/** Has React render what `read` gives, and again whenever that changes. */
export function reactIsland(read: () => ReactContent, wrapper?: string): Node {
  const { gathering, page } = owner!.context
  if (serverSide && page) return placeOnServer(read, wrapper) as unknown as Node
  if (gathering) return gathering.add(read)

  const container = createContainer(wrapper)
  const island = new Lodging(owner).attach()
  const { react, onError }: Inherited = island.context
  const outlet = react?.outlet ?? startOutside()
  if (hydration) outlet.adopt?.(container)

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
