import type { Element, Siblings } from './elements'

/** Of the elements on each side of a combinator, those that have a partner on the other side. */
export interface Related {
  before: Set<Element>
  after: Set<Element>
}

/** Is told how many steps are about to be taken. */
export type Spend = (steps: number) => void

export function relate(
  before: Set<Element>,
  combinator: string,
  after: Set<Element>,
  spend: Spend,
): Related {
  spend(before.size + after.size)
  if (combinator === ' ' || combinator === '>') {
    return relateDown(before, after, combinator === '>', spend)
  }
  if (combinator === '+' || combinator === '~') {
    return relateAcross(before, after, combinator === '+', spend)
  }
  return { before, after }
}

/** Adds both lists to the result, if each has someone for the other. */
function pair(related: Related, before: Element[], after: Element[]): void {
  if (before.length === 0 || after.length === 0) return
  for (const element of before) related.before.add(element)
  for (const element of after) related.after.add(element)
}

function relateDown(outers: Set<Element>, inners: Set<Element>, direct: boolean, spend: Spend) {
  const related: Related = { before: new Set(), after: new Set() }
  const loose: Element[] = []
  for (const inner of inners) {
    for (let outer = inner.siblings.parent; outer; outer = outer.siblings.parent) {
      spend(1)
      if (outers.has(outer)) pair(related, [outer], [inner])
      if (direct) break
    }
    const isCopied = inner.siblings.parent?.keys.has('option')
    if (!direct || inner.root === inner || isCopied) loose.push(inner)
  }
  const all = [...outers]
  const open = all.filter((outer) => (direct ? outer.open : outer.openWithin))
  const roaming = loose.filter((inner) => inner.root.siblings.anywhere)
  pair(related, open, loose)
  pair(related, all, roaming)
  return related
}

function relateAcross(firsts: Set<Element>, seconds: Set<Element>, next: boolean, spend: Spend) {
  const related: Related = { before: new Set(), after: new Set() }
  const families = new Map<Siblings, Element[]>()
  for (const first of firsts) {
    const family = families.get(first.siblings)
    if (family) family.push(first)
    else families.set(first.siblings, [first])
  }
  for (const second of seconds) {
    const family = families.get(second.siblings) ?? []
    spend(family.length)
    const partners = family.filter((first) => precedes(first, second, next))
    pair(related, partners, [second])
  }

  // Two elements that were not written side by side meet where one of them is put.
  const isLoose = (element: Element) => !element.siblings.parent
  const roams = (element: Element) => element.siblings.anywhere
  const faces = ({ siblings: { openGaps } }: Element, gap: number) =>
    next ? openGaps.has(gap) : openGaps.size > 0
  const before = [...firsts].filter((first) => faces(first, first.gapAfter))
  const after = [...seconds].filter((second) => faces(second, second.gapBefore))
  pair(related, before.filter(isLoose), after)
  pair(related, before, after.filter(isLoose))
  pair(related, before.filter(roams), [...seconds])
  pair(related, [...firsts], after.filter(roams))
  return related
}

function precedes(first: Element, second: Element, next: boolean): boolean {
  if (first.repeat && first.repeat === second.repeat) return true
  return first.order < second.order && (!next || first.gapAfter === second.gapBefore)
}
