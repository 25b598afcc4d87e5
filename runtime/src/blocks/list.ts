import { keyWrites, ObjectSource, wrap } from '../deep/object.js'
import { reactive } from '../deep/reactive.js'
import { registry, unwrap } from '../deep/registry.js'
import { development } from '../problems/problem.js'
import { FORCED, type Signal, Source, track } from '../reactivity/graph.js'
import type { Owner } from '../reactivity/owner.js'
import { forward, State } from '../reactivity/state.js'
import { Block } from './block.js'
import { renderContent } from './content.js'
import type { Render } from './range.js'
import { KeyedRange, reconcile } from './reconcile.js'
import { type Build, View } from './view.js'

/** The name of a property, a function, or nothing when rows match by position. */
type Key = string | ((item: unknown, index: number) => unknown) | undefined
type Mappable = { map(callback: (item: unknown, index: number) => unknown): unknown }
type RenderRow = Render<Signal, Signal<number>>

class Row extends KeyedRange {
  readonly item: State

  constructor(
    parent: Owner,
    /** The item as the array holds it, which can be compared without looking up its view. */
    public stored: unknown,
    item: unknown,
    readonly index: State<number> | undefined,
  ) {
    super(parent)
    this.item = new State(item)
  }
}

const asItIs = (item: unknown) => item

class List extends Block {
  private rows: Row[] = []

  constructor(
    host: Node,
    anchor: Node | null,
    private readonly readItems: () => Mappable,
    private readonly key: Key,
    private readonly renderRow: RenderRow,
  ) {
    super(host, anchor)
  }

  compute(): void {
    const given = reactive(this.readItems())
    if (!Array.isArray(given)) return this.showMapped(given)
    const source = registry.get(given)
    const isReactive = source instanceof ObjectSource
    if (isReactive) track(source)
    const toItem = isReactive ? wrap : asItIs
    // A copy, since a row's set-up may change the array. Like `map`, it skips holes.
    const items = (isReactive ? (source.target as unknown[]) : given).filter(() => true)

    const keys = this.keysOf(items, toItem)
    development?.checkKeys(keys, this)
    const { renderRow, flags } = this
    const rows = (this.rows = reconcile(this, this.rows, keys, (index, ranges) => {
      const position = renderRow.length > 1 ? new State(index) : undefined
      const row = (ranges[index] = new Row(this, items[index], toItem(items[index]), position))
      return row.tryRender(renderRow, row.item, position)
    }))

    for (let index = 0; index < rows.length; index++) {
      const row = rows[index]
      if (row.stored !== items[index] || flags & FORCED) {
        forward(row.item, toItem((row.stored = items[index])), flags)
      }
      row.index?.write(index)
    }
  }

  /** Anything but an array has a `map` of its own kind. One row shows whatever that returns. */
  private showMapped(given: Mappable): void {
    const mapped = given.map((item, index) => {
      const [key] = this.key ? this.keysOf([item], asItIs, index) : []
      return new View(this.renderRow as Build, [item, index], key)
    })
    this.rows = reconcile(this, this.rows, [this], (_, ranges) => {
      const row = (ranges[0] = new Row(this, mapped, mapped, undefined))
      return row.tryRender(renderContent, () => row.item.value)
    })
    this.rows[0].item.write(mapped)
  }

  private keysOf(items: unknown[], toItem: typeof asItIs, first?: number): unknown[] {
    const { key } = this
    if (typeof key !== 'string') {
      return items.map((item, index) => (key ? unwrap(key(toItem(item), first ?? index)) : index))
    }
    // One dependency on every write to a property of this name, instead of one for each row.
    if (!keyWrites.has(key)) keyWrites.set(key, new Source())
    track(keyWrites.get(key)!)
    const plain = toItem === wrap ? items : items.map(unwrap)
    return plain.map((item) => unwrap((item as Record<string, unknown> | undefined)?.[key]))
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
