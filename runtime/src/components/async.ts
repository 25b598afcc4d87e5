import { holdEffects } from '../blocks/gate.js'
import { Range } from '../blocks/range.js'
import { createText, fragmentOf } from '../dom/template.js'
import { hydration } from '../hydration/hooks.js'
import { drive, type Steps } from '../reactivity/drive.js'
import { DISPOSED, owner, within } from '../reactivity/graph.js'
import type { Owner } from '../reactivity/owner.js'
import { updateGuards } from '../reactivity/scheduler.js'

declare module '../reactivity/owner.js' {
  interface Inherited {
    /** Told of every asynchronous component below, in any `<await>`. Gives what to call when it is ready. */
    noteWait?(component: Owner): () => void
  }
}

/** Runs a set-up that has `await` in it. Until it is shown, the component is two empty text nodes. */
export function asyncComponent(setup: () => Steps<Node>): Node {
  const scope = new Range(owner).attach()
  const fragment = fragmentOf((scope.first = createText()), (scope.last = createText()))

  const release = holdEffects(scope)
  const { boundary, transition } = scope.context
  boundary?.waitFor(scope)
  const noteReady = scope.context.noteWait?.(scope)

  function show(nodes: Node): void {
    scope.last.before(nodes)
    transition?.arrive(scope)
    release()
  }

  drive(hydration ? hydration.adopting(scope, setup()) : setup(), {
    isOver() {
      // An update that is about to remove it goes first.
      updateGuards(scope)
      return !!(scope.flags & DISPOSED)
    },
    resume: (step) => within(scope, step),
    resolve(nodes) {
      noteReady?.()
      // Its own set-up may have removed it.
      if (scope.flags & DISPOSED) scope.dispose()
      else if (boundary) boundary.ready(scope, () => show(nodes))
      else show(nodes)
    },
    reject(error) {
      scope.fail(error)
      scope.dispose()
    },
  })
  return fragment
}
