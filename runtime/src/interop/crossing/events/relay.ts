/**
 * React calls all of its handlers for an event from one native listener. For Alef's handlers to have
 * their place among those, they keep still when the browser calls them, and each wrapper calls them
 * when React calls the wrapper.
 */
import type { SyntheticEvent } from 'react'
import { setOnPortal } from '../../../blocks/portal.js'
import { type Listener, setRelay } from '../../../dom/events.js'
import type { Outlet } from '../../react/outlet.js'
import { outletsOf } from '../places.js'
import { followPortal } from '../portals.js'
import { callAlong, entriesByNode, isCalledFromHere, isSentByReact } from './entries.js'
import { EDIT, isPassive, propName, reactNames } from './names.js'
import { toPrevent } from './native.js'
import { routes } from './route.js'

function relay(outlet: Outlet, prop: string, synthetic: SyntheticEvent): void {
  const event = synthetic.nativeEvent
  const nodes = [...(routes.get(event)?.get(outlet)?.nodes ?? [])]
  if (prop.endsWith('Capture')) nodes.reverse()
  const methods = isPassive(event.type) ? { preventDefault: () => toPrevent.add(event) } : {}
  const wasPrevented = event.defaultPrevented
  if (callAlong(nodes, prop, event, methods)) synthetic.stopPropagation()
  if (event.defaultPrevented !== wasPrevented) synthetic.preventDefault()
}

/** Whether React will call this listener, so that the browser's call is to be ignored. */
function takes(listener: Listener, event: Event): boolean {
  if (isCalledFromHere(listener)) return false
  const node = event.currentTarget as Node
  const entry = entriesByNode.get(node)?.find((each) => each.listener === listener)
  if (!entry || !isSentByReact(entry, event)) return false
  for (const [outlet, { nodes }] of routes.get(event) ?? []) {
    if (nodes.includes(node)) return outlet.hears(entry.prop)
  }
  return false
}

export function relayEvents(): void {
  setOnPortal(followPortal)
  setRelay({
    takes,
    added(target, type, listener, isCapture) {
      const name = type ? reactNames.get(type) : EDIT
      // The window and the document come after React's root.
      if (!name || !(target as Element).tagName) return
      const prop = propName(name, isCapture)
      entriesByNode.set(target, [...(entriesByNode.get(target) ?? []), { listener, type, prop }])
      for (const outlet of outletsOf(listener.scope)) {
        outlet.addHandler(prop, () => (event: SyntheticEvent) => relay(outlet, prop, event))
      }
    },
  })
}

/** Gives a native event what a React callback may expect of one. Any other value stays as it is. */
export function asReactEvent(value: unknown): unknown {
  if (!(value instanceof Event) || 'nativeEvent' in value) return value
  return Object.defineProperties(value, {
    nativeEvent: { value },
    persist: { value() {} },
    isDefaultPrevented: { value: () => value.defaultPrevented },
    isPropagationStopped: { value: () => value.cancelBubble },
  })
}
