/** Alef's `<portal>` below React, or around React content. */
import type { Portal } from '../../blocks/portal.js'
import { bind } from '../../dom/bind.js'
import type { Outlet } from '../react/outlet.js'
import { outletsOf } from './places.js'
import { whenShown } from './shown.js'

/** The outlets that have React above them, and a portal in their Alef tree. */
export const withPortals = new Set<Outlet>()

function follow(portal: Portal, outlet: Outlet): void {
  const { range, target } = portal
  outlet.alefPortals.add(portal)
  if (range.context.react) {
    withPortals.add(outlet)
    bind(() => outlet.listenAt((target.value ?? document.body) as Element, range.id))
  }
  range.onDispose(() => {
    outlet.hide(range.id)
    outlet.alefPortals.delete(portal)
    if (outlet.alefPortals.size === 0) withPortals.delete(outlet)
  })
}

export function followPortal(portal: Portal): void {
  for (const outlet of outletsOf(portal.range))
    whenShown(portal.range, () => follow(portal, outlet))
}
