import { hydration } from '../hydration/hooks.js'
import { DISPOSED, type MaybeSignal } from '../reactivity/graph.js'
import type { Owner } from '../reactivity/owner.js'
import { afterOtherViews } from '../reactivity/scheduler.js'
import { valueOf } from '../reactivity/signal.js'
import { announce, State } from '../reactivity/state.js'
import { Block, parentOf } from './block.js'
import { renderContent } from './content.js'
import { holdEffects } from './gate.js'
import { leaving } from './leaving.js'
import { Range, type Render } from './range.js'

declare module '../reactivity/owner.js' {
  interface Inherited {
    /** The nearest `<await>`. */
    boundary?: Boundary
  }
}

/** What an asynchronous component reports to. It stops counting when it is ready, or has ended. */
export interface Boundary {
  waitFor(component: Owner): void
  /** The component's nodes and effects wait until `show` is called. */
  ready(component: Owner, show: () => void): void
}

const TEXT = 3
const isBlank = (node: Node) => node.nodeType === TEXT && !node.nodeValue

class Await extends Block implements Boundary {
  /** The asynchronous components that are not ready. */
  private readonly waiting = new Set<Owner>()
  /** Those that are ready behind the fallback, and the functions that show them. */
  private readonly held = new Map<Owner, () => void>()
  private readonly trigger = new State(undefined)
  private readonly content = new Range(this)
  private readonly release = holdEffects(this.content)
  /** The content, until it is first shown. */
  private offstage: Node | undefined = undefined
  private placeholder: Range | undefined = undefined

  constructor(
    host: Node,
    anchor: Node | null,
    private readonly fallback: MaybeSignal,
    render: Render,
  ) {
    super(host, anchor)
    this.attach()
    this.content.context.boundary = this
    this.offstage = this.content.tryRender(render)
    this.decide()
  }

  waitFor(component: Owner): void {
    this.waiting.add(component)
    announce(this.trigger)
    component.onDispose(() => {
      this.held.delete(component)
      if (this.waiting.delete(component)) announce(this.trigger)
    })
  }

  ready(component: Owner, show: () => void): void {
    this.waiting.delete(component)
    announce(this.trigger)
    if (this.placeholder) this.held.set(component, show)
    else show()
  }

  compute(): void {
    const isFirstRun = !this.sources
    this.trigger.read()
    // A block below may be about to create one more component to wait for.
    if (!isFirstRun) afterOtherViews(() => this.flags & DISPOSED || this.decide())
  }

  override dispose(): void {
    super.dispose()
    this.content.dispose()
    this.placeholder?.dispose()
  }

  private decide(): void {
    if (!this.waiting.size) this.showContent()
    // Content that is on screen stays there. The fallback returns only to fill an empty place.
    else if (!this.placeholder && (this.offstage || this.isEmpty())) this.showFallback()
  }

  private isEmpty(): boolean {
    return this.content.nodes().every((node) => isBlank(node) || leaving.has(node))
  }

  private showFallback(): void {
    this.placeholder = new Range(this)
    const nodes = this.placeholder.tryRender(renderContent, () => valueOf(this.fallback))
    parentOf(this).insertBefore(nodes, this.anchor)
  }

  private showContent(): void {
    this.placeholder?.remove()
    this.placeholder = undefined
    for (const show of this.held.values()) show()
    this.held.clear()

    if (!this.offstage) return
    parentOf(this).insertBefore(this.offstage, this.anchor)
    this.offstage = undefined
    this.context.transition?.arrive(this.content)
    this.release()
  }
}

export function awaitBoundary(
  host: Node,
  anchor: Node | null,
  fallback: MaybeSignal,
  render: Render,
): void {
  if (hydration) return hydration.awaitBoundary(showAwait, host, anchor, fallback, render)
  showAwait(host, anchor, fallback, render)
}

function showAwait(host: Node, anchor: Node | null, fallback: MaybeSignal, render: Render): void {
  new Await(host, anchor, fallback, render).run()
}
