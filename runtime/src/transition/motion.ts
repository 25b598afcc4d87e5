import { isThenable, type Owner } from '../reactivity/owner.js'

/** What `in` and `out` are. */
export type Animate = (element: Element, done: () => void) => unknown

/** One timer for the motions that start together, so that they also end in one change of layout. */
export class Deadline {
  private readonly motions = new Set<Motion>()
  private timer: number | undefined = undefined

  constructor(private readonly duration: number) {}

  add(motion: Motion): void {
    this.motions.add(motion)
    this.timer ??= setTimeout(() => this.motions.forEach((each) => each.finish()), this.duration)
  }

  delete(motion: Motion): void {
    this.motions.delete(motion)
    if (this.motions.size) return
    clearTimeout(this.timer)
    this.timer = undefined
  }
}

/** The animations on an element itself that will come to an end. */
function endingAnimations(element: Element): Animation[] {
  return (element.getAnimations?.() ?? []).filter(
    ({ playState, effect }) =>
      playState === 'running' && Number.isFinite(effect!.getComputedTiming().endTime),
  )
}

/** One call of an `in` or `out` function, until it finishes or is stopped. */
export class Motion {
  private isOver = false
  private cleanup: (() => unknown) | undefined = undefined

  constructor(
    private readonly scope: Owner,
    private readonly deadline: Deadline | undefined,
    private readonly onFinish: () => void,
  ) {}

  /** Returns false if nothing will tell when it has finished. */
  start(element: Element, animate: Animate): boolean {
    const finish = () => this.finish()
    let result: unknown
    this.deadline?.add(this)
    try {
      result = animate(element, finish)
    } catch (error) {
      this.fail(error)
    }

    if (typeof result === 'function') {
      this.cleanup = result as () => unknown
      if (this.isOver) this.stop()
    } else if (isThenable(result)) {
      result.then(finish, (error) => this.fail(error))
      return true
    }
    if (this.isOver || this.deadline || animate.length > 1) return true

    const animations = endingAnimations(element)
    if (!animations.length) return false
    Promise.allSettled(animations.map(({ finished }) => finished)).then(finish)
    return true
  }

  finish(): void {
    if (this.isOver) return
    this.stop()
    this.onFinish()
  }

  stop(): void {
    const { cleanup } = this
    this.isOver = true
    this.cleanup = undefined
    this.deadline?.delete(this)
    if (cleanup) this.scope.attempt(cleanup)
  }

  private fail(error: unknown): void {
    // That is how `animation.finished` says that the animation was cancelled.
    if ((error as Error | undefined)?.name !== 'AbortError') this.scope.fail(error)
    this.finish()
  }
}
