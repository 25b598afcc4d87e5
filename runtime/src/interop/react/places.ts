/** The elements at which the page passes from one library to the other. */
import type { Outlet } from './outlet.js'

/** React's elements around Alef trees. */
export const outletsByWrapper = new WeakMap<Node, Outlet>()

/** Alef's elements around React content. */
export const outletsByContainer = new WeakMap<Node, Outlet>()
