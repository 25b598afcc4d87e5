/**
 * Alef adopts the server's nodes while React hydrates the tree around them. React cannot hydrate a
 * portal. So it is led to take the containers of its content for the children of the wrapper, and they
 * stay in its tree as that for good.
 */
import { createElement, Fragment, type ReactNode } from 'react'
import { HTML } from '../../dom/names.js'
import { hydration } from '../../hydration/hooks.js'
import { Journal } from '../../hydration/journal.js'
import { Pass } from '../../hydration/pass.js'
import { rootRegion } from '../../hydration/root.js'
import { Session } from '../../hydration/session.js'
import { TEMPORARY } from '../../markers.js'
import { isHeld } from '../../reactivity/scheduler.js'
import { hydratedContainers } from '../crossing/fibers.js'
import { outletsByContainer } from '../crossing/places.js'
import { setAdopt } from './alef-island.js'
import { KEY } from './content.js'
import { Embedding } from './embedding.js'
import type { Output } from './outlet.js'

/** A container that the server has filled. */
interface Slot {
  container: Element
  index: number
  id?: number
  content?: ReactNode
}

/** Below a `<span>`, React would object to these, or to what is in them. */
const PART_OF_TABLE = /^(table|thead|tbody|tfoot|tr|td|th|caption|colgroup)$/

const isEmptyTemplate = (node: Node | null): node is HTMLTemplateElement =>
  node?.nodeName.toLowerCase() === 'template' && !(node as Element).innerHTML

/** Takes out the two templates that the server had to write, and gives the number on the first. */
function strip({ firstChild, lastChild }: Element): string | null {
  if (!isEmptyTemplate(firstChild) || !isEmptyTemplate(lastChild)) return null
  firstChild.remove()
  lastChild.remove()
  return firstChild.getAttribute(TEMPORARY)
}

class Adoption extends Embedding {
  private readonly session = new Session()
  private readonly slots = new Map<Element, Slot>()
  /** Those that had their content in time for React's hydration, in the order of the page. */
  private hydrated: Slot[] | undefined = undefined
  private hasAdopted = false
  private readonly redirected: [Element, string][] = []

  constructor(
    private readonly served: Element,
    private readonly contentCount: number,
    private readonly forget: () => void,
    ...made: ConstructorParameters<typeof Embedding>
  ) {
    super(...made)
  }

  /** Another attempt is React's own rendering, once it has given up on the server's nodes. */
  override canStandFor(): boolean {
    return false
  }

  override adopt(container: Element): void {
    const index = strip(container)
    const { adopter } = hydration!
    const fits = container.namespaceURI === HTML && !PART_OF_TABLE.test(container.localName)
    adopter.mismatches?.exemptChildren(container)
    if (index === null || !fits) return
    const content = adopter.trailing.get(container)
    if (content) content.next = null
    this.slots.set(container, { container, index: Number(index) })
  }

  override showIn(container: Element, id: number, content: ReactNode, isAwaited: boolean): void {
    const slot = this.slots.get(container)
    if (slot && (!this.hydrated || slot.id)) {
      outletsByContainer.set(container, this)
      Object.assign(slot, { id, content })
      return this.contentChanged(isAwaited)
    }
    // It has had to wait, and React makes its content anew.
    if (this.slots.delete(container)) container.replaceChildren()
    super.showIn(container, id, content, isAwaited)
  }

  override hide(id: number): void {
    const slot = [...this.slots.values()].find((each) => each.id === id)
    if (!slot) return super.hide(id)
    slot.content = undefined
    this.contentChanged(true)
  }

  override commit(output: Output): void {
    const isFirst = !this.committed
    this.stopLeading()
    super.commit(output)
    if (!isFirst) return
    // For the portals, which have been kept back.
    this.contentChanged(false)
    this.session.isEarly = false
    queueMicrotask(() => this.session.replay())
  }

  override end(): void {
    this.stopLeading()
    super.end()
  }

  protected override renderNodes(): Node {
    if (this.hasAdopted) return super.renderNodes()
    this.hasAdopted = this.session.isEarly = true
    strip(this.served)
    const journal = new Journal()
    const stopWaiting = this.session.wait()
    try {
      const pass = new Pass(this.session, rootRegion(this.served, journal), undefined, journal)
      return pass.adoptRegion(() => super.renderNodes())
    } finally {
      stopWaiting()
    }
  }

  /** The lists are as long as the server's, in which there is HTML around each content. */
  protected override compose(portals: ReactNode[]): ReactNode {
    this.hydrated ??= this.lead()
    const list: ReactNode[] = new Array(2 * this.contentCount + 1).fill(null)
    for (const { container, index, content } of this.hydrated) {
      const attributes = { [KEY]: index, suppressHydrationWarning: true }
      list[2 * index + 1] = createElement(container.localName, attributes, content)
    }
    return createElement(Fragment, null, list, this.committed ? portals : null)
  }

  /** Has React's steps go from the wrapper straight to each container. Alef's own are in an update. */
  private lead(): Slot[] {
    const slots = [...this.slots.values()].filter(({ id }) => id).sort((a, b) => a.index - b.index)
    const containers = slots.map(({ container }) => container)
    for (const [index, node] of [this.served, ...containers].entries()) {
      const step = index === 0 ? 'firstChild' : 'nextSibling'
      const get = () =>
        isHeld ? Reflect.get(Node.prototype, step, node) : (containers[index] ?? null)
      Object.defineProperty(node, step, { get, configurable: true })
      this.redirected.push([node, step])
    }
    for (const container of containers) hydratedContainers.add(container)
    return slots
  }

  private stopLeading(): void {
    for (const [node, step] of this.redirected.splice(0)) Reflect.deleteProperty(node, step)
    this.forget()
  }
}

/** Those that React has yet to commit, by container and by id. It may start its hydration again. */
const underWay = new WeakMap<Element, Map<string, Adoption>>()

export function enableHydration(): void {
  setAdopt((id, tag, ...made) => {
    const [, , { container, namespace }] = made
    const known = underWay.get(container) ?? new Map<string, Adoption>()
    underWay.set(container, known)
    if (known.has(id) || namespace !== HTML) return known.get(id)

    const wrapper = container.querySelector(`[${TEMPORARY}^="${id.replace(/["\\]/g, '\\$&')} "]`)
    if (wrapper?.localName !== tag) return undefined
    const count = Number(wrapper.getAttribute(TEMPORARY)!.slice(id.length))
    wrapper.removeAttribute(TEMPORARY)
    known.set(id, new Adoption(wrapper, count, () => known.delete(id), ...made))
    return known.get(id)
  })
}
