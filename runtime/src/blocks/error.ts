import { component } from '../components/component.js'
import { isCompiled } from '../components/definition.js'
import { report } from '../problems/problem.js'
import { DISPOSED, type MaybeSignal, owner } from '../reactivity/graph.js'
import { valueOf } from '../reactivity/signal.js'
import { State } from '../reactivity/state.js'
import { Branch } from './branch.js'
import { renderContent } from './content.js'
import type { Render } from './range.js'
import { view } from './view.js'

/** One creation of the children, or the error that ended one. */
type Phase = { hasFailed: false } | { hasFailed: true; error: unknown }

export function errorBoundary(
  host: Node,
  anchor: Node | null,
  fallback: MaybeSignal,
  render: Render<void, void>,
): void {
  const phase = new State<Phase>({ hasFailed: false })

  function renderChildren(attempt: Phase): Node {
    const seen = new Set<unknown>()
    const onError = (error: unknown) => {
      // A memo that fails throws the same error at each of its readers.
      if (seen.has(error)) return
      seen.add(error)
      if (block.flags & DISPOSED) block.fail(error)
      else if (phase.current === attempt) phase.write({ hasFailed: true, error })
      // The fallback shows the first error. Later ones must not be lost.
      else report(error)
    }
    owner!.context = { ...owner!.context, onError }
    return render()
  }

  function renderFallback(failure: Phase): Node {
    const { error } = failure as Phase & { hasFailed: true }
    const reset = () => {
      if (phase.current === failure) phase.write({ hasFailed: false })
    }
    return renderContent(() => {
      const shown = valueOf(fallback)
      if (typeof shown !== 'function') return shown
      const given = { error, reset }
      return isCompiled(shown) ? view(() => component(shown, given)) : shown(given)
    })
  }

  const block = new Branch(
    host,
    anchor,
    () => phase.value,
    ({ hasFailed }) => (hasFailed ? renderFallback : renderChildren),
  )
  block.attach().run()
}
