/**
 * All that Alef knows of React's inner workings. React tells a component nothing of its place until
 * the commit, and sends no `onChange` for a control that it did not make.
 */
import type { Component, Context } from 'react'
import { holdsHtml, HTML, MATH, SVG } from '../../dom/names.js'

export interface Fiber {
  tag: number
  type: unknown
  index: number
  return: Fiber | null
  alternate: Fiber | null
  /** The element, the instance of a class, or what describes a root or a portal. */
  stateNode: { containerInfo?: Element; hydrate?: boolean; componentDidCatch?: unknown } | null
}

const PORTAL = 4

export function fiberOfComponent(instance: Component): Fiber | undefined {
  const holder = instance as { _reactInternals?: Fiber; _reactInternalFiber?: Fiber }
  return holder._reactInternals ?? holder._reactInternalFiber
}

function* upFrom(start: Fiber | undefined): Generator<Fiber> {
  for (let fiber = start?.return; fiber; fiber = fiber.return) yield fiber
}

/** The containers whose content React has hydrated. Each has a fiber, and counts as a portal all the same. */
export const hydratedContainers = new WeakSet<object>()

function containerOf({ stateNode }: Fiber): Element | undefined {
  return hydratedContainers.has(stateNode!) ? (stateNode as Element) : stateNode?.containerInfo
}

/** For a context that is provided as `true`. `renderToString`, which cannot wait, keeps that elsewhere. */
export function canSuspend(context: Context<boolean>): boolean {
  return (context as { _currentValue?: unknown })._currentValue === true
}

/** Where a component is, as known before its first commit. */
export interface Position {
  /** The element of the nearest root or portal. */
  container: Element
  namespace: string
  /** The same for each attempt to render the component into that container. */
  path: string
  isHydrating?: boolean
}

/** Nothing on a server. */
export function positionOf(instance: Component): Position | undefined {
  let namespace: string | undefined
  let path = ''
  for (const fiber of upFrom(fiberOfComponent(instance))) {
    const container = containerOf(fiber)
    if (container) {
      const inherited = holdsHtml(container.localName) ? undefined : container.namespaceURI
      const isHydrating = !!fiber.stateNode!.hydrate
      return { container, namespace: namespace ?? inherited ?? HTML, path, isHydrating }
    }
    path += `/${fiber.index}`
    if (fiber.type === 'svg') namespace ??= SVG
    else if (fiber.type === 'math') namespace ??= MATH
    else if (fiber.type === 'foreignObject') namespace ??= HTML
  }
  return undefined
}

/** The class of the nearest error boundary above an element of React's. */
export function boundaryAbove(element: Node): unknown {
  for (const { type, stateNode } of upFrom(fiberOfNode(element))) {
    if (typeof type !== 'function') continue
    if ('getDerivedStateFromError' in type || stateNode?.componentDidCatch) return type
  }
  return undefined
}

/** The properties that lead from an element to its fiber. Each copy of React makes up its own. */
const links: string[] = []
const lent = new WeakSet<Fiber>()

const linkOf = (node: Node) => links.find((name) => name in node)

/** Call this with an element of React's before asking about any other. */
export function learnFrom(element: Element): void {
  if (linkOf(element)) return
  links.push(
    ...Object.keys(element).filter((name) => /^__react(Fiber|InternalInstance)\$/.test(name)),
  )
}

export function fiberOfNode(node: Node): Fiber | undefined {
  const link = linkOf(node)
  const fiber = link && (node as unknown as Record<string, Fiber | undefined>)[link]
  return fiber && !lent.has(fiber) && !hydratedContainers.has(node) ? fiber : undefined
}

/** The elements of the portals above an element of React's, and then that of its root. */
export function containersAbove(element: Node): Element[] {
  return [...upFrom(fiberOfNode(element))].flatMap((fiber) => containerOf(fiber) ?? [])
}

export interface Loan {
  /** The element of React's that the node is to count as a child of. */
  wrapper: Element
  /** The target of the portal that is between the two, if there is one. */
  portalTarget?: Node
  /** What React looks at to choose which events to send. */
  standIn: object
}

/** Has React take a node of Alef's for one of its own, for as long as an event lasts. */
export function lendFiber(
  node: Node,
  event: Event,
  { wrapper, portalTarget, standIn }: Loan,
): void {
  const model = fiberOfNode(wrapper)
  if (!model) return
  const derive = (fields: object): Fiber => Object.assign(Object.create(model), fields)
  const above = portalTarget
    ? derive({ tag: PORTAL, stateNode: { containerInfo: portalTarget }, return: model })
    : model
  const fiber = derive({ stateNode: standIn, return: above })
  lent.add(fiber)
  Object.defineProperty(node, linkOf(wrapper)!, {
    configurable: true,
    get: () => (event.eventPhase ? fiber : undefined),
  })
}
