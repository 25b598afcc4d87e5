/** The changes made to the server's nodes, so that a hydration that fails can leave them as they were. */
export class Journal {
  private readonly undoings: (() => void)[] = []

  insert(node: Node, container: Node, before: Node | null): void {
    container.insertBefore(node, before)
    this.undoings.push(() => node.parentNode?.removeChild(node))
  }

  remove(node: ChildNode): void {
    const { parentNode, nextSibling } = node
    node.remove()
    this.undoings.push(() => {
      parentNode!.insertBefore(node, nextSibling?.parentNode === parentNode ? nextSibling : null)
    })
  }

  move(node: ChildNode, before: Node | null): void {
    const container = node.parentNode!
    this.remove(node)
    container.insertBefore(node, before)
  }

  setText(node: Text, text: string): void {
    const { data } = node
    if (data !== text) node.data = text
    // A hole writes to it as well.
    if (data !== text || !text) this.undoings.push(() => (node.data = data))
  }

  /** Call it before the attribute is changed. */
  keepAttribute(element: Element, name: string): void {
    const text = element.getAttribute(name)
    this.undoings.push(() => {
      if (text === null) element.removeAttribute(name)
      else element.setAttribute(name, text)
    })
  }

  removeAttribute(element: Element, name: string): void {
    if (!element.hasAttribute(name)) return
    this.keepAttribute(element, name)
    element.removeAttribute(name)
  }

  forget(): void {
    this.undoings.length = 0
  }

  undo(): void {
    for (const undoing of this.undoings.splice(0).reverse()) undoing()
  }
}
