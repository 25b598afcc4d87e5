/** Props that React means for an element: a `ref`, or what a parent adds by cloning its child. */
import type { Range } from '../../blocks/range.js'
import { spread } from '../../dom/spread.js'
import { setStyle } from '../../dom/style.js'
import { development } from '../../problems/problem.js'
import { DISPOSED, within } from '../../reactivity/graph.js'
import { Owner } from '../../reactivity/owner.js'
import { updateViews } from '../../reactivity/scheduler.js'
import { State } from '../../reactivity/state.js'
import { outletsByContainer, outletsByWrapper } from '../crossing/places.js'
import type { Values } from './embedding.js'

const ELEMENT = 1

/** A handler, `aria-…` or `data-…`, or something that this element is known to have. */
function fits(element: Element, name: string): boolean {
  return /^(on[A-Z]|ref$|role$)|-/.test(name) || name in element || name.toLowerCase() in element
}

/** Without the wrappers of further crossings, which have no box. */
function elementsAmong(nodes: Node[]): Element[] {
  return (nodes.filter((node) => node.nodeType === ELEMENT) as HTMLElement[]).flatMap((element) => {
    const isCrossing = outletsByContainer.has(element) || outletsByWrapper.has(element)
    const hasNoBox = isCrossing && element.style.display === 'contents'
    return hasNoBox ? elementsAmong([...element.childNodes]) : element
  })
}

const namesIn = (classes: unknown) => String(classes ?? '').match(/\S+/g) ?? []

export class Additions {
  private element: Element | undefined = undefined
  private scope: Owner | undefined = undefined
  private readonly attributes = new State<Values>({})
  private applied: Values = {}
  private style: ReturnType<typeof setStyle> | undefined = undefined

  /** Gives them to the first element of a range, beside its own. */
  apply(range: Range, values: Values = {}): void {
    const names = Object.keys(values).filter((name) => values[name] != null)
    if ((names.length === 0 && !this.scope) || range.flags & DISPOSED) return
    const elements = elementsAmong(range.nodes())
    const [element] = elements
    const isLost = (name: string) => elements.length > 1 || (element && !fits(element, name))
    const unfit = names.filter((name) => name !== 'ref' && isLost(name))
    if (unfit.length > 0) development?.warn('lost-props', unfit.join(', '), undefined, range)

    if (element !== this.element) this.moveTo(element, range)
    if (!element) return
    const { className, style, ...others } = values
    // Each time, as the element's own bindings know nothing of these two.
    element.classList.remove(...namesIn(this.applied.className))
    element.classList.add(...namesIn(className))
    if (element.getAttribute('class') === '') element.removeAttribute('class')
    if (style || this.style) this.style = setStyle(element as HTMLElement, style ?? {}, this.style)

    if (values === this.applied) return
    this.applied = values
    const fitting = Object.entries(others).filter(([name]) => fits(element, name))
    this.attributes.write(Object.fromEntries(fitting))
    updateViews()
  }

  private moveTo(element: Element | undefined, range: Range): void {
    this.scope?.dispose()
    this.element = element
    this.applied = {}
    this.style = undefined
    this.attributes.write({})
    this.scope = element && new Owner(range).attach()
    if (element) within(this.scope, () => spread(element, () => [this.attributes.value]))
  }
}
