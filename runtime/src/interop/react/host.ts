import { Component, createElement, Fragment, type ReactNode, type RefCallback } from 'react'
import { fiberOfComponent } from '../crossing/fibers.js'
import type { Outlet, Output } from './outlet.js'

export interface HostProps {
  outlet: Outlet
  tag: string
  style?: object
  /** Brings the Alef tree up to date, in React's render phase. */
  prepare(): Output
  /** Puts something around the portals. */
  provide?(portals: ReactNode): ReactNode
  beforeCommit?(): void
}

/** The first thing in the wrapper, and so the first to hear of a commit. */
class Opening extends Component<{ outlet: Outlet; found: Found }> {
  override componentDidMount(): void {
    this.props.outlet.placePortals()
  }

  override componentDidUpdate(): void {
    this.props.outlet.placePortals()
  }

  override render(): null {
    this.props.found.wrapper ??= fiberOfComponent(this)?.return ?? undefined
    return null
  }
}

interface Found {
  wrapper?: { stateNode: unknown }
}

/** By the time that this renders React has made the wrapper, though no ref would have it yet. */
function Closing({ outlet, found }: Opening['props']): null {
  const element = found.wrapper?.stateNode as Element | undefined
  if (element) outlet.setWrapper(element)
  return null
}

/** Renders an outlet. It is a class, as no hook may give other components updates during a render. */
export class Host extends Component<HostProps, Output> {
  override state = {} as Output
  private readonly found: Found = {}

  static getDerivedStateFromProps({ prepare }: HostProps): Output {
    return prepare()
  }

  override getSnapshotBeforeUpdate(): null {
    this.props.beforeCommit?.()
    return null
  }

  override componentDidMount(): void {
    this.componentDidUpdate()
  }

  override componentDidUpdate(): void {
    const { outlet } = this.props
    outlet.requestRender = this.requestRender
    // React gives an element with `onClick` a listener, which screen readers announce.
    ;(outlet.wrapper as HTMLElement).onclick = null
    outlet.commit(this.state)
  }

  private readonly requestRender = () => this.forceUpdate()

  private readonly ref: RefCallback<Element> = (element) => {
    if (element) this.props.outlet.setWrapper(element)
  }

  override render(): ReactNode {
    const { outlet, tag, style, provide } = this.props
    const { portals, handlers } = this.state
    const shared = { outlet, found: this.found }
    const wrapper = createElement(
      tag,
      { ...handlers, style, ref: this.ref },
      createElement(Opening, shared),
      provide ? provide(portals) : portals,
    )
    return createElement(Fragment, null, wrapper, createElement(Closing, shared))
  }
}
