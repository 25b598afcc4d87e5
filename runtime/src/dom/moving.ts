import type { Range } from '../blocks/range.js'

type Parent = Node & { moveBefore?(node: Node, before: Node | null): void }

/** Where there is no `moveBefore`, a move takes the focus away and gives it back. */
export let isMoving = false

export function move(range: Range, parent: Parent, before: Node | null): void {
  const focused = (parent.getRootNode() as Document).activeElement as HTMLElement | null
  isMoving = true
  try {
    for (const node of range.nodes()) {
      // `moveBefore` keeps focus, animations and iframes.
      if (parent.moveBefore && node.parentNode === parent) {
        parent.moveBefore(node, before)
      } else {
        parent.insertBefore(node, before)
        if (node.contains(focused)) focused!.focus({ preventScroll: true })
      }
    }
  } finally {
    isMoving = false
  }
}
