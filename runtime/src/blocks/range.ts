import { createText } from '../dom/template.js'
import { foreign } from '../foreign.js'
import { hydration } from '../hydration/hooks.js'
import { enter, observer, owner } from '../reactivity/graph.js'
import { Owner } from '../reactivity/owner.js'

/**
 * Makes nodes: one, or a fragment. Its first and last nodes stay for as long as it is shown,
 * whatever comes and goes between them.
 */
export type Render<A = never, B = never> = (a: A, b: B) => Node

const FRAGMENT = 11

/** Sibling nodes that were rendered together, and everything that keeps them up to date. */
export class Range extends Owner {
  static readonly blank = new Range(undefined)

  first: ChildNode = undefined!
  last: ChildNode = undefined!

  /** Returns the nodes, for the caller to insert. */
  renderWith<A, B>(render: Render<A, B>, a?: A, b?: B): Node {
    const outerOwner = owner
    const outerObserver = observer
    enter(this)
    try {
      const node =
        hydration || foreign
          ? (hydration || foreign)!.renderIn(this, render, a as A, b as B)
          : render(a as A, b as B)
      const isFragment = node.nodeType === FRAGMENT
      this.first = (isFragment ? node.firstChild : node) as ChildNode
      this.last = (isFragment ? node.lastChild : node) as ChildNode
      return node
    } finally {
      enter(outerOwner, outerObserver)
    }
  }

  /** Like `renderWith`, but an error goes to the nearest boundary and leaves the range empty. */
  tryRender<A, B>(render: Render<A, B>, a?: A, b?: B): Node {
    try {
      return this.renderWith(render, a, b)
    } catch (error) {
      this.fail(error)
      this.dispose()
      return (this.first = this.last = createText())
    }
  }

  nodes(): ChildNode[] {
    const nodes = [this.first]
    for (let node: ChildNode | null = this.first; node !== this.last; nodes.push(node)) {
      node = node.nextSibling
      if (!node) break
    }
    return nodes
  }

  /** Ends it, while its nodes are still there for cleanups to see, and then takes them out. */
  remove(): void {
    this.dispose()
    this.removeNodes()
  }

  removeNodes(): void {
    if (this.first === this.last) this.first.remove()
    else for (const node of this.nodes()) node.remove()
  }
}
