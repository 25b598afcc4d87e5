import { HTML } from './names.js'

/** Text, or an element. `$ns` among its attributes sets the namespace from there down. */
export type Shape =
  string | [tag: string, attributes?: Record<string, string>, ...children: Shape[]]

/**
 * Built by calls rather than parsed, so the tree is exactly the one that was written, and no Trusted
 * Types policy is needed.
 */
function build(inert: Document, shape: Shape, namespace: string): Node {
  if (typeof shape === 'string') return inert.createTextNode(shape)
  const [tag, { $ns = namespace, ...attributes } = {}, ...children] = shape
  const element = inert.createElementNS($ns, tag, { is: attributes.is }) as HTMLTemplateElement
  for (const name in attributes) {
    // A content security policy may forbid the attribute, but not the property.
    if (name === 'style' && element.style) element.style.cssText = attributes[name]
    else element.setAttribute(name, attributes[name])
  }
  const parent = tag === 'template' ? element.content : element
  for (const child of children) parent.appendChild(build(inert, child, $ns))
  return element
}

/** Gives a function that makes a copy: one node for one shape, and otherwise a fragment. */
export function template(shapes: Shape[], namespace = HTML): () => Node {
  let original: Node | undefined
  return () => {
    if (!original) {
      // In a template's own document no image loads and no custom element is constructed.
      const { content } = document.createElement('template')
      for (const shape of shapes) content.append(build(content.ownerDocument, shape, namespace))
      original = shapes.length > 1 ? content : content.firstChild!
    }
    return document.importNode(original, true)
  }
}

export function createText(text = ''): Text {
  return document.createTextNode(text)
}
