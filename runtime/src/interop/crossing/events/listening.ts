/** Sees each event before React and Alef do, and prepares its way through both. */
import { lendFiber } from '../fibers.js'
import { withPortals } from '../portals.js'
import { isUpdatingViews } from '../updates.js'
import { carriesEdits, editStandIn } from './edits.js'
import { isPassive, reactNames } from './names.js'
import { keepNativeBehaviour } from './native.js'
import { findRoute, type Route, routes, startingStretch } from './route.js'

/**
 * React finds by itself what is inside a wrapper. It needs help with edits, and with portals. Says
 * whether the event is an edit.
 */
function introduce(event: Event, route: Route): boolean {
  const { outlet, nodes, portalTarget } = startingStretch(route) ?? {}
  if (!outlet?.wrapper || !nodes) return false
  const [node] = nodes
  const edited = editStandIn(event, node)
  if (edited || portalTarget) {
    const standIn = edited ?? (carriesEdits(event.type) ? { nodeName: 'SPAN' } : node)
    lendFiber(node, event, { wrapper: outlet.wrapper, portalTarget, standIn })
  }
  return !!edited
}

function begin(event: Event): void {
  // React is deaf while it changes the page, as when it removes the element that has the focus.
  if (isUpdatingViews && /^(blur|focusout|change)$/.test(event.type)) return event.stopPropagation()
  const target = event.composedPath()[0] as Node
  if (!target.nodeType) return
  const route = findRoute(target, withPortals)
  routes.set(event, route)
  keepNativeBehaviour(event, route, introduce(event, route))
  // From these two React works out what the pointer has entered and left.
  const other = (event as MouseEvent).relatedTarget as Node | null
  if (other?.nodeType && withPortals.size > 0) introduce(event, findRoute(other, withPortals))
}

const windows = new WeakSet<Window>()

export function hearEvents(window: Window | null): void {
  if (!window || windows.has(window)) return
  windows.add(window)
  for (const type of [...reactNames.keys(), 'change']) {
    window.addEventListener(type, begin, { capture: true, passive: isPassive(type) })
  }
}
