import { EAGER } from '../reactivity/graph.js'
import { Observer } from '../reactivity/observer.js'
import type { Owner } from '../reactivity/owner.js'

/** Where ranges come and go: before `anchor`, or without one at the end of `hostNode`. */
export interface Place extends Owner {
  readonly hostNode: Node
  readonly anchor: Node | null
}

/** An anchor at the top of a view starts in a fragment, so only it knows where it is now. */
export function parentOf({ hostNode, anchor }: Place): Node {
  return anchor ? anchor.parentNode! : hostNode
}

/** A part of a view that decides which ranges are shown in it. */
export abstract class Block extends Observer implements Place {
  constructor(
    readonly hostNode: Node,
    readonly anchor: Node | null,
  ) {
    super(EAGER)
  }
}
