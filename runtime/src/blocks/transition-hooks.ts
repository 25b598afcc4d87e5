/** How blocks tell a `<transition>` what comes and goes, without shipping any of its code. */
import type { Place } from './block.js'
import type { Range } from './range.js'

declare module '../reactivity/owner.js' {
  interface Inherited {
    transition?: NearestTransition
  }
}

export interface NearestTransition {
  /** Asked just before a place changes. There is none unless the change is to be animated. */
  hooksFor(place: Place): TransitionHooks | undefined
  /** Tells it of a range that had to wait, and is now in its place. */
  arrive(range: Range): void
}

/** Called as ranges come and go. One that enters under the key of a leaving one replaces it. */
export interface TransitionHooks {
  /** Called once the nodes are in their place. */
  enter(range: Range, key: unknown): void
  /** Called instead of `range.remove()`. */
  leave(range: Range, key: unknown): void
}

/** Missing until there is a transition, which lets a bundler drop the code that would call the hooks. */
export let findTransitionHooks: ((place: Place) => TransitionHooks | undefined) | undefined

export function enableTransitionHooks(): void {
  findTransitionHooks = (place) => place.context.transition?.hooksFor(place)
}
