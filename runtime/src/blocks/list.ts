import { keyWrites, sourceOf } from '../deep/object.js'
import { reactive } from '../deep/reactive.js'
import { unwrap } from '../deep/registry.js'
import { accessors } from '../deep/strip.js'
import { development } from '../problems/problem.js'
import { FORCED, type Signal, Source, track } from '../reactivity/graph.js'
import { State } from '../reactivity/state.js'
import { Block } from './block.js'
import { renderHole } from './content.js'
import type { Render } from './range.js'
import { reconcile } from './reconcile.js'
import { type Item, Row } from './row.js'
import { type Build, View } from './view.js'

/** The name of a property, a function, or nothing when rows match by position. */
type Key = string | ((item: unknown, index: number) => unknown) | undefined
type Mappable = { map(callback: (item: unknown, index: number) => unknown): unknown }
type RenderRow = Render<Item, Signal<number>>
type Fields = Record<string, unknown>

class List extends Block {
  private rows: Row[] = []
  private build: Build | undefined = undefined

  constructor(
    host: Node,
    anchor: Node | null,
    private readonly readItems: () => Mappable,
    readonly key: Key,
    private readonly renderRow: RenderRow,
  ) {
    super(host, anchor)
  }

  compute(): void {
    const mappable = reactive(this.readItems())
    if (!Array.isArray(mappable)) return this.show([this.map(mappable)], [this], false, renderHole)

    const source = sourceOf(mappable)
    if (source) track(source)
    // A copy, since a row's set-up may change the array. Like `map`, it skips holes.
    let items = unwrap(mappable).slice()
    if (items.includes(undefined)) items = items.filter(() => true)
    const keys = this.keysOf(items, !!source)
    development?.checkKeys(keys, this)
    this.show(items, keys, !!source, this.renderRow)
  }

  private show(items: unknown[], keys: unknown[], isDeep: boolean, render: RenderRow): void {
    const forced = this.flags & FORCED
    const hasIndex = render.length > 1
    const rows = (this.rows = reconcile(this, this.rows, keys, (index, ranges) => {
      const item = items[index]
      const position = hasIndex ? new State(index) : undefined
      const row = (ranges[index] = new Row(
        this,
        item,
        isDeep ? sourceOf(item) : undefined,
        position,
      ))
      row.key = keys[index]
      return row.tryRender(render, row, position)
    }))

    for (let index = 0; index < rows.length; index++) {
      const row = rows[index]
      const item = items[index]
      if (row.stored !== item || forced)
        row.replaceItem(item, isDeep ? sourceOf(item) : undefined, forced)
      if (hasIndex) row.indexState!.write(index)
    }
  }

  /** Anything but an array has a `map` of its own kind. One row shows whatever that returns. */
  private map(mappable: Mappable): unknown {
    const build = (this.build ||= (item, index) => {
      const get = (name: string) => (item.value as Fields)[name]
      return this.renderRow(Object.assign(item, { get }), index as Signal<number>)
    })
    return mappable.map((item, index) => {
      const [key] = this.key ? this.keysOf([item], false, index) : []
      return new View(build, [item, index], key)
    })
  }

  private keysOf(items: unknown[], isDeep: boolean, first = 0): unknown[] {
    const { key } = this
    const isName = typeof key === 'string'
    if (isName) {
      // One dependency on every write to a property of this name, instead of one for each row.
      if (!keyWrites.has(key)) keyWrites.set(key, new Source())
      track(keyWrites.get(key)!)
    }
    const needsProxy = isDeep && key && (!isName || accessors.has(key))
    const keys = items.slice()
    // A callback would keep the processor from fetching the next items while it waits for this one.
    for (let index = 0; index < keys.length; index++) {
      const source = needsProxy && sourceOf(keys[index])
      const item = (source ? source.proxy : keys[index]) as Fields | undefined
      keys[index] = unwrap(isName ? item?.[key] : key ? key(item, first + index) : index)
    }
    return keys
  }

  override dispose(): void {
    super.dispose()
    for (const row of this.rows) row.dispose()
  }
}

export function list(
  host: Node,
  anchor: Node | null,
  readItems: () => Mappable,
  key: Key,
  renderRow: RenderRow,
): void {
  new List(host, anchor, readItems, key, renderRow).attach().run()
}
