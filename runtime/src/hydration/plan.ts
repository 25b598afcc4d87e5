/** A template's shapes, in the form that is quickest to compare with the server's nodes. */
import type { Shape } from '../dom/template.js'

export type Plan = string | ElementPlan

export interface ElementPlan {
  shape: Shape
  tag: string
  namespace: string | undefined
  attributes: [name: string, value: string][]
  /** Apart, because a browser writes it anew. */
  style: string | undefined
  children: Plan[]
}

export function planOf(shape: Shape): Plan {
  if (typeof shape === 'string') return shape
  const [
    tag,
    { $ns: namespace, style, ...attributes } = {} as Record<string, string>,
    ...children
  ] = shape
  return {
    shape,
    tag,
    namespace,
    attributes: Object.entries(attributes),
    style,
    children: children.map(planOf),
  }
}

const plansByTemplate = new WeakMap<Shape[], Plan[]>()

export function plansOf(shapes: Shape[]): Plan[] {
  let plans = plansByTemplate.get(shapes)
  if (!plans) plansByTemplate.set(shapes, (plans = shapes.map(planOf)))
  return plans
}

export function hasTag(node: Node, { tag }: ElementPlan, namespace: string): node is Element {
  return (node as Element).localName === tag && (node as Element).namespaceURI === namespace
}

export function hasAttributes(element: Element, { attributes }: ElementPlan): boolean {
  for (const [name, value] of attributes) if (element.getAttribute(name) !== value) return false
  return true
}
