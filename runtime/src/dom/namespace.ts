import { owner } from '../reactivity/graph.js'
import { provide } from '../reactivity/owner.js'
import { holdsHtml, HTML } from './names.js'
import { inertTemplate, type Shape } from './template.js'

declare module '../reactivity/owner.js' {
  interface Inherited {
    /** The nearest element that decides the namespace of what is created here. */
    element?: Node
  }
}

/** The namespace for a tag that HTML and SVG share. */
export function currentNamespace(): string {
  const element = owner?.context.element as Element | undefined
  return element?.namespaceURI && !holdsHtml(element.localName) ? element.namespaceURI : HTML
}

/** Creates things that will be shown in an SVG or MathML element, but cannot see that. */
export function inside<T>(element: Node, create: () => T): T {
  return provide({ element }, create)
}

/** A template that begins with `<a>`, `<title>` or another tag that only its place can explain. */
export function sharedTemplate(shapes: Shape[]): () => Node {
  const byNamespace: Record<string, () => Node> = {}
  return () => {
    const namespace = currentNamespace()
    return (byNamespace[namespace] ??= inertTemplate(shapes, namespace))()
  }
}
