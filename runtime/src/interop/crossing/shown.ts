import { DISPOSED, within } from '../../reactivity/graph.js'
import type { Owner } from '../../reactivity/owner.js'

/** Calls `action` now, unless effects are waiting there, as under an `<await>` that shows its fallback. */
export function whenShown(scope: Owner, action: () => void): void {
  const schedule = () => whenShown(scope, action)
  if (!(scope.flags & DISPOSED) && !scope.context.postpone?.({ schedule })) within(scope, action)
}
