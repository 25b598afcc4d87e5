import { EAGER } from '../reactivity/graph.js'
import { Observer } from '../reactivity/observer.js'
import type { Owner } from '../reactivity/owner.js'

/** Where ranges come and go: before `anchor`, or without one at the end of `host`. */
export interface Place extends Owner {
  readonly host: Node
  readonly anchor: Node | null
}

/** An anchor at the top of a view starts in a fragment, so only it knows where it is now. */
export function parentOf({ host, anchor }: Place): Node {
  return anchor ? anchor.parentNode! : host
}

/** A part of a view that decides which ranges are shown in it. */
export abstract class Block extends Observer implements Place {
  constructor(
    readonly host: Node,
    readonly anchor: Node | null,
  ) {
    super(EAGER)
  }
}
