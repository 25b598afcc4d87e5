/** `move`: elements that a change has shifted start where they were, and glide to where they are. */

export type Positions = Map<Element, { x: number; y: number }>

/** Where elements are in their parent, so that neither scrolling nor a shifted parent is a move. */
export function positionsOf(elements: Element[]): Positions {
  const positions: Positions = new Map()
  const parent = elements[0]?.parentElement
  const { x = 0, y = 0 } = parent?.getBoundingClientRect() ?? {}
  const { scrollLeft = 0, scrollTop = 0 } = parent ?? {}
  for (const element of elements) {
    const box = element.getBoundingClientRect()
    // One that is not displayed has no position to come from or go to.
    if (!box.width && !box.height) continue
    positions.set(element, { x: box.x - x + scrollLeft, y: box.y - y + scrollTop })
  }
  return positions
}

export function glide(before: Positions, after: Positions, timing: EffectTiming): void {
  for (const [element, to] of after) {
    const from = before.get(element)
    if (!from || Math.hypot(from.x - to.x, from.y - to.y) < 0.5) continue
    // Added to a glide that is under way, so that a change of course is smooth.
    element.animate(
      { translate: [`${from.x - to.x}px ${from.y - to.y}px`, '0px 0px'] },
      { ...timing, composite: 'add' },
    )
  }
}
