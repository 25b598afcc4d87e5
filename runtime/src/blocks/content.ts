/** `{expression}`, where the value may be more than text. */
import { isObject, unwrap } from '../deep/registry.js'
import { bind } from '../dom/bind.js'
import { createText, fenced } from '../dom/template.js'
import { setText, textFor, toText } from '../dom/text.js'
import { foreign } from '../foreign.js'
import { hydration } from '../hydration/hooks.js'
import { development, problem } from '../problems/problem.js'
import { observer } from '../reactivity/graph.js'
import { Owner } from '../reactivity/owner.js'
import { forward, State } from '../reactivity/state.js'
import type { Place } from './block.js'
import { Identity } from './transition-hooks.js'
import { KeyedRange, reconcile } from './reconcile.js'
import { View } from './view.js'

const TEXT = 3

type Item = string | Node | View

class Part extends KeyedRange {
  holes: State[] = []
}

const isText = (value: unknown) => !isObject(value) && typeof value !== 'function'

const drained = new WeakMap<object, unknown[]>()

/** An iterator gives its items only once, and a view may ask again. */
function itemsOf(iterable: Iterable<unknown>): unknown[] {
  const items = drained.get(iterable) || [...iterable]
  if (typeof (iterable as Generator).next === 'function') drained.set(iterable, items)
  return items
}

function renderPart(item: Item, holes: State[]): Node {
  return item instanceof View ? item.build(...holes) : fenced(item)
}

class Content extends Owner implements Place {
  private parts: Part[] = []
  /** A key for the reconciler for each kind of item and its own key or position. */
  private identities = new Map<unknown, Map<unknown, Identity>>()
  readonly hostNode: Node

  constructor(readonly anchor: Node) {
    super(observer)
    this.hostNode = anchor
    observer!.onDispose(() => this.parts.forEach((part) => part.dispose()))
  }

  showValue(value: unknown): void {
    const items: Item[] = []
    const keys: Identity[] = []
    const identities: typeof this.identities = new Map()

    const add = (item: Item, kind: unknown, key: unknown) => {
      if (!identities.has(kind)) identities.set(kind, new Map())
      const byKey = identities.get(kind)!
      const former = this.identities.get(kind)
      if (!byKey.has(key)) byKey.set(key, (former && former.get(key)) || new Identity(kind, key))
      items.push(item)
      keys.push(byKey.get(key)!)
    }
    const collect = (item: unknown, position: string): void => {
      if (isText(item)) {
        if (toText(item)) add(toText(item), String, position)
      } else if (item instanceof View) {
        add(item, item.build, unwrap(item.key) ?? position)
      } else if (typeof (item as Node).cloneNode === 'function') {
        add(item as Node, item, '')
      } else if (Symbol.iterator in (item as object)) {
        const children = itemsOf(item as Iterable<unknown>)
        development?.checkKeys(
          children.flatMap((child) =>
            child instanceof View && child.key != null ? [child.key] : [],
          ),
          this,
        )
        children.forEach((child, index) => collect(child, `${position}.${index}`))
      } else if (foreign?.viewOf(item as object)) {
        collect(foreign.viewOf(item as object), position)
      } else {
        throw problem('invalid-child', this, item)
      }
    }
    // No key of a user's is likely to begin with a null character.
    collect(value, '\0')
    this.identities = identities

    const { flags } = this.parent!
    const old = new Set(this.parts)
    this.parts = reconcile(this, this.parts, keys, (index, parts) => {
      const item = items[index]
      const part = (parts[index] = new Part(this))
      if (item instanceof View) part.holes = item.holes.map((hole) => new State(hole))
      return part.tryRender(renderPart, item, part.holes)
    })
    this.parts.forEach((part, index) => {
      const item = items[index]
      if (!old.has(part)) return
      if (item instanceof View) {
        part.holes.forEach((hole, position) => forward(hole, item.holes[position], flags))
      } else if (typeof item === 'string') {
        setText(part.last, item, part.first.nextSibling!.textContent)
      }
    })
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
