import { fragmentOf } from '../dom/template.js'
import { earlyEffect } from '../reactivity/effect.js'
import { owner, within } from '../reactivity/graph.js'
import { memo } from '../reactivity/memo.js'
import { Owner } from '../reactivity/owner.js'
import { Range, type Render } from './range.js'

declare module '../reactivity/owner.js' {
  interface Inherited {
    /** The target of the nearest portal. */
    portalTarget?: { readonly value: ParentNode | null | undefined }
  }
}

export interface Portal {
  range: Range
  target: { readonly value: ParentNode | null | undefined }
  /** Moves the nodes to the target, unless they are there. */
  place(): void
}

/** Told of each portal, in an app that also has React's events. */
let onPortal: ((portal: Portal) => void) | undefined

export function setOnPortal(hook: typeof onPortal): void {
  onPortal = hook
}

/** Shows its children in another element: the body for `undefined`, and nowhere for `null`. */
export function portal(readTarget: () => ParentNode | null | undefined, render: Render): Range {
  const chosen = memo(readTarget)
  // Older than the range, so that its effect puts the nodes in place before those inside run.
  const mover = new Owner(owner).attach()
  const range = new Range(owner)
  range.context = {
    ...range.context,
    root: undefined,
    transition: undefined,
    element: chosen.value ?? undefined,
    portalTarget: chosen,
  }
  const offstage = fragmentOf(range.tryRender(render))
  mover.onDispose(() => range.remove())

  function place(): void {
    const target = chosen.value === undefined ? document.body : (chosen.value ?? offstage)
    if (range.first.parentNode !== target)
      for (const node of range.nodes()) target.appendChild(node)
  }
  within(mover, () => earlyEffect(place))
  onPortal?.({ range, target: chosen, place })
  return range
}
