/**
 * One unbroken run of rendering on the server's nodes. Components and blocks do what they always do,
 * but whatever would make a node gets the one that is there, and nothing that is there is moved.
 */
import type { Place } from '../blocks/block.js'
import type { Range, Render } from '../blocks/range.js'
import { HTML } from '../dom/names.js'
import type { Shape } from '../dom/template.js'
import { foreign } from '../foreign.js'
import type { Steps } from '../reactivity/drive.js'
import { owner, within } from '../reactivity/graph.js'
import { hold } from '../reactivity/scheduler.js'
import { Adopter } from './adopter.js'
import { adoptingSteps } from './async.js'
import { hydrateAwait } from './await.js'
import { hydrateError } from './error.js'
import { hydration, withHydration } from './hooks.js'
import { Journal } from './journal.js'
import { type ElementPlan, planOf, plansOf } from './plan.js'
import { isText, Region } from './region.js'
import type { Session } from './session.js'
import { inPlace, isInPlace, Stretch } from './walk.js'

export class Pass {
  readonly adopter: Adopter
  /** What a range has as its root, unless it is of a portal or of another app. */
  private readonly app: unknown

  constructor(
    readonly session: Session,
    /** Where the nodes of the view that is being rendered are. */
    public region: Region,
    app: unknown = owner!.context.root ?? null,
    /** One that is part of another is undone with it. */
    readonly journal: Journal = hydration?.journal ?? new Journal(),
  ) {
    this.app = app ?? undefined
    this.adopter = new Adopter(journal)
  }

  /** For a part of the same app that is adopted apart, and perhaps later. */
  another(region: Region): Pass {
    return new Pass(this.session, region)
  }

  /** Renders all that is in the region. */
  adoptRegion(render: () => Node): Node {
    const nodes = this.enterWith(() => this.stretch(render))
    this.finish()
    return nodes
  }

  /** No update may run meanwhile, for it would take the server's nodes for its own. */
  enterWith<T>(action: () => T): T {
    const scope = owner
    let result: T
    hold(() => (result = within(scope, () => withHydration(this, action))))
    return result!
  }

  finish(): void {
    const { adopter, region } = this
    if (region.upcoming) adopter.discard(region)
    adopter.attributes.removeUnclaimed()
    adopter.mismatches?.compareTexts()
    this.session.replayLater(adopter.replays)
  }

  endWalk(): void {
    this.adopter.walk.end()
  }

  renderIn<A, B>(range: Range, render: Render<A, B>, a: A, b: B): Node {
    if (range.context.root !== this.app || foreign?.isOffPage(range)) {
      return withHydration(undefined, () =>
        foreign ? foreign.renderIn(range, render, a, b) : render(a, b),
      )
    }
    const place = range.parent as Partial<Place>
    const action = () => this.stretch(() => render(a, b))
    return place.hostNode ? this.at(place.hostNode, place.anchor!, action) : action()
  }

  /** Calls `action` for the nodes that are shown before an anchor, or else at the end of a host. */
  at<T>(host: Node, anchor: Node | null, action: () => T): T {
    const leave = this.enter(host, anchor)
    try {
      return action()
    } finally {
      leave()
    }
  }

  /** For `before` and `append`, whose argument is evaluated between this call and theirs. */
  insertAt(host: Node, anchor: Node | null) {
    const leave = this.enter(host, anchor)
    const insert = (nodes: Node) => {
      this.placeIfNew(nodes)
      leave()
    }
    return { before: insert, append: insert }
  }

  copy(shapes: Shape[], namespace: string): Node {
    this.endWalk()
    const nodes = this.adopter.adoptAll(plansOf(shapes), this.region, namespace, true)
    return nodes.length > 1 ? (new Stretch(nodes, this.region) as unknown as Node) : nodes[0]
  }

  /** For a tag that is held in a variable. */
  element(tag: string, namespace: string, is?: string): Element {
    this.endWalk()
    const plan = planOf(is ? [tag, { is }] : [tag]) as ElementPlan
    return this.adopter.adoptElement(plan, this.region, namespace)
  }

  fenced(content: Node | string): Node {
    if (typeof content === 'string') return this.copy(['', content, ''], HTML)
    this.endWalk()
    const nodes = ['', content, ''].map((part) => part || document.createTextNode(''))
    for (const node of nodes) this.region.place(node as Node, this.journal)
    return inPlace(null, null)
  }

  between(start: Text, render: () => Node, end: Text): Node {
    this.endWalk()
    this.region.place(start, this.journal)
    this.placeIfNew(render())
    return inPlace(start, this.region.place(end, this.journal))
  }

  /** Gives an element that has no children in its template the nodes of a hole. */
  endWith(element: Node, anchor: Node, text?: Node): void {
    const region = this.regionAtEnd(element)
    this.adopter.mismatches?.watchText(element)
    if (text) region.place(text, this.journal)
    region.place(anchor, this.journal)
  }

  /** Gives such an element its text. */
  fill(element: Node, text: string): void {
    if (!text) return
    this.adopter.mismatches?.watchText(element)
    this.adopter.adoptText(text, this.regionAtEnd(element))
  }

  attribute(element: Element, name: string, text: string | undefined): string | undefined {
    return this.adopter.attributes.claim(element, name, text)
  }

  /** Whether the element has this markup. Writing it again would reload its frames. */
  keepsMarkup(element: Element, html: unknown): boolean {
    const served = this.adopter.trailing.get(element)
    if (!served?.next) return false
    served.next = null
    if (html == null || html === false) return false
    const inert = document.createElement('template').content.ownerDocument
    const parsed = inert.importNode(element, false)
    parsed.innerHTML = html as string
    return parsed.innerHTML === element.innerHTML
  }

  adopting(scope: Range, steps: Steps<Node>): Steps<Node> {
    this.endWalk()
    return adoptingSteps(this, scope, steps)
  }

  readonly awaitBoundary = hydrateAwait
  readonly errorBoundary = hydrateError

  inHead<T>(depth: number, create: () => T): T {
    const region = this.session.takeHead(depth, this.journal)
    const pass = region && new Pass(this.session, region, null)
    const result = withHydration(pass, create)
    pass?.finish()
    return result
  }

  /** Renders nodes in the current region, and tells where they begin and end. */
  stretch(render: () => Node): Node {
    this.endWalk()
    const { region, adopter } = this
    const { previous, container } = region
    const first = () => (previous ? previous.nextSibling : container.firstChild)
    const opened = adopter.open.length
    try {
      this.placeIfNew(render())
    } catch (error) {
      this.endWalk()
      this.region = region
      adopter.mismatches?.exempt(container)
      new Region(container, first(), region.next).removeAll(this.journal)
      throw error
    } finally {
      adopter.close(opened)
    }
    return inPlace(first(), region.previous)
  }

  /** What renders without a template makes its nodes as usual. */
  private placeIfNew(nodes: Node): void {
    this.endWalk()
    if (!isInPlace(nodes) && nodes.parentNode !== this.region.container)
      this.region.place(nodes, this.journal)
  }

  private regionAtEnd(host: Node): Region {
    if (host instanceof Stretch) return host.region
    return this.adopter.trailing.get(host) ?? new Region(host, null, null)
  }

  /** Makes the region of a place the current one, and gives what goes back. */
  private enter(host: Node, anchor: Node | null): () => void {
    this.endWalk()
    const outer = this.region
    const known = anchor ? this.adopter.marked.get(anchor) : this.regionAtEnd(host)
    const container = anchor?.parentNode as Node
    // Where only texts follow there are no markers. Those texts move on, past what is adopted.
    const shared =
      known ?? (outer.container === container ? outer : this.adopter.trailing.get(container))
    const texts = known || !shared?.upcoming ? undefined : textsUpTo(anchor!, shared.next!)
    const empty = () => new Region(container, anchor as ChildNode, anchor as ChildNode)
    const region = (this.region = known ?? (texts ? shared! : empty()))
    return () => {
      this.region = outer
      if (texts) for (const text of texts) this.journal.move(text, region.next)
    }
  }
}

/** The nodes from `start` up to `end`, if all of them are texts. */
function textsUpTo(start: Node, end: Node): Text[] | undefined {
  const texts: Text[] = []
  let node: Node | null = start
  for (; node !== end && isText(node); node = node.nextSibling) texts.push(node)
  return node === end ? texts : undefined
}
