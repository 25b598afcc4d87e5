import { leaving } from '../blocks/leaving.js'

export const isElement = (node: Node): node is Element => node.nodeType === 1

/** The elements that are inert only because they are leaving. */
const madeInert = new WeakSet<Element>()

/** The nodes of a range that has ended, which stay in the document while its elements animate. */
export class Departure {
  readonly elements = new Set<Element>()
  private readonly others = new Set<ChildNode>()

  constructor(
    nodes: ChildNode[],
    /** Whether a node is still where it was left. The user may have put one of theirs elsewhere. */
    private readonly isInPlace: (node: Node) => boolean,
    private readonly onEnd: () => void,
  ) {
    for (const node of nodes) {
      // It may be leaving already, from a block inside the range.
      leaving.get(node)?.forget()
      leaving.set(node, this)
      if (isElement(node)) this.elements.add(node)
      else this.others.add(node)
    }

    for (const element of this.elements) {
      if (element.hasAttribute('inert')) continue
      element.setAttribute('inert', '')
      madeInert.add(element)
    }
  }

  /** Takes one element out of the document. */
  dismiss(element: Element): void {
    if (this.isInPlace(element)) element.remove()
    this.release(element)
  }

  /** Lets an element go on as it was. The text between the elements goes with the last of them. */
  release(element: Element): void {
    leaving.delete(element)
    if (madeInert.delete(element)) element.removeAttribute('inert')
    this.elements.delete(element)
    if (!this.elements.size) this.end()
  }

  /** Takes out all that is left. */
  end(): void {
    for (const element of this.elements) this.dismiss(element)
    for (const node of this.others) {
      leaving.delete(node)
      if (this.isInPlace(node)) node.remove()
    }
    this.forget()
  }

  private forget(): void {
    this.elements.clear()
    this.others.clear()
    this.onEnd()
  }
}
