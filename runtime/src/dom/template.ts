import { foreign } from '../foreign.js'
import { hydration } from '../hydration/hooks.js'
import { HTML } from './names.js'

/** Text, or an element. `$ns` among its attributes sets the namespace from there down. */
export type Shape =
  string | [tag: string, attributes?: Record<string, string>, ...children: Shape[]]

/**
 * Built by calls rather than parsed, so the tree is exactly the one that was written, and no Trusted
 * Types policy is needed.
 */
export function build(home: Document, shape: Shape, namespace: string): Node {
  if (typeof shape === 'string') return home.createTextNode(shape)
  const [tag, { $ns = namespace, ...attributes } = {}, ...children] = shape
  const element = home.createElementNS($ns, tag, { is: attributes.is }) as HTMLTemplateElement
  for (const name in attributes) {
    // A content security policy may forbid the attribute, but not the property.
    if (name === 'style' && element.style) element.style.cssText = attributes[name]
    else element.setAttribute(name, attributes[name])
  }
  const parent = tag === 'template' ? element.content : element
  for (const child of children) parent.appendChild(build(home, child, $ns))
  return element
}

/** One node for one shape, and otherwise a fragment. */
function buildAll(home: Document, shapes: Shape[], namespace: string): Node {
  const fragment = home.createDocumentFragment()
  for (const shape of shapes) fragment.appendChild(build(home, shape, namespace))
  return shapes.length > 1 ? fragment : fragment.firstChild!
}

/** Gives a function that makes a copy. */
export function template(shapes: Shape[]): () => Node {
  let original: Node | undefined
  return () => {
    if (hydration) return hydration.copy(shapes, HTML)
    foreign?.copies(shapes)
    return (original ||= buildAll(document, shapes, HTML)).cloneNode(true)
  }
}

/**
 * The same for elements that act as soon as they exist, such as images and custom elements. The
 * original is kept in a document where they do not, which makes a copy a little slower.
 */
export function inertTemplate(shapes: Shape[], namespace = HTML): () => Node {
  let original: Node | undefined
  return () => {
    if (hydration) return hydration.copy(shapes, namespace)
    foreign?.copies(shapes)
    original ||= buildAll(
      document.createElement('template').content.ownerDocument,
      shapes,
      namespace,
    )
    return document.importNode(original, true)
  }
}

export function createText(): Text {
  return document.createTextNode('')
}

/** Other code may replace a text or move a node away, so neither can be what marks a range. */
export function fenced(content: Node | string): Node {
  return hydration ? hydration.fenced(content) : fragmentOf('', content, '')
}

/** What `render` makes, between two empty texts. */
export function between(start: Text, render: () => Node, end: Text): Node {
  return hydration ? hydration.between(start, render, end) : fragmentOf(start, render(), end)
}

export function fragmentOf(...nodes: (Node | string)[]): DocumentFragment {
  const fragment = document.createDocumentFragment()
  fragment.append(...nodes)
  return fragment
}
