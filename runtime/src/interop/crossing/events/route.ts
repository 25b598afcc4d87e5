/** The way of an event through the tree as it was written, which leads in and out of React. */
import type { Outlet } from '../../react/outlet.js'
import { containersAbove, fiberOfNode } from '../fibers.js'
import { outletsByContainer, outletsByWrapper } from '../places.js'

/** The part of the way that is in one outlet's Alef tree. */
export interface Stretch {
  outlet: Outlet
  /** From the inside out. */
  nodes: Node[]
  /** Where the Alef `<portal>` that it ends in has put its nodes. */
  portalTarget?: Node
}

/** From the inside out. */
export type Route = Map<Outlet, Stretch>

/** Of each event that is under way, as found when it began. */
export const routes = new WeakMap<Event, Route>()

function outletOfPortalAt(node: Node, portals: Iterable<Outlet>): Outlet | undefined {
  for (const outlet of portals) {
    for (const { range } of outlet.alefPortals) {
      const isBeside = range.first.parentNode === node.parentNode
      if (isBeside && range.nodes().includes(node as ChildNode)) return outlet
    }
  }
  return undefined
}

/** The next node above one of React's that is not React's to send events through. */
function leaveReact(element: Node): Node | undefined {
  const containers = containersAbove(element)
  return containers.find((node) => outletsByContainer.has(node)) ?? containers.at(-1)
}

/** `withPortals` are the outlets whose Alef tree shows a `<portal>`. */
export function findRoute(target: Node, withPortals: Iterable<Outlet>): Route {
  const route: Route = new Map()
  let nodes: Node[] = []
  /** The outlet whose React content the way has just left. */
  let entered: Outlet | undefined

  for (let node: Node | null | undefined = target; node;) {
    const isReacts: boolean = !!fiberOfNode(node)
    if (!isReacts) nodes.push(node)
    const ofPortal: Outlet | undefined = isReacts ? undefined : outletOfPortalAt(node, withPortals)
    if (!isReacts && !ofPortal && node.parentNode) {
      node = node.parentNode
      continue
    }

    const outlet: Outlet | undefined = entered ?? ofPortal ?? outletsByWrapper.get(node)
    if (outlet) route.set(outlet, { outlet, nodes, portalTarget: ofPortal && node.parentNode! })
    const element: Node | undefined = outlet ? outlet.wrapper : isReacts ? node : undefined
    // Listeners in a shadow root see another target than React does, and so stay native.
    const next: Node | undefined = element ? leaveReact(element) : (node as ShadowRoot).host
    // A root's container may be an element of another root.
    node = next === node ? undefined : next
    entered = node && outletsByContainer.get(node)
    nodes = []
  }
  return route
}

/** The first stretch, if the way begins at a node of Alef's. */
export function startingStretch(route: Route): Stretch | undefined {
  const [stretch] = route.values()
  const start = stretch?.nodes[0]
  return start && !outletsByContainer.has(start) ? stretch : undefined
}

/** A submit button that removes itself has to stay until the browser has acted on the click. */
function submits(event: Event): boolean {
  if (event.type !== 'click' || !event.isTrusted) return false
  const button = (event.target as Element).closest?.<HTMLButtonElement>('button, input')
  return button?.type === 'submit' && !!button.form
}

/** Whether React decides when the page changes for this event. */
export function isReactsEvent(event: Event): boolean {
  return !!routes.get(event)?.size && !submits(event)
}
