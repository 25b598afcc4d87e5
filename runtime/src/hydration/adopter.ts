/** Finds the nodes of a template among the server's, and makes those that are missing. */
import { HTML } from '../dom/names.js'
import { build, createText, fragmentOf } from '../dom/template.js'
import { development } from '../problems/problem.js'
import { Attributes } from './attributes.js'
import { type Replay, resetControl } from './edits.js'
import type { Journal } from './journal.js'
import { Mismatches } from './mismatches.js'
import { missedEvent } from './missed.js'
import { type ElementPlan, hasAttributes, hasTag, type Plan } from './plan.js'
import { closingOf, isText, openedBy, Region } from './region.js'
import { Walk } from './walk.js'

/** How many nodes may stand before the one that is looked for, as an extension may have added some. */
const LOOKAHEAD = 8

/** Its children may be its own work, or the user's. */
const mayHaveOwnChildren = (element: Element) =>
  element.localName.includes('-')
    ? !!customElements.get(element.localName)
    : element.hasAttribute('contenteditable')

export class Adopter {
  readonly mismatches = development && new Mismatches()
  readonly attributes: Attributes
  readonly walk = new Walk()
  readonly replays: Replay[] = []
  /** By anchor, the nodes that were between markers. */
  readonly marked = new Map<Node, Region>()
  /** By element, the nodes that follow those of its template. */
  readonly trailing = new Map<Node, Region>()
  /** Both kinds, until what is left of them has been removed. */
  readonly open: Region[] = []

  constructor(readonly journal: Journal) {
    this.attributes = new Attributes(journal, this.mismatches)
  }

  adoptAll(plans: Plan[], region: Region, namespace: string, isTop: boolean): ChildNode[] {
    const { container } = region
    const nodes: ChildNode[] = []
    // A later view may begin with a marker, but never before an element of this one.
    let lastElement = plans.length - 1
    while (typeof plans[lastElement] === 'string') lastElement--
    let hasGaps = false
    this.mismatches?.watchText(container)

    for (let index = 0; index < plans.length; index++) {
      const plan = plans[index]
      const mayBeMarked = index <= lastElement && !(region.next as Element | null)?.localName
      const inner = mayBeMarked && region.takeMarked(this.journal, (text) => text === `${index}`)
      const node =
        typeof plan === 'string'
          ? this.adoptText(plan, region, plans[index + 1])
          : this.adoptElement(plan, region, namespace)
      nodes.push(node)
      if (!inner) continue
      hasGaps = true
      inner.endAt(node)
      this.marked.set(node, inner)
      this.open.push(inner)
      if (index > 0) this.walk.redirect(nodes[index - 1], 'nextSibling', node)
      else if (!isTop) this.walk.redirect(container, 'firstChild', node)
    }
    if (!isTop && plans.length > 2 && (hasGaps || region.upcoming)) {
      this.walk.redirect(container, 'lastChild', nodes[nodes.length - 1])
      this.walk.redirect(container, 'childNodes', nodes)
    }
    return nodes
  }

  /** A parser joins texts and drops empty ones. So one takes the node that is there, and others are new. */
  adoptText(text: string, region: Region, following?: Plan): Text {
    const node = region.upcoming
    const isForFollowing = !text && following && typeof following === 'string'
    if (!isText(node) || !node.data || isForFollowing)
      return region.place(text ? document.createTextNode(text) : createText(), this.journal)
    region.next = node.nextSibling
    this.journal.setText(node, text)
    return node
  }

  adoptElement(plan: ElementPlan, region: Region, around: string): Element {
    const namespace = plan.namespace ?? around
    const element = this.find(plan, region, namespace)
    if (!element) {
      const made = build(document, plan.shape, around) as Element
      this.mismatches?.missing(region.container, region.upcoming, made)
      return region.place(made, this.journal)
    }
    region.next = element.nextSibling
    const replay =
      plan.isSpecial &&
      (resetControl(element, plan.tag, this.journal) ?? missedEvent(element, plan.tag))
    if (replay) this.replays.push(replay)
    this.attributes.adopt(element, plan)

    if (plan.tag === 'noscript') return this.withChildrenAside(element, plan)
    const container = plan.tag === 'template' ? (element as HTMLTemplateElement).content : element
    const { firstChild } = container
    if (!firstChild && plan.children.length === 0) return element
    const inner = new Region(container, firstChild, null)
    if (plan.tag === 'textarea') inner.clear(this.journal)
    if (plan.children.length > 0) this.adoptAll(plan.children, inner, namespace, false)
    if (inner.next) {
      this.trailing.set(container, inner)
      this.open.push(inner)
    }
    return element
  }

  /** Removes what is left of the regions that have been opened since there were `count`. */
  close(count: number): void {
    while (this.open.length > count) {
      const region = this.open.pop()!
      const { container, upcoming, end } = region
      if (upcoming && (end || !(container instanceof Element && mayHaveOwnChildren(container))))
        this.discard(region)
    }
  }

  discard(region: Region, until?: ChildNode): void {
    this.mismatches?.watchText(region.container)
    const removed = region.clear(this.journal, until)
    this.mismatches?.surplus(region.container, removed)
  }

  /** A parser has left its content as text. As elements in the page, its styles would apply. */
  private withChildrenAside(element: Element, { children }: ElementPlan): Element {
    const aside = new Region(fragmentOf(), null, null)
    this.mismatches?.exempt(aside.container)
    const nodes = this.adoptAll(children, aside, HTML, true)
    this.walk.redirect(element, 'firstChild', nodes[0])
    this.walk.redirect(element, 'lastChild', nodes[nodes.length - 1])
    this.walk.redirect(element, 'childNodes', nodes)
    this.trailing.set(element, aside)
    return element
  }

  /** The nearest with the tag and the fixed attributes, or else with the tag. Those before it go. */
  private find(plan: ElementPlan, region: Region, namespace: string): Element | undefined {
    let found: Element | undefined
    let isExact = false
    let node = region.upcoming
    for (let count = 0; node && node !== region.end && count < LOOKAHEAD; count++) {
      if (hasTag(node, plan, namespace)) {
        isExact = hasAttributes(node, plan)
        if (isExact || !found) found = node
        if (isExact) break
      }
      node = ((openedBy(node) && closingOf(node, region.end)) || node).nextSibling
    }
    if (found && found !== region.next) this.discard(region, found)
    if (found && !isExact) this.attributes.repair(found, plan)
    return found
  }
}
