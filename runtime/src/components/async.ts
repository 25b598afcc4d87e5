import { holdEffects } from '../blocks/gate.js'
import { createText } from '../dom/template.js'
import { drive, type Steps } from '../reactivity/async-memo.js'
import { DISPOSED, enter, owner } from '../reactivity/graph.js'
import { Owner } from '../reactivity/owner.js'
import { updateGuards } from '../reactivity/scheduler.js'

/** Runs a set-up that has `await` in it. Until that ends, the component is two empty text nodes. */
export function asyncComponent(setup: () => Steps<Node>): Node {
  const fragment = document.createDocumentFragment()
  const anchor = createText()
  fragment.append(createText(), anchor)

  const scope = new Owner(owner).attach()
  const release = holdEffects(scope)
  let { waiting } = scope.context
  waiting?.write(waiting.current + 1)
  const stopWaiting = () => {
    waiting?.write(waiting.current - 1)
    waiting = undefined
  }
  scope.onDispose(stopWaiting)

  drive(setup(), {
    isOver() {
      // An update that is about to remove it goes first.
      updateGuards(scope)
      return !!(scope.flags & DISPOSED)
    },
    resume: () => enter(scope),
    resolve(nodes) {
      anchor.before(nodes)
      release()
      stopWaiting()
    },
    reject(error) {
      scope.fail(error)
      scope.dispose()
    },
  })
  return fragment
}
