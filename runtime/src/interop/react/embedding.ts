/** One Alef component in a React tree, from React's first render of it to its removal. */
import { Range } from '../../blocks/range.js'
import { component as renderComponent } from '../../components/component.js'
import { HTML } from '../../dom/names.js'
import { fragmentOf } from '../../dom/template.js'
import { reportOnce } from '../../mount.js'
import { Effect } from '../../reactivity/effect.js'
import type { Inherited } from '../../reactivity/owner.js'
import { isHeld } from '../../reactivity/scheduler.js'
import { getter } from '../../reactivity/signal.js'
import { State } from '../../reactivity/state.js'
import type { Component } from '../../types.js'
import { hearEvents } from '../crossing/events/listening.js'
import { boundaryAbove, type Position } from '../crossing/fibers.js'
import { outletsByContainer } from '../crossing/places.js'
import { renderSoon } from '../crossing/updates.js'
import { Additions } from './additions.js'
import { Boundary } from './boundaries.js'
import type { Lodging } from './content.js'
import { Outlet, type Output } from './outlet.js'

export type Values = Record<string, unknown>

/** What one render of React's asks for. */
export interface Request {
  props: Values
  /** Props for the component's first element. */
  additions?: Values
}

export class Embedding extends Outlet {
  /** What Alef has been given. */
  request: Request | undefined = undefined
  private readonly props = new State<Values>({})
  private readonly additions = new Additions()
  /** For a `ref` that the component has no use for. */
  private readonly spareRef = new Additions()
  private takesRef = false
  private range: Range | undefined = undefined
  /** The nodes of an instance that has ended. */
  private leftovers: ChildNode[] = []
  /** For React's next boundary. */
  private failure: { error: unknown } | undefined = undefined
  private isMounted = false

  constructor(
    private readonly definition: Component,
    private readonly parent: Lodging | undefined,
    private readonly position: Position,
  ) {
    super()
  }

  canStandFor(other: Embedding): boolean {
    const isSame = this.definition === other.definition && this.parent === other.parent
    return isSame && this.hasOwnContent && !!this.range && !this.committed && !this.failure
  }

  /** Alef's nodes are in the page, so they take new props only in a render that will be committed. */
  prepareFor(request: Request, isUrgent: boolean): Output {
    const isTaken = !this.range || (request !== this.request && (isUrgent || !this.isMounted))
    const output = this.prepare(isTaken ? () => this.take(request) : undefined)
    if (!this.failure) return output
    if (!this.committed) this.end()
    throw this.failure.error
  }

  /** For the commit of any other render. */
  catchUp(request: Request): void {
    if (!this.range || request === this.request) return
    this.update(() => this.take(request))
    this.invalidate()
  }

  override hasNews(): boolean {
    return !!this.failure || super.hasNews()
  }

  override setWrapper(wrapper: Element): void {
    if (wrapper === this.wrapper) return
    super.setWrapper(wrapper)
    hearEvents(wrapper.ownerDocument.defaultView)
    const { range } = this
    if (range && range.first.parentNode !== wrapper) wrapper.append(...range.nodes())
  }

  override commit(output: Output): void {
    // It ends when it is hidden for long, and starts afresh when it is shown again.
    if (!this.range) return this.invalidate()
    super.commit(output)
    // Only now, as the component's own `ref={ref}` reads it in an effect.
    const ref = this.takesRef ? undefined : this.request!.props.ref
    this.runEffects(() => this.spareRef.apply(this.range!, { ref }))
    this.isMounted = true
    if (this.failure) throw this.failure.error
  }

  end(): void {
    const { range, wrapper } = this
    this.requestRender = this.range = undefined
    this.isDue = this.isMounted = false
    if (!range) return
    this.parent?.guests.delete(range)
    // The nodes stay for the cleanups of React content, which come next.
    range.dispose()
    if (wrapper) this.leftovers = range.nodes()
  }

  protected override viewsUpdated(): void {
    if (this.range) this.additions.apply(this.range, this.request!.additions)
  }

  protected renderNodes(): Node {
    return renderComponent(this.definition, this.props)
  }

  private take(request: Request): void {
    this.request = request
    this.isAhead = true
    const { ref, ...others } = request.props
    const readRef = () => {
      this.takesRef = true
      return ref
    }
    this.props.write(ref ? { ...others, ref: getter(readRef) } : others)
    if (!this.range) this.start()
  }

  /** As a part of the Alef tree above, if there is one, with its context and conditions. */
  private start(): void {
    const range = (this.range = new Range(this.parent))
    range.context = this.contextFor(range)
    this.parent?.guests.add(range)
    const nodes = range.tryRender(() => this.renderNodes())
    for (const node of this.leftovers.splice(0)) node.remove()
    if (this.wrapper) this.wrapper.append(nodes)
    else fragmentOf(nodes)
  }

  private contextFor(scope: Range): Inherited {
    const { container, namespace } = this.position
    const outer = scope.context
    const target = (outletsByContainer.has(container) && outer.root?.target) || container
    const onError = (error: unknown) => this.fail(error)
    return {
      ...outer,
      onError,
      react: { outlet: this, onError },
      element: document.createElementNS(namespace, namespace === HTML ? 'span' : 'g'),
      root: { scope, target },
      postpone: (waiting) =>
        !!outer.postpone?.(waiting) ||
        (waiting instanceof Effect &&
          waiting.context.react?.outlet === this &&
          this.keepsBack(waiting)),
    }
  }

  /** React's boundaries get what they would get from a React component: no error of a handler. */
  private fail(error: unknown): void {
    const { range, parent, failure } = this
    const handOn = () => (parent ? parent.fail(error) : reportOnce(error))
    if (!range || !isHeld) return handOn()

    const boundary = this.isMounted && boundaryAbove(this.wrapper!)
    if (!failure && (!this.isMounted || (boundary && boundary !== Boundary))) {
      this.failure = { error }
      renderSoon(this)
    } else if (failure && !this.isMounted) {
      if (failure.error !== error) reportOnce(error)
    } else {
      // React may be about to remove the component, for the very change that it has tripped over.
      void Promise.resolve().then(() => this.range === range && handOn())
    }
  }
}
