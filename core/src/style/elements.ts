/**
 * The elements that a file can make, and what is known of where each of them ends up.
 *
 * The scope class belongs to the file and not to an instance. So wherever the file shows something
 * that it does not describe (a component, a slot, a value), its own elements may turn up again:
 * as slot content, through recursion, or from another instance.
 */
import type { ComponentInfo } from '../analyze/analysis'
import type { ComponentNode, ElementNode, ViewNode, Views } from '../describe/description'
import type { StyledNode } from './description'
import { ANY, type Features, featuresOf, type Mentions, passedClasses } from './features'

/** Nodes that are rendered side by side. */
export interface Siblings {
  /** Missing when they are shown in a place that the file does not know. */
  parent?: Element
  /** They may be put into any element, and not only where something unknown is shown. */
  anywhere: boolean
  /** The elements that are always there divide the rest into gaps. This counts those elements. */
  fixed: number
  /** The gaps in which something unknown is shown. */
  openGaps: Set<number>
}

export interface Element extends Features {
  node: StyledNode
  /** `passed` is the element on which a component puts a class that this file gave it. */
  role: 'element' | 'passed' | 'dynamic'
  /** Code outside the file can reach it, and give it more classes. */
  exposed: boolean
  siblings: Siblings
  order: number
  gapBefore: number
  gapAfter: number
  /** Elements that share this may follow each other, and themselves, in any order. */
  repeat?: object
  /** Its outermost known ancestor, or itself. */
  root: Element
  /** Something unknown is shown directly in it. */
  open: boolean
  /** Something unknown is shown in it at any depth. */
  openWithin: boolean
}

interface Standing {
  siblings: Siblings
  optional: boolean
  repeat?: object
}

const OPENING_ATTRIBUTES = ['[ref', ANY.attribute]

export function collectElements(
  views: Views,
  component: ComponentInfo | undefined,
  mentions: Mentions,
): { elements: Element[]; looseViews: Set<ViewNode[]> } {
  const elements: Element[] = []
  const looseViews = new Set<ViewNode[]>()

  function add(node: StyledNode, role: Element['role'], features: Features, standing: Standing) {
    const { siblings, repeat } = standing
    const gapBefore = siblings.fixed
    if (!standing.optional) siblings.fixed++
    const element = {
      keys: features.keys,
      values: features.values,
      node,
      role,
      exposed: role === 'passed',
      siblings,
      order: elements.length,
      gapBefore,
      gapAfter: siblings.fixed,
      repeat,
      open: false,
      openWithin: false,
    } as Element
    element.root = siblings.parent?.root ?? element
    elements.push(element)
    return element
  }

  function open(element: Element | undefined): void {
    if (element) element.open = true
    for (let outer = element; outer && !outer.openWithin; outer = outer.siblings.parent) {
      outer.openWithin = true
    }
  }

  function showUnknown({ siblings }: Standing): void {
    siblings.openGaps.add(siblings.fixed)
    open(siblings.parent)
  }

  function loose(anywhere: boolean, fill: (standing: Standing) => void): void {
    const siblings = { anywhere, fixed: 0, openGaps: new Set([0]) }
    fill({ siblings, optional: false })
    siblings.openGaps.add(siblings.fixed)
  }

  function visitLoose(nodes: ViewNode[], anywhere: boolean): void {
    looseViews.add(nodes)
    // A body may wait before it shows anything, which matters only to the nodes beside it.
    const [first] = nodes
    const shown = nodes.length === 1 && first.kind === 'body' ? first.children : nodes
    loose(anywhere, (standing) => visitAll(shown, standing))
  }

  function visitElement(node: ElementNode, standing: Standing): void {
    const features = featuresOf(node.tag, node.attributes, mentions)
    // While a transition plays, the element under the old key is still there.
    const own = node.key
      ? { ...standing, optional: true, repeat: standing.repeat ?? node }
      : standing
    const element = add(node, 'element', features, own)
    element.exposed = features.keys.has('[ref') || node.tag.includes('-')
    if (element.exposed) features.keys.add(ANY.attribute)

    const siblings = { parent: element, anywhere: false, fixed: 0, openGaps: new Set<number>() }
    visitAll(node.children, { siblings, optional: false })
    // The browser fills it with a copy of what is in the chosen option.
    if (
      node.tag === 'selectedcontent' ||
      OPENING_ATTRIBUTES.some((key) => features.keys.has(key))
    ) {
      for (let gap = 0; gap <= siblings.fixed; gap++) siblings.openGaps.add(gap)
      open(element)
    }
  }

  function visitComponent(node: ComponentNode, standing: Standing): void {
    showUnknown(standing)
    const passed = passedClasses(node.attributes, mentions)
    if (passed.keys.size > 0) loose(false, (at) => open(add(node, 'passed', passed, at)))
    if (node.mayBeElement) {
      const features = featuresOf(ANY.tag, node.attributes)
      loose(false, (at) => open(add(node, 'dynamic', features, at)))
    }
    for (const children of [node.children, ...node.slots.values()]) {
      visitLoose(children, false)
    }
  }

  function visitAll(nodes: ViewNode[], standing: Standing): void {
    for (const node of nodes) visit(node, standing)
  }

  function visit(node: ViewNode, standing: Standing): void {
    if (node.kind === 'element') return visitElement(node, standing)
    if (node.kind === 'component') return visitComponent(node, standing)
    if (node.kind === 'text') return
    if (node.kind === 'hole') return node.isText ? undefined : showUnknown(standing)
    const { siblings, repeat } = standing
    const optional = { siblings, optional: true, repeat }
    const repeated = { siblings, optional: true, repeat: repeat ?? node }
    switch (node.kind) {
      case 'keyed':
        return visitAll(node.children, standing)
      case 'body':
        return visitAll(node.children, optional)
      case 'list':
        return visitAll(node.children, repeated)
      case 'slot':
        showUnknown(standing)
        return visitAll(node.children, optional)
      case 'condition': {
        // Another file may have put a transition around it, which shows two branches at once.
        const inner = siblings.parent ? optional : repeated
        for (const branch of node.branches) visitAll(branch.children, inner)
        return visitAll(node.otherwise, inner)
      }
      case 'builtin':
        if (node.tag === 'portal' || node.member === 'head') return visitLoose(node.children, true)
        if (node.tag === 'await' || node.tag === 'error') showUnknown(standing)
        return visitAll(node.children, node.tag === 'transition' ? repeated : optional)
    }
  }

  // Inline components and JSX values may be shown anywhere, any number of times.
  for (const [info, nodes] of views.components) visitLoose(nodes, info !== component)
  for (const nodes of views.jsxValues.values()) visitLoose(nodes, true)
  return { elements, looseViews }
}
