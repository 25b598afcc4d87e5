import { type Props, readProp } from '../components/props.js'
import { problem } from '../problems/problem.js'
import { DISPOSED } from '../reactivity/graph.js'
import type { Owner } from '../reactivity/owner.js'
import { type Animate, Deadline, Motion } from './motion.js'
import { poseOf, prepare, type Preset } from './presets.js'
import { mayAnimate, parseDuration, timingOf } from './timing.js'

export type Direction = 'in' | 'out'

/** Runs the functions or the preset of one `<transition>`, one motion at a time for each element. */
export class Animator {
  readonly motions = new Map<Element, Motion>()

  constructor(
    private readonly scope: Owner,
    private readonly props: Props,
    private readonly preset: Preset | undefined,
    private readonly onLeft: (element: Element) => void,
  ) {}

  timing(): EffectTiming {
    return timingOf(this.duration(), readProp(this.props, 'timing'))
  }

  /** How an element looks, for a preset to go on from. */
  poseOf(element: Element): Keyframe | undefined {
    return this.preset && mayAnimate() ? poseOf(this.preset, element) : undefined
  }

  start(changes: Map<Element, Direction>, poses: Map<Element, Keyframe | undefined>): void {
    const duration = this.duration()
    const deadline = duration === undefined ? undefined : new Deadline(duration)
    const preset = mayAnimate() ? this.preset : undefined
    const timing = this.timing()
    const custom = { in: this.custom('in'), out: this.custom('out') }

    const plans = [...changes].map(([element, direction]) => {
      const animate =
        custom[direction] ??
        (preset && prepare(preset, element, direction === 'in', timing, poses.get(element)))
      return { element, direction, animate }
    })

    for (const { element, direction, animate } of plans) {
      // A function may unmount the app.
      if (this.scope.flags & DISPOSED) return
      const motion = new Motion(this.scope, custom[direction] && deadline, () => {
        this.motions.delete(element)
        if (direction === 'out') this.onLeft(element)
      })
      this.motions.set(element, motion)
      const willFinish = animate && motion.start(element, animate)
      // An `in` function with no known end may still be at work. Its cleanup waits for the removal.
      if (!willFinish && !(animate && direction === 'in')) motion.finish()
    }
  }

  stop(element: Element): void {
    this.motions.get(element)?.stop()
    this.motions.delete(element)
  }

  private duration(): number | undefined {
    return parseDuration(readProp(this.props, 'duration'))
  }

  private custom(direction: Direction): Animate | undefined {
    const animate = readProp(this.props, direction)
    if (animate && typeof animate !== 'function')
      throw problem('invalid-transition', this.scope, animate)
    return (animate || undefined) as Animate | undefined
  }
}
