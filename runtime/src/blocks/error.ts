import { component } from '../components/component.js'
import { setupOf } from '../components/definition.js'
import { hydration } from '../hydration/hooks.js'
import { report } from '../problems/problem.js'
import { DISPOSED, type MaybeSignal, owner } from '../reactivity/graph.js'
import { valueOf } from '../reactivity/signal.js'
import { State } from '../reactivity/state.js'
import { Branch } from './branch.js'
import { renderContent } from './content.js'
import type { Render } from './range.js'
import { view } from './view.js'

export interface Failure {
  error: unknown
  isShown?: boolean
}

export function errorBoundary(
  host: Node,
  anchor: Node | null,
  fallback: MaybeSignal,
  render: Render<void, void>,
): void {
  if (hydration) return hydration.errorBoundary(showBoundary, host, anchor, fallback, render)
  showBoundary(host, anchor, fallback, render)
}

/** With `known`, it starts at its fallback. */
function showBoundary(
  host: Node,
  anchor: Node | null,
  fallback: MaybeSignal,
  render: Render<void, void>,
  known?: Failure,
): void {
  const failure = new State(known)

  function renderChildren(): Node {
    const seen = new Set<unknown>()
    const onError = (error: unknown) => {
      // A memo that fails throws the same error at each of its readers.
      if (seen.has(error)) return
      seen.add(error)
      if (block.flags & DISPOSED) block.fail(error)
      else if (seen.size === 1) failure.write({ error })
      // The fallback shows the first error of an attempt. Later ones must not be lost.
      else report(error)
    }
    owner!.context = { ...owner!.context, onError }
    return render()
  }

  function renderFallback(): Node {
    const current = failure.current!
    current.isShown = true
    const reset = () => {
      if (failure.current === current) failure.write(undefined)
    }
    return renderContent(() => {
      const shown = valueOf(fallback)
      if (typeof shown !== 'function') return shown
      const props = { error: current.error, reset }
      return setupOf(shown) ? view(() => component(shown, props)) : shown(props)
    })
  }

  const block = new Branch(
    host,
    anchor,
    () => (failure.value ? renderFallback : renderChildren),
    (chosen) => chosen,
  )
  block.onDispose(() => {
    if (failure.current && !failure.current.isShown) report(failure.current.error)
  })
  block.attach().run()
}
