import { problem } from '../problems/problem.js'

const DEFAULT_DURATION = 300

/** The `duration` attribute, in milliseconds. */
export function parseDuration(value: unknown): number | undefined {
  if (value === undefined || value === null) return undefined
  const duration = Number(value)
  if (!Number.isFinite(duration) || duration < 0)
    throw problem('invalid-duration', undefined, value)
  return duration
}

/** How presets and glides are timed. */
export function timingOf(duration = DEFAULT_DURATION, timing: unknown): EffectTiming {
  const easing = String(timing ?? 'ease').replace(/(?<=[a-z])[A-Z]/g, '-$&')
  return { duration, easing: easing.toLowerCase() }
}

/** Whether the browser can animate, and the user has not asked it not to. */
export function mayAnimate(): boolean {
  return (
    'animate' in Element.prototype &&
    !globalThis.matchMedia?.('(prefers-reduced-motion: reduce)').matches
  )
}
