import type { Postponed } from '../reactivity/effect.js'
import type { Owner } from '../reactivity/owner.js'

/** Holds back the effects below `scope` until the function that it returns is called. */
export function holdEffects(scope: Owner): () => void {
  const outer = scope.context.postpone
  let held: Postponed[] | undefined = []
  scope.context = {
    ...scope.context,
    postpone: (effect) => (held ? held.push(effect) > 0 : !!outer?.(effect)),
  }
  return () => {
    const released = held
    held = undefined
    released?.forEach((effect) => effect.schedule())
  }
}
