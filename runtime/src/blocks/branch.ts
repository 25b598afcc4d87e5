import { fenced } from '../dom/template.js'
import { toText } from '../dom/text.js'
import { untrack } from '../reactivity/graph.js'
import type { Guard } from '../reactivity/guarded.js'
import { Block, parentOf } from './block.js'
import { findTransitionHooks } from './transition-hooks.js'
import { Range, type Render } from './range.js'

/** Shows one range, and replaces it when `choose` gives something else. */
export class Branch<T> extends Block implements Guard {
  static readonly blank = new Branch(undefined!, null, Object, Object)

  private choice: T | undefined = undefined
  private range: Range | undefined = undefined
  private hasChosen = false

  constructor(
    host: Node,
    anchor: Node | null,
    private readonly choose: () => T,
    /** Gives what renders a choice, or nothing if that shows nothing. */
    private readonly rendererOf: (choice: T) => Render<T> | undefined,
  ) {
    super(host, anchor)
  }

  holds(): boolean {
    try {
      return Object.is(untrack(this.choose), this.choice)
    } catch {
      return false
    }
  }

  compute(): void {
    const choice = this.choose()
    if (this.hasChosen && Object.is(choice, this.choice)) return
    const { choice: former, range } = this
    this.hasChosen = true
    this.choice = choice

    const transition = findTransitionHooks?.(this)
    if (range && transition) transition.leave(range, former)
    else range?.remove()
    this.range = undefined
    const render = this.rendererOf(choice)
    if (!render) return
    const nodes = (this.range = new Range(this)).tryRender(render, choice)
    parentOf(this).insertBefore(nodes, this.anchor)
    transition?.enter(this.range, choice)
  }

  override dispose(): void {
    super.dispose()
    this.range?.dispose()
  }
}

function rendererOfCondition(choice: unknown): Render<unknown> | undefined {
  if (typeof choice === 'function') return choice as Render<unknown>
  // `count && <p/>` shows a 0, as it does in React.
  const text = toText(choice)
  return text ? () => fenced(text) : undefined
}

/** A condition. `choose` returns the function that renders the branch, or a falsy value. */
export function when(host: Node, anchor: Node | null, choose: () => unknown): void {
  new Branch(host, anchor, choose, rendererOfCondition).attach().run()
}

/** Renders afresh whenever the key changes. */
export function keyed(host: Node, anchor: Node | null, key: () => unknown, render: Render): void {
  new Branch(host, anchor, key, () => render as Render<unknown>).attach().run()
}
