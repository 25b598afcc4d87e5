import { Instance, type Setup, setupOf } from './components/definition.js'
import { development, problem, report } from './problems/problem.js'
import { flush, hold, tick } from './reactivity/scheduler.js'
import { State } from './reactivity/state.js'
import type { Component, PropsArgument } from './types.js'

export interface Mounted<P> {
  /** Merges these props into the current ones. */
  update(props: Partial<P>): void
  /** Removes the nodes, and runs every cleanup. */
  unmount(): void
}

const justReported = new Set<unknown>()

/** A memo that fails throws the same error at each of its readers in an update. */
export function reportOnce(error: unknown): void {
  if (justReported.has(error)) return
  justReported.add(error)
  void tick().then(() => justReported.delete(error))
  report(error)
}

/**
 * Appends a component to `target`, and runs its effects. If that fails outside any `<error>`, it
 * throws and leaves the target as it was.
 */
export function mount<P>(
  component: Component<P>,
  target: Element | ShadowRoot,
  ...props: PropsArgument<P>
): Mounted<P>
export function mount<P>(
  component: Component<P>,
  target: Element | ShadowRoot,
  props?: P,
): Mounted<P> {
  if (typeof component !== 'function') throw problem('undefined-tag', undefined, component)
  development?.checkMounted(component)
  if (!target || !target.appendChild) throw problem('invalid-target', undefined, target)

  const propsState = new State({ ...props })
  const app = new Instance(undefined, component)
  const errors = new Set<unknown>()
  let onError: (error: unknown) => void = (error) => errors.add(error)
  app.context = {
    onError: (error) => onError(error),
    element: target,
    root: { scope: app, target },
  }

  hold(() => {
    const nodes = app.tryRender(setupOf(component) || (component as Setup), propsState)
    if (errors.size) app.dispose()
    else target.appendChild(nodes)
  })
  flush()
  onError = reportOnce
  if (errors.size) {
    app.remove()
    const [first, ...others] = errors
    others.forEach(report)
    throw first
  }

  return {
    update: (changed) => propsState.write({ ...propsState.current, ...changed }),
    unmount: () => app.remove(),
  }
}
