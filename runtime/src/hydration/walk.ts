/**
 * Compiled code finds the nodes of a template by steps such as `nextSibling`, as if they stood side by
 * side. In the server's HTML other nodes are among them. So until those steps have been taken, the few
 * nodes where it matters get a property of their own, which leads past the others.
 */
import type { Region } from './region.js'

type Step = 'firstChild' | 'lastChild' | 'nextSibling' | 'childNodes'

export class Walk {
  private readonly redirected: [Node, Step][] = []

  redirect(node: Node, step: Step, value: unknown): void {
    Object.defineProperty(node, step, { value, configurable: true })
    this.redirected.push([node, step])
  }

  end(): void {
    for (let entry; (entry = this.redirected.pop());) Reflect.deleteProperty(entry[0], entry[1])
  }
}

/** Stands for the fragment of a template with several nodes. A real one would take them off the page. */
export class Stretch {
  readonly firstChild: Node
  readonly lastChild: Node

  constructor(
    readonly childNodes: Node[],
    readonly region: Region,
  ) {
    this.firstChild = childNodes[0]
    this.lastChild = childNodes[childNodes.length - 1]
  }

  /** A list listens at the node that it was first in. */
  addEventListener(): void {}
}

const bounds: Record<'firstChild' | 'lastChild', Node | null> = {
  firstChild: null,
  lastChild: null,
}
let empty: DocumentFragment | undefined

/** Stands for nodes that are in their place already: it tells their ends, and inserting it does nothing. */
export function inPlace(first: Node | null, last: Node | null): Node {
  bounds.firstChild = first
  bounds.lastChild = last
  return (empty ??= Object.defineProperties(document.createDocumentFragment(), {
    firstChild: { get: () => bounds.firstChild },
    lastChild: { get: () => bounds.lastChild },
  }))
}

export const isInPlace = (node: Node): boolean => node === empty || node instanceof Stretch
