/** What stands between an error in React content and the boundaries of the React tree above. */
import { Component, type ReactNode } from 'react'
import type { Owner } from '../../reactivity/owner.js'
import { hasWaitingViews, tick } from '../../reactivity/scheduler.js'

/** Hands the errors of React content to Alef. */
export class Boundary extends Component<
  { island: Owner; children?: ReactNode },
  { hasFailed: boolean }
> {
  override state = { hasFailed: false }

  static getDerivedStateFromError() {
    return { hasFailed: true }
  }

  override componentDidCatch(error: unknown): void {
    // Not at once, or one React component could make `mount` give up the whole app.
    void Promise.resolve().then(() => this.props.island.fail(error))
  }

  /** New content gets a new try, as an Alef binding that has thrown does. */
  override componentDidUpdate({ children }: this['props']): void {
    if (this.state.hasFailed && children !== this.props.children) {
      this.setState({ hasFailed: false })
    }
  }

  override render(): ReactNode {
    return this.state.hasFailed ? null : this.props.children
  }
}

/**
 * React may render content that Alef is about to remove, and for which the data is gone. An error
 * then is no fault, unless it comes again once Alef has caught up. At any other time this is no
 * boundary at all, so that errors pass it untouched.
 */
export class Grace extends Component<
  { isAlefBehind: boolean; children?: ReactNode },
  { isWaiting: boolean }
> {
  override state = { isWaiting: false }
  /** React asks once when the error is thrown, and again when it commits. */
  private isCatching = false
  private isShown = false

  constructor(props: Grace['props']) {
    super(props)
    const retry = () => {
      this.isCatching = false
      this.setState({ isWaiting: true })
      void tick().then(() => this.isShown && this.setState({ isWaiting: false }))
    }
    Object.defineProperty(this, 'componentDidCatch', {
      get: () => {
        this.isCatching ||= this.props.isAlefBehind || hasWaitingViews()
        return this.isCatching ? retry : undefined
      },
    })
  }

  override componentDidMount(): void {
    this.isShown = true
  }

  override componentDidUpdate(): void {
    // React also asks in a render that it then throws away.
    void Promise.resolve().then(() => (this.isCatching = false))
  }

  override componentWillUnmount(): void {
    this.isShown = false
  }

  override render(): ReactNode {
    return this.state.isWaiting ? null : this.props.children
  }
}
