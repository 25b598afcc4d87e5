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
  /** It has something that the user or the browser may have changed before the script came. */
  isSpecial: boolean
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
    isSpecial: /^(input|textarea|select|option|img|details)$/.test(tag),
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

/** By index, as iterators are slow in code that runs once. */
export function hasAttributes(element: Element, { attributes }: ElementPlan): boolean {
  for (let index = 0; index < attributes.length; index++) {
    const attribute = attributes[index]
    if (element.getAttribute(attribute[0]) !== attribute[1]) return false
  }
  return true
}
