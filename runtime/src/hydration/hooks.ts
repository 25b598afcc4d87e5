/** Where `hydrate` has a say in rendering. An app that only mounts carries none of these calls. */
import type { Pass } from './pass.js'

/** Set while nodes are adopted, and not made. */
export let hydration: Pass | undefined

/** Calls `action` with nodes being made as usual, or else adopted by another pass. */
export function withHydration<T>(pass: Pass | undefined, action: () => T): T {
  const outer = hydration
  outer?.endWalk()
  hydration = pass
  try {
    return action()
  } finally {
    pass?.endWalk()
    hydration = outer
  }
}

interface Insertion {
  before(nodes: Node): void
  append(nodes: Node): void
}

/** Goes around the receiver of `before`, to say where the nodes of the argument are to be found. */
export function asAnchor(node: ChildNode): Pick<Insertion, 'before'> {
  return hydration ? hydration.insertAt(node.parentNode!, node) : node
}

/** The same for `append`. */
export function asHost(node: ParentNode): Pick<Insertion, 'append'> {
  return hydration ? hydration.insertAt(node, null) : node
}
