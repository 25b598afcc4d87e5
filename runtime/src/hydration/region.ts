import { OPENING } from '../markers.js'
import type { Journal } from './journal.js'

const TEXT = 3
const COMMENT = 8

export const isText = (node: Node | null): node is Text => node?.nodeType === TEXT

/** What a comment opens, if it is a marker that does. */
export function openedBy(node: Node | null): string | undefined {
  const text = node?.nodeType === COMMENT && (node as Comment).data
  return text && OPENING.test(text) ? text : undefined
}

/** The marker that closes `opening`. A parser that has repaired the HTML may have put it elsewhere. */
export function closingOf(opening: Node, end: Node | null): ChildNode | undefined {
  let depth = 0
  for (let node = opening.nextSibling; node && node !== end; node = node.nextSibling) {
    if (node.nodeType !== COMMENT) continue
    if (openedBy(node)) depth++
    else if (!(node as Comment).data && depth-- === 0) return node
  }
  return undefined
}

/** The server's nodes for one place: from `next` up to `end`, or to the end of their parent. */
export class Region {
  constructor(
    readonly container: Node,
    public next: ChildNode | null,
    public end: ChildNode | null,
  ) {}

  /** The first node that has not been adopted. */
  get upcoming(): ChildNode | null {
    return this.next === this.end ? null : this.next
  }

  /** The next marker. A text before it has been made anew, by a template that came to it too early. */
  get marker(): Comment | undefined {
    const { upcoming } = this
    const node = isText(upcoming) && upcoming.data ? upcoming.nextSibling : upcoming
    return node !== this.end && openedBy(node) ? (node as Comment) : undefined
  }

  /** The last node that has been adopted, or else the one before the region. */
  get previous(): ChildNode | null {
    return this.next ? this.next.previousSibling : this.container.lastChild
  }

  /** Puts a node after those that have been adopted. */
  place<T extends Node>(node: T, journal: Journal): T {
    journal.insert(node, this.container, this.next)
    return node
  }

  /** Takes out the next two markers if `fits` accepts the first, and gives the nodes between them. */
  takeMarked(journal: Journal, fits: (text: string) => boolean): Region | undefined {
    const opening = this.marker
    const closing = opening && fits(opening.data) && closingOf(opening, this.end)
    if (!closing) return undefined
    this.clear(journal, opening)
    const after = (this.next = closing.nextSibling)
    const first = opening.nextSibling === closing ? after : opening.nextSibling
    journal.remove(opening)
    journal.remove(closing)
    return new Region(this.container, first, after)
  }

  /** Removes what has not been adopted. An empty text is no node of the server's. */
  clear(journal: Journal, until = this.end): ChildNode[] {
    const removed: ChildNode[] = []
    for (let node; (node = this.next) && node !== until && node.parentNode === this.container;) {
      this.next = node.nextSibling
      if (!isText(node) || node.data) removed.push(node)
    }
    for (const node of removed) journal.remove(node)
    return removed
  }

  /** Removes all that is left, whoever made it. */
  removeAll(journal: Journal): void {
    for (let node; (node = this.upcoming); journal.remove(node)) this.next = node.nextSibling
  }

  /** For a region that has been taken out of another, once the node that follows it is known. */
  endAt(anchor: ChildNode): void {
    if (this.next === this.end) this.next = anchor
    this.end = anchor
  }
}
