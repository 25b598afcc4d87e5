import type { Animate } from './motion.js'

/** An animation between an element's own look and a hidden one. */
export interface Preset {
  hidden(style: CSSStyleDeclaration): Keyframe
  /** What holds from start to end. */
  throughout?: Keyframe
}

const ownTransform = ({ transform }: CSSStyleDeclaration) => (transform === 'none' ? '' : transform)

export const fade: Preset = { hidden: () => ({ opacity: 0 }) }

export const scale: Preset = {
  hidden: (style) => ({ opacity: 0, transform: `${ownTransform(style)} scale(0.8)` }),
}

export const fly: Preset = {
  hidden: (style) => ({ opacity: 0, transform: `translateY(24px) ${ownTransform(style)}` }),
}

export const slide: Preset = {
  hidden: () => ({
    height: 0,
    paddingTop: 0,
    paddingBottom: 0,
    marginTop: 0,
    marginBottom: 0,
    borderTopWidth: 0,
    borderBottomWidth: 0,
  }),
  throughout: { overflow: 'hidden', minHeight: 0 },
}

/** How an element looks now, in the properties that a preset changes. */
export function poseOf(preset: Preset, element: Element): Keyframe {
  const style = getComputedStyle(element)
  const names = Object.keys(preset.hidden(style))
  return Object.fromEntries(names.map((name) => [name, Reflect.get(style, name)]))
}

/**
 * Measures now, and gives the function that animates. Many elements then cost one layout. `from` is
 * the pose at which another animation was interrupted.
 */
export function prepare(
  preset: Preset,
  element: Element,
  isEntering: boolean,
  timing: EffectTiming,
  from: Keyframe | undefined,
): Animate {
  const hidden = preset.hidden(getComputedStyle(element))
  const shown = poseOf(preset, element)
  const poses = isEntering ? [from ?? hidden, shown] : [from ?? shown, hidden]
  const keyframes = poses.map((pose) => ({ ...pose, ...preset.throughout }))
  return (_, done) => {
    const animation = element.animate(keyframes, { ...timing, fill: 'both' })
    animation.finished.then(done, done)
    return () => animation.cancel()
  }
}
