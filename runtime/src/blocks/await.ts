import type { MaybeSignal } from '../reactivity/graph.js'
import { valueOf } from '../reactivity/signal.js'
import { State } from '../reactivity/state.js'
import { Block, parentOf } from './block.js'
import { renderContent } from './content.js'
import { holdEffects } from './gate.js'
import { Range, type Render } from './range.js'

declare module '../reactivity/owner.js' {
  interface Context {
    /** How many asynchronous components the nearest `<await>` is waiting for. */
    waiting?: State<number>
  }
}

const TEXT = 3
const isBlank = (node: Node) => node.nodeType === TEXT && !node.nodeValue

class Await extends Block {
  private readonly waiting = new State(0)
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
    this.content.context.waiting = this.waiting
    this.offstage = this.content.tryRender(render)
  }

  compute(): void {
    const isWaiting = this.waiting.value > 0
    // Content that is on screen stays there. The fallback returns only to fill an empty place.
    if (isWaiting && (this.offstage || this.content.nodes().every(isBlank))) {
      if (this.placeholder) return
      this.placeholder = new Range(this)
      const nodes = this.placeholder.tryRender(renderContent, () => valueOf(this.fallback))
      parentOf(this).insertBefore(nodes, this.anchor)
      return
    }

    this.placeholder?.remove()
    this.placeholder = undefined
    if (!this.offstage) return
    parentOf(this).insertBefore(this.offstage, this.anchor)
    this.offstage = undefined
    this.release()
  }

  override dispose(): void {
    super.dispose()
    this.content.dispose()
    this.placeholder?.dispose()
  }
}

export function awaitBoundary(
  host: Node,
  anchor: Node | null,
  fallback: MaybeSignal,
  render: Render,
): void {
  new Await(host, anchor, fallback, render).run()
}
