import type { Departure } from '../transition/departure.js'

/** The nodes that are in the document only until a transition has ended. */
export const leaving = new WeakMap<Node, Departure>()
