/** `{expression}`, where the value may be more than text. */
import { isObject, unwrap } from '../deep/registry.js'
import { bind } from '../dom/bind.js'
import { createText, fenced } from '../dom/template.js'
import { setText, textFor, toText } from '../dom/text.js'
import { foreign } from '../foreign.js'
import { hydration } from '../hydration/hooks.js'
import { development, problem } from '../problems/problem.js'
import { observer, type Signal } from '../reactivity/graph.js'
import { Owner } from '../reactivity/owner.js'
import { forward, State } from '../reactivity/state.js'
import type { Place } from './block.js'
import { KeyedRange, reconcile } from './reconcile.js'
import { type Build, View } from './view.js'

const TEXT = 3

const isText = (value: unknown) => !isObject(value) && typeof value !== 'function'

const drained = new WeakMap<object, unknown[]>()

/** An iterator gives its items only once, and a view may ask again. */
function itemsOf(iterable: Iterable<unknown>): unknown[] {
  const items = drained.get(iterable) || [...iterable]
  if (typeof (iterable as Generator).next === 'function') drained.set(iterable, items)
  return items
}

/** Shows a value that may change. */
export const renderHole = (hole: Signal): Node => renderContent(() => hole.value)

const renderNode = (hole: Signal) => fenced(hole.value as Node)

const renderPart = ({ build }: View, holes: State[]) => build(...holes)

/** Adds a view with a key for each thing that a value shows. */
function collect(value: unknown, position: string, views: View[], scope: Owner): void {
  if (isText(value)) {
    if (toText(value)) views.push(new View(renderHole, [value], position))
  } else if (value instanceof View) {
    views.push(new View(value.build, value.holes, unwrap(value.key) ?? position))
  } else if (typeof (value as Node).cloneNode === 'function') {
    views.push(new View(renderNode, [value], value))
  } else if (Symbol.iterator in (value as object)) {
    const children = itemsOf(value as Iterable<unknown>)
    development?.checkKeys(
      children.flatMap((child) => (child instanceof View && child.key != null ? [child.key] : [])),
      scope,
    )
    children.forEach((child, index) => collect(child, `${position}.${index}`, views, scope))
  } else if (foreign?.viewOf(value as object)) {
    collect(foreign.viewOf(value as object), position, views, scope)
  } else {
    throw problem('invalid-child', scope, value)
  }
}

/** Gives a function that turns all views with one `build` and one key into the first of them. */
function identifier(): (view: View) => View {
  const known = new Map<Build, Map<unknown, View>>()
  return (view) => {
    if (!known.has(view.build)) known.set(view.build, new Map())
    const byKey = known.get(view.build)!
    if (!byKey.has(view.key)) byKey.set(view.key, view)
    return byKey.get(view.key)!
  }
}

class Content extends Owner implements Place {
  static readonly blank = new Content(undefined!)

  /** Each with the signals of its view's holes. */
  private parts: KeyedRange<State[]>[] = []
  readonly hostNode: Node

  constructor(readonly anchor: Node) {
    super(observer)
    this.hostNode = anchor
    observer?.onDispose(() => this.parts.forEach((part) => part.dispose()))
  }

  showValue(value: unknown): void {
    const views: View[] = []
    // No key of a user's is likely to begin with a null character.
    collect(value, '\0', views, this)

    // Most content is shown once, and is never compared with anything.
    const old = this.parts
    const identify = old[0] && identifier()
    const keys = identify ? views.map(identify) : views
    for (const part of old) part.key = identify(part.key as View)

    this.parts = reconcile(this, old, keys, (index, parts) => {
      const holes = views[index].holes.map((hole) => new State(hole))
      return (parts[index] = new KeyedRange(this, holes)).tryRender(renderPart, views[index], holes)
    })
    const { flags } = this.parent!
    this.parts.forEach(({ stored }, index) =>
      stored.forEach((hole, position) => forward(hole, views[index].holes[position], flags)),
    )
  }
}

/** Text goes into the node before `end`, and anything else between the two. */
export function setContent(end: Node, value: unknown, last?: unknown): unknown {
  if (!(last instanceof Content)) {
    if (isText(value)) return setText(end, value, last)
    setText(end, undefined, last)
  }
  const content = last instanceof Content ? last : new Content(end)
  content.showValue(value)
  return content
}

/** The element's own text, or what a translator has put in its place. Other code may have added more. */
function textIn(element: Node, last: unknown): ChildNode {
  const first = element.firstChild
  let node = first
  while (node && node.nodeType !== TEXT) node = node.nextSibling
  return node || (toText(last) && first) || element.insertBefore(createText(), first)
}

/**
 * For a hole that fills an element. Most never change, and then no script touches their text node.
 * The result is never `undefined`, so that `last` tells the first time from the others.
 */
export function setChild(element: Node, value: unknown = null, last?: unknown): unknown {
  if (last instanceof Content) return setContent(element, value, last)
  if (!isText(value)) {
    const content = new Content(createText())
    if (hydration) hydration.endWith(element, content.anchor)
    else if (last === undefined) element.appendChild(content.anchor)
    else textIn(element, last).replaceWith(content.anchor)
    return setContent(element, value, content)
  }
  if (hydration) hydration.fill(element, toText(value))
  else if (value !== last)
    (last === undefined ? element : textIn(element, last)).textContent = textFor(value)
  return value
}

/** Renders a value that may change, for the parts of the runtime that have no template. */
export function renderContent(read: () => unknown): Node {
  const fragment = fenced('')
  const end = fragment.lastChild!
  bind((last) => setContent(end, read(), last))
  return fragment
}
