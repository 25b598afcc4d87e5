/** Brings the attributes of adopted elements to what new ones would have, writing only what differs. */
import { owner } from '../reactivity/graph.js'
import type { Owner } from '../reactivity/owner.js'
import type { Journal } from './journal.js'
import type { Mismatches } from './mismatches.js'
import type { ElementPlan } from './plan.js'

/** An HTML element takes a name in any case. */
const isSameName = (written: string, found: string) =>
  written === found || written.toLowerCase() === found

/** The user may have changed it. */
const isToggle = (element: Element, name: string) =>
  name === 'open' && element.localName === 'details'

export class Attributes {
  /** Those that are not in the template. What no setter asks for is not wanted. */
  private readonly unclaimed = new Map<Element, { names: string[]; scope: Owner | undefined }>()

  constructor(
    private readonly journal: Journal,
    private readonly mismatches: Mismatches | undefined,
  ) {}

  /** For an element whose fixed attributes are not those of the template. */
  repair(element: Element, { attributes }: ElementPlan): void {
    for (const [name, value] of attributes) {
      if (this.claim(element, name, value) !== value) element.setAttribute(name, value)
    }
  }

  adopt(element: Element & Partial<ElementCSSInlineStyle>, plan: ElementPlan): void {
    const { attributes, style, tag } = plan
    if (attributes.length === 0 && !style && !element.hasAttributes()) return
    const all = element.getAttributeNames()
    if (all.length === attributes.length && !style) return
    // Through the property, which a content security policy allows where it forbids the attribute.
    if (all.includes('style')) this.journal.removeAttribute(element, 'style')
    if (style && element.style) element.style.cssText = style
    else if (style) element.setAttribute('style', style)

    // A custom element may have added its own.
    if (tag.includes('-')) return
    const names = all.filter(
      (name) => name !== 'style' && !attributes.some((fixed) => isSameName(fixed[0], name)),
    )
    if (names.length > 0) this.unclaimed.set(element, { names, scope: owner })
  }

  /** A setter wants `text`. Gives what the element has now. */
  claim(element: Element, name: string, text: string | undefined): string | undefined {
    const found = element.getAttribute(name) ?? undefined
    const names = found !== undefined && this.unclaimed.get(element)?.names
    const index = names ? names.findIndex((other) => isSameName(name, other)) : -1
    if (names && index >= 0) names.splice(index, 1)
    if (names && names.length === 0) this.unclaimed.delete(element)
    if (found === text) return found
    if (isToggle(element, name)) return text === undefined ? undefined : found
    this.mismatches?.attribute(element, name, found, text)
    this.journal.keepAttribute(element, name)
    return found
  }

  removeUnclaimed(): void {
    for (const [element, { names, scope }] of this.unclaimed) {
      for (const name of names) {
        if (isToggle(element, name)) continue
        // The server can write that property in no other way.
        if (name !== 'muted')
          this.mismatches?.attribute(element, name, element.getAttribute(name)!, undefined, scope)
        this.journal.removeAttribute(element, name)
      }
    }
  }
}
