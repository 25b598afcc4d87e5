/**
 * Where the page passes from one library to the other. This folder has the part of `alef/react` that
 * imports nothing of React. It is published inside `alef`, so that an app has its state only once.
 */
import type { Owner } from '../../reactivity/owner.js'
import type { Outlet } from '../react/outlet.js'

/** React's elements around Alef trees. */
export const outletsByWrapper = new WeakMap<Node, Outlet>()

/** Alef's elements around React content. */
export const outletsByContainer = new WeakMap<Node, Outlet>()

/** For Alef trees that have no React above them. There is one for each copy of React. */
export const outsideOutlets: Outlet[] = []

export function outletsOf({ context }: Owner): Outlet[] {
  return context.react ? [context.react.outlet] : outsideOutlets
}
