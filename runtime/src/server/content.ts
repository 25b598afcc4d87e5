/** `{expression}`, conditions and lists. */
import { View } from '../blocks/view.js'
import { isObject } from '../deep/registry.js'
import { escapeText } from '../dom/escapes.js'
import { reactSide } from '../interop/crossing/server.js'
import { problem } from '../problems/problem.js'
import { owner, type Signal } from '../reactivity/graph.js'
import { State } from '../reactivity/state.js'
import { region } from './html.js'

type Build = (...holes: Signal[]) => string
type RenderRow = (item: never, index: never) => string
type Mappable = { map(callback: (item: never, index: never) => unknown): unknown }

export function text(value: unknown): string {
  if (typeof value === 'string') return escapeText(value)
  if (typeof value === 'number') return `${value}`
  return value == null || typeof value === 'boolean' ? '' : escapeText(`${value}`)
}

const isText = (value: unknown) => !isObject(value) && typeof value !== 'function'

/** Renders what a browser would keep as a range of its own. */
export function part(render: () => string): string {
  const { harvest } = owner!.context
  return harvest ? harvest.renderPart(render) : render()
}

export function content(value: unknown): string {
  return isText(value) ? text(value) : nodesOf(value)
}

/** Apart, so that an engine can put the rest of `content` in the place of each call. */
function nodesOf(value: unknown): string {
  if (value instanceof View) {
    const build = value.build as unknown as Build
    const { holes } = value
    return part(holes.length > 0 ? () => build(...holes.map((hole) => new State(hole))) : build)
  }
  if (Symbol.iterator in (value as object)) {
    let html = ''
    for (const item of value as Iterable<unknown>) html += content(item)
    return html
  }
  const view = reactSide?.viewOf(value as object)
  if (view) return content(view)
  throw problem('invalid-child', owner, value)
}

/** Content before the anchor with this index in its template. Text needs no markers. */
export function hole(anchor: number, value: unknown): string {
  return isText(value) ? text(value) : region(anchor, nodesOf(value))
}

/** `test && <p/>`, which shows a 0 as React does. */
export function when(test: unknown, render: () => string): string {
  if (test) return part(render)
  owner!.context.harvest?.notePart()
  return text(test)
}

export function list(items: Mappable, renderRow: RenderRow): string {
  if (!Array.isArray(items)) {
    return content(
      items.map((item, index) => new View(() => renderRow(item, index) as never, [], undefined)),
    )
  }
  const { harvest } = owner!.context
  let html = ''
  // A copy, since a row's set-up may change the array. Like `map`, `forEach` skips holes.
  items.slice().forEach((item, index) => {
    html += harvest
      ? harvest.renderPart(() => renderRow(item as never, index as never), true)
      : renderRow(item as never, index as never)
  })
  return html
}

class Item extends State {
  get(name: string): unknown {
    return (this.value as Record<string, unknown>)[name]
  }
}

/** The same for a row that needs its item and its index as signals. */
export function liveList(
  items: Mappable,
  renderRow: (item: Item, index: Signal) => string,
): string {
  return list(items, (item, index) => renderRow(new Item(item), new State(index)))
}
