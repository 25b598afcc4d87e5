/** Two things that a native listener can do, and one called by React could not. */
import { containersAbove } from '../fibers.js'
import { callAlong } from './entries.js'
import { EDIT, isPassive, propName, reactNames } from './names.js'
import { type Route, startingStretch } from './route.js'

/** Events whose default a handler has prevented from within a passive listener of React's. */
export const toPrevent = new WeakSet<Event>()

/** Calls `action` after all the listeners that each of these nodes has now. */
function after(nodes: EventTarget[], event: Event, action: (node: EventTarget) => void): void {
  // One that this event does not reach goes with the next.
  const listener = (heard: Event) => heard === event && action(event.currentTarget!)
  for (const node of nodes)
    node.addEventListener(event.type, listener, { once: true, passive: false })
}

/** Other code may stop the event between Alef's element and React's root. The handler has heard it by then. */
function callIfStopped(event: Event, route: Route, isEdit: boolean): void {
  const { outlet, nodes, portalTarget } = startingStretch(route) ?? {}
  if (!outlet?.wrapper || !nodes) return
  const props = [reactNames.get(event.type), isEdit && EDIT]
    .flatMap((name) => (name ? propName(name) : []))
    .filter((prop) => outlet.hears(prop))
  if (props.length === 0) return

  const path = event.composedPath()
  const end = path.indexOf(portalTarget ?? containersAbove(outlet.wrapper)[0])
  after(path.slice(0, Math.max(end, 0)), event, (node) => {
    if (!event.cancelBubble) return
    const passed = nodes.filter((each) => path.indexOf(each) <= path.indexOf(node))
    for (const prop of props) callAlong(passed, prop, event)
  })
}

export function keepNativeBehaviour(event: Event, route: Route, isEdit: boolean): void {
  if (route.size === 0 || !event.bubbles) return
  callIfStopped(event, route, isEdit)
  if (!isPassive(event.type)) return
  const prop = propName(reactNames.get(event.type)!)
  const isHeard = [...route.keys()].some((each) => each.hears(prop) || each.hears(`${prop}Capture`))
  if (isHeard) {
    after(event.composedPath(), event, () => toPrevent.has(event) && event.preventDefault())
  }
}
