/** An Alef component inside a React tree. */
import {
  Component as ReactComponent,
  createElement,
  type ReactElement,
  type ReactNode,
  useContext,
  useEffect,
  useLayoutEffect,
  useState,
} from 'react'
import { HTML } from '../../dom/names.js'
import type { Component } from '../../types.js'
import { type Position, positionOf } from '../crossing/fibers.js'
import { serverSide } from '../crossing/server.js'
import { attemptAt } from './attempts.js'
import { Drafts, type Lodging } from './content.js'
import { draftOf } from './drafts.js'
import { Embedding, type Request } from './embedding.js'
import { Host } from './host.js'
import { EnclosingIsland } from './react-island.js'
import { serveIsland } from './server.js'
import { major, useId, useIsHydrating, useIsUrgent, useLifetimeEffect } from './versions.js'

interface Props {
  definition: Component
  request: Request
  wrapper?: string
}

/** SVG draws no `span`. */
function wrapperOf(tag: string | undefined, namespace = HTML) {
  if (tag || namespace !== HTML) return { tag: tag ?? 'g' }
  return { tag: 'span', style: { display: 'contents' } }
}

/** Ends the component when React removes it, or turns its effects off for more than a trial. */
function useEnding(embedding: Embedding): void {
  const [life] = useState({ isRemoved: major < 18, isActive: true })
  useLifetimeEffect(() => {
    life.isRemoved = major < 18
    return () => void (life.isRemoved = true)
  }, [])
  useLayoutEffect(() => () => void (life.isRemoved && embedding.end()), [])
  useEffect(() => {
    life.isActive = true
    return () => {
      life.isActive = false
      if (life.isRemoved) embedding.end()
      else void Promise.resolve().then(() => life.isActive || embedding.end())
    }
  }, [])
}

interface EmbeddedProps {
  embedding: Embedding
  request: Request
  wrapper: ReturnType<typeof wrapperOf>
}

function Embedded({ embedding, request, wrapper }: EmbeddedProps): ReactNode {
  const isUrgent = useIsUrgent(request)
  const outerDraft = useContext(Drafts)
  useEnding(embedding)
  return createElement(Host, {
    ...wrapper,
    outlet: embedding,
    prepare: () => embedding.prepareFor(request, isUrgent),
    beforeCommit: () => embedding.catchUp(request),
    provide(portals) {
      const value = draftOf(embedding.request!, request, outerDraft)
      return createElement(Drafts.Provider, { value }, portals)
    },
  })
}

/** Gives an embedding that adopts the server's nodes, if the wrapper with this id has any. */
type Adopt = (
  id: string,
  tag: string,
  ...made: ConstructorParameters<typeof Embedding>
) => Embedding | undefined

/** Missing in an app that has not called `enableHydration`. */
let adopt: Adopt | undefined

export function setAdopt(hook: Adopt): void {
  adopt = hook
}

/** Whatever the server has put in the wrapper stays, until the first commit makes the component anew. */
const UNTOUCHED = { dangerouslySetInnerHTML: { __html: '' }, suppressHydrationWarning: true }

class Placed extends ReactComponent<
  Props & { island?: Lodging; isHydrating: boolean; id?: string }
> {
  private placed: { embedding: Embedding; position: Position } | undefined = undefined
  private hasCommitted = false

  override componentDidMount(): void {
    this.hasCommitted = true
    if (!this.placed) this.forceUpdate()
  }

  override render(): ReactNode {
    const { definition, request, wrapper, island, isHydrating, id } = this.props
    if (!this.placed) {
      const found = positionOf(this)
      const { tag, style } = wrapperOf(wrapper)
      const isEarly = !this.hasCommitted && (!found || found.isHydrating || isHydrating)
      const adopting = isEarly && found && id && adopt?.(id, tag, definition, island, found)
      if (isEarly && !adopting) return createElement(tag, { style, ...UNTOUCHED })
      const position = found ?? { container: document.body, namespace: HTML, path: '' }
      const fresh = adopting || new Embedding(definition, island, position)
      this.placed = { position, embedding: attemptAt(position, request.props, fresh) }
    }
    const { embedding, position } = this.placed
    return createElement(Embedded, {
      embedding,
      request,
      wrapper: wrapperOf(wrapper, position.namespace),
    })
  }
}

function AlefIsland(props: Props): ReactNode {
  const { definition, request, wrapper } = props
  const island = useContext(EnclosingIsland)
  const id = useId()
  const isHydrating = useIsHydrating()
  if (serverSide && (island?.context.page || serverSide.owns(definition))) {
    const asked = { definition, props: request.props, parent: island }
    return serveIsland({ request: asked, wrapper: wrapperOf(wrapper), id })
  }
  return createElement(Placed, { ...props, island, isHydrating, id })
}

export function alefIsland(
  definition: Component,
  request: Request,
  wrapper?: string,
): ReactElement {
  return createElement(AlefIsland, { definition, request, wrapper })
}
