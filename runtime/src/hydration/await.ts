/** `<await>`: either the server has sent its content, or its fallback while the content is on its way. */
import { Branch } from '../blocks/branch.js'
import { renderContent } from '../blocks/content.js'
import type { Render } from '../blocks/range.js'
import { createText, fenced } from '../dom/template.js'
import { ON_PART, PENDING } from '../markers.js'
import { earlyEffect } from '../reactivity/effect.js'
import { type MaybeSignal, owner } from '../reactivity/graph.js'
import { flush } from '../reactivity/scheduler.js'
import { getter, valueOf } from '../reactivity/signal.js'
import { State } from '../reactivity/state.js'
import { hydration, withHydration } from './hooks.js'
import type { Pass } from './pass.js'
import { Region } from './region.js'

type Show = (host: Node, anchor: Node | null, fallback: MaybeSignal, render: Render) => void

/** Renders a block between two texts of its own. */
export function fencedBlock(show: (host: Node, anchor: Node) => void): Node {
  const nodes = fenced('')
  show(nodes, nodes.lastChild!)
  return nodes
}

/** The content is on screen, so there is no fallback to show while it is adopted. */
function showServed(show: Show, ...[host, anchor, fallback, render]: Parameters<Show>): void {
  let isServed = true
  const laterFallback = getter(() => (isServed ? undefined : valueOf(fallback)))
  show(host, anchor, laterFallback, () => {
    // It runs once the content counts as shown.
    earlyEffect(() => void (isServed = false))
    return (render as () => Node)()
  })
}

/** Gives `null` if the stream goes on to end without the part. */
function partFor(marker: Comment): State<DocumentFragment | null | undefined> {
  const part = new State<DocumentFragment | null | undefined>(undefined)
  const stopWaiting = hydration!.session.wait()
  const giveUp = () => receive(null)
  const end = () => {
    marker.remove()
    document.removeEventListener('DOMContentLoaded', giveUp)
    stopWaiting()
  }
  function receive(nodes: DocumentFragment | null): void {
    part.write(nodes)
    // The next part may be for a place in this one.
    flush()
    end()
  }
  Object.assign(marker, { [ON_PART]: receive })
  document.addEventListener('DOMContentLoaded', giveUp)
  owner!.onDispose(end)
  return part
}

/** The content is not set up before it arrives, or it would load what the server is loading. */
function showPending(
  show: Show,
  marker: Comment,
  served: Region,
  fallback: MaybeSignal,
  render: Render,
): void {
  const pass = hydration!
  const part = partFor(marker)
  const renderFallback = () =>
    pass.another(served).adoptRegion(() => renderContent(() => valueOf(fallback)))
  const renderHere = () => fencedBlock((host, anchor) => show(host, anchor, fallback, render))
  const renderPart = (nodes: DocumentFragment) => {
    pass
      .another(new Region(nodes, nodes.firstChild, null))
      .adoptRegion(() =>
        fencedBlock((host, anchor) => showServed(show, host, anchor, fallback, render)),
      )
    return nodes
  }
  const rendererOf = (nodes: DocumentFragment | null | undefined) =>
    nodes ? () => renderPart(nodes) : nodes === null ? renderHere : renderFallback
  const anchor = served.end!
  withHydration(undefined, () =>
    new Branch(anchor, anchor, () => part.value, rendererOf).attach().run(),
  )
}

export function hydrateAwait(this: Pass, show: Show, ...parameters: Parameters<Show>): void {
  const [host, anchor, fallback, render] = parameters
  const hasContent = this.at(host, anchor, () => {
    const { region, journal } = this
    const { marker } = region
    const served = region.takeMarked(journal, (text) => text.startsWith(PENDING))
    if (!served) return !!region.upcoming
    if (marker!.data === PENDING) {
      region.next = served.next
      return true
    }
    if (document.readyState !== 'loading') {
      // The stream has ended without the part.
      served.removeAll(journal)
      this.adopter.mismatches?.exemptChildren(region.container)
      return false
    }
    journal.insert(marker!, region.container, served.next)
    served.endAt(region.place(createText(), journal))
    showPending(show, marker!, served, fallback, render)
    return undefined
  })
  if (hasContent) showServed(show, ...parameters)
  else if (hasContent === false) withHydration(undefined, () => show(...parameters))
}
