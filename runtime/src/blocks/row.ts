import type { ObjectSource } from '../deep/object.js'
import { isObject } from '../deep/registry.js'
import { accessors } from '../deep/strip.js'
import {
  DIRTY,
  EFFECT,
  type Link,
  MEMO,
  notify,
  observer,
  type Signal,
  type Source,
  track,
} from '../reactivity/graph.js'
import type { Owner } from '../reactivity/owner.js'
import { seen, recorder } from '../reactivity/reading.js'
import type { State } from '../reactivity/state.js'
import type { Place } from './block.js'
import { KeyedRange } from './reconcile.js'

/** What the code of a row holds for its item. */
export interface Item extends Signal {
  /** `item.value[name]` */
  get(name: string): unknown
}

/** The key of a list whose items are their own keys. */
export const itself = (item: unknown): unknown => item

/** One row of a list. It is also the signal of its item, as rows are many and each object counts. */
export class Row extends KeyedRange implements Source, Item {
  static override readonly blank = new Row()

  readers: Link | undefined = undefined
  lastReader: Link | undefined = undefined
  readIn = 0
  readKey: unknown = undefined
  changedAt = 0
  declare readonly parent: Owner & { key: unknown }

  constructor(
    list?: Place,
    /** The item as the array holds it. */
    stored?: unknown,
    /** That of a reactive item. */
    public source?: ObjectSource,
    readonly indexState?: State<number>,
  ) {
    super(list, stored)
  }

  get value(): unknown {
    return this.read()
  }

  read(key?: unknown): unknown {
    const { source, stored } = this
    // Another key is another row. Only an object can change and stay the same key.
    if (this.parent.key !== itself || isObject(stored)) track(this, key)
    return seen(this, source ? source.proxy : stored)
  }

  /** Most rows only show some properties, and then their items never need a proxy. */
  get(name: string): unknown {
    const { source, key } = this
    const isData =
      source && !recorder && !accessors.has(name) && Object.hasOwn(source.original, name)
    if (!isData) return (this.value as Record<string, unknown>)[name]
    // The key is the same for as long as the row is shown. Only code can read it in between.
    const isForView = observer && !(observer.flags & (MEMO | EFFECT))
    if (name === this.parent.key && isForView && !isObject(key)) return key
    track(this)
    return source.get(source.original, name, source.original)
  }

  replaceItem(stored: unknown, source: ObjectSource | undefined, forced: number): void {
    const last = this.stored
    this.stored = stored
    this.source = source
    if (isObject(stored) ? forced || stored !== last : !Object.is(stored, last)) {
      notify(this, last, stored, DIRTY | forced)
    }
  }
}
