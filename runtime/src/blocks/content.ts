/** `{expression}`, where the value may be more than text. */
import { isObject, unwrap } from '../deep/registry.js'
import { bind } from '../dom/bind.js'
import { createText, fragmentOf } from '../dom/template.js'
import { setText, textFor, toText } from '../dom/text.js'
import { development, problem } from '../problems/problem.js'
import { observer } from '../reactivity/graph.js'
import { Owner } from '../reactivity/owner.js'
import { forward, State } from '../reactivity/state.js'
import type { Place } from './block.js'
import { Identity } from './passage.js'
import { KeyedRange, reconcile } from './reconcile.js'
import { View } from './view.js'

type Item = string | Node | View

class Part extends KeyedRange {
  holes: State[] = []
}

const isText = (value: unknown) => !isObject(value) && typeof value !== 'function'

const drained = new WeakMap<object, unknown[]>()

/** An iterator gives its items only once, and a view may ask again. */
function itemsOf(iterable: Iterable<unknown>): unknown[] {
  const items = drained.get(iterable) ?? [...iterable]
  if (typeof (iterable as Generator).next === 'function') drained.set(iterable, items)
  return items
}

function renderPart(item: Item, holes: State[]): Node {
  if (typeof item === 'string') return createText(item)
  if (item instanceof View) return item.build(...holes)
  // The user may move the node away, so it cannot be what marks the range.
  return fragmentOf(createText(), item, createText())
}

class Content extends Owner implements Place {
  private parts: Part[] = []
  /** A key for the reconciler for each kind of item and its own key or position. */
  private identities = new Map<unknown, Map<unknown, Identity>>()
  readonly host: Node

  constructor(readonly anchor: Text) {
    super(observer)
    this.host = anchor
    observer!.onDispose(() => this.parts.forEach((part) => part.dispose()))
  }

  update(value: unknown): void {
    const items: Item[] = []
    const keys: Identity[] = []
    const identities: typeof this.identities = new Map()

    const add = (item: Item, kind: unknown, key: unknown) => {
      if (!identities.has(kind)) identities.set(kind, new Map())
      const byKey = identities.get(kind)!
      if (!byKey.has(key))
        byKey.set(key, this.identities.get(kind)?.get(key) ?? new Identity(kind, key))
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
      } else {
        throw problem('invalid-child', this, item)
      }
    }
    // No key of a user's is likely to begin with a null character.
    collect(value, '\0')
    this.identities = identities

    const { flags } = this.parent!
    const created = new Set<Part>()
    this.parts = reconcile(this, this.parts, keys, (index, parts) => {
      const item = items[index]
      const part = (parts[index] = new Part(this))
      if (item instanceof View) part.holes = item.holes.map((hole) => new State(hole))
      created.add(part)
      return part.tryRender(renderPart, item, part.holes)
    })
    this.parts.forEach((part, index) => {
      const item = items[index]
      if (created.has(part)) return
      if (item instanceof View) {
        part.holes.forEach((hole, position) => forward(hole, item.holes[position], flags))
      } else if (typeof item === 'string') {
        setText(part.first as Text, item, (part.first as Text).data)
      }
    })
  }
}

/** Text goes into `node` itself, and anything else before it. */
export function setContent(node: Text, value: unknown, last?: unknown): unknown {
  if (!(last instanceof Content)) {
    if (isText(value)) return setText(node, value, last)
    setText(node, undefined, last)
  }
  const content = last instanceof Content ? last : new Content(node)
  content.update(value)
  return content
}

function textIn(element: Node): Text {
  let node = element.firstChild
  while (node && node.nodeName !== '#text') node = node.nextSibling
  return (node as Text | null) ?? element.insertBefore(createText(), element.firstChild)
}

/** For a hole that fills an element. Most never change, and then no script touches their text node. */
export function setChild(element: Node, value: unknown, last?: unknown): unknown {
  // The result is never `undefined`, so that `last` tells the first time from the others.
  value ??= null
  if (!isText(value) || (last !== undefined && last !== value)) {
    return setContent(last instanceof Content ? last.anchor : textIn(element), value, last)
  }
  if (last === undefined) element.textContent = textFor(value)
  return value
}

/** Renders a value that may change, for the parts of the runtime that have no template. */
export function renderContent(read: () => unknown): Node {
  const anchor = createText()
  const fragment = fragmentOf(createText(), anchor)
  bind((last) => setContent(anchor, read(), last))
  return fragment
}
