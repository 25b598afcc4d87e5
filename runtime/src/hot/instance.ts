import type { Boundary } from '../blocks/await.js'
import { holdEffects } from '../blocks/gate.js'
import { Range } from '../blocks/range.js'
import type { Setup } from '../components/definition.js'
import type { Props } from '../components/props.js'
import { between, createText } from '../dom/template.js'
import { report } from '../problems/problem.js'
import { DISPOSED, owner } from '../reactivity/graph.js'
import { Owner } from '../reactivity/owner.js'
import { tick } from '../reactivity/scheduler.js'
import { Handover } from './handover.js'
import { Memory } from './memory.js'

declare module '../reactivity/owner.js' {
  interface Inherited {
    handover?: Handover
  }
}

/** A component through all its edits. */
export interface Definition {
  readonly id: string
  setup: Setup
  /** An instance that an error took off the page, until the component is shown again. */
  removedByError?: HotInstance
}

/** Parents come before their children. */
export const instances = new Set<HotInstance>()

/** The place of one instance, between two empty text nodes, where versions of it come and go. */
export class HotInstance extends Owner {
  readonly start = createText()
  private readonly end = createText()
  memory: Memory
  /** It shows an older version than the latest, or failed to show any. */
  isStale = false
  private shown = new Range(this)
  /** A version that has not finished rendering. */
  private offstage: Range | undefined = undefined
  private isFailing = false

  constructor(
    readonly definition: Definition,
    readonly props: Props,
  ) {
    super(owner)
    const { onError, handover } = this.context
    this.memory = handover?.memoryFor(this) ?? new Memory()
    this.context = {
      ...this.context,
      onError: (error) => {
        this.isFailing = true
        onError(error)
        // If a boundary or `mount` is going to remove it, that has happened by then.
        void tick().then(() => (this.isFailing = false))
      },
    }
    definition.removedByError = undefined
    instances.add(this)
  }

  render(): Node {
    const { shown, memory } = this
    shown.context = { ...this.context, memory }
    // An error leaves the place open for a version that works.
    return between(this.start, () => shown.tryRender(this.definition.setup, this.props), this.end)
  }

  /** Nothing of it is on the page, so rendering it again can lose nothing. */
  get isEmpty(): boolean {
    return !!(this.shown.flags & DISPOSED)
  }

  /** Renders the latest version out of sight. The old one stays unless that succeeds. */
  swap(): void {
    this.abandon()
    this.isStale = false
    const handover = new Handover([...instances].filter((other) => other.isBelow(this)))
    const memory = handover.inherit(this.memory)
    const next = (this.offstage = new Range(this))
    const outer = this.context
    const waiting = new Set<Owner>()
    let hasFailed = false

    const settle = () => {
      if (this.offstage !== next || (waiting.size > 0 && !hasFailed)) return
      handover.end()
      if (hasFailed) return this.abandon()
      this.offstage = undefined
      this.shown.remove()
      this.shown = next
      this.memory = memory
      this.end.before(nodes)
      release()
    }
    const stopWaiting = (component: Owner) => {
      if (waiting.delete(component)) queueMicrotask(settle)
    }
    // Once this version is shown, its asynchronous components count for the real `<await>`.
    const boundary: Boundary = {
      waitFor: (component) => {
        if (this.shown === next) return outer.boundary?.waitFor(component)
        waiting.add(component)
        component.onDispose(() => stopWaiting(component))
      },
      ready: (component, show) => {
        if (this.shown === next && outer.boundary) return outer.boundary.ready(component, show)
        show()
        stopWaiting(component)
      },
    }
    const onError = (error: unknown) => {
      if (this.shown === next) return outer.onError(error)
      hasFailed = true
      report(error)
      queueMicrotask(settle)
    }

    next.context = { ...outer, memory, handover, boundary, onError }
    const release = holdEffects(next)
    const nodes = next.tryRender(this.definition.setup, this.props)
    settle()
  }

  override dispose(): void {
    if (instances.delete(this) && this.isFailing) this.definition.removedByError = this
    super.dispose()
    this.abandon()
    this.shown.dispose()
  }

  /** The nearest instance above this one that is still on the page. */
  survivingAncestor(): HotInstance | undefined {
    return this.ancestors().find((ancestor) => instances.has(ancestor))
  }

  isBelow(other: HotInstance): boolean {
    return this.ancestors().includes(other)
  }

  private ancestors(): HotInstance[] {
    const found = []
    for (let scope = this.parent; scope; scope = scope.parent) {
      if (scope instanceof HotInstance) found.push(scope)
    }
    return found
  }

  /** Drops the version that is rendering. The fault may be a child's, so any edit tries it again. */
  private abandon(): void {
    const { offstage } = this
    if (!offstage) return
    this.offstage = undefined
    this.isStale = true
    offstage.dispose()
  }
}
