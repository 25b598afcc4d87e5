import { Instance, type Setup } from './components/definition.js'
import { problem, report } from './problems/problem.js'
import { flush, hold } from './reactivity/scheduler.js'
import { State } from './reactivity/state.js'
import type { Component, PropsArgument } from './types.js'

export interface Mounted<P> {
  /** Merges these props into the current ones. */
  update(props: Partial<P>): void
  /** Removes the nodes, and runs every cleanup. */
  unmount(): void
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
  if (!target?.appendChild) throw problem('invalid-target', undefined, target)

  const given = new State({ ...props })
  const app = new Instance(undefined, component)
  const errors = new Set<unknown>()
  let onError: (error: unknown) => void = (error) => errors.add(error)
  app.context = {
    onError: (error) => onError(error),
    element: target,
    root: { scope: app, target },
  }

  hold(() => {
    const nodes = app.tryRender(component as Setup, given)
    if (errors.size) app.dispose()
    else target.appendChild(nodes)
  })
  flush()
  onError = report
  if (errors.size) {
    app.remove()
    const [first, ...others] = errors
    others.forEach(report)
    throw first
  }

  return {
    update: (changed) => given.write({ ...given.current, ...changed }),
    unmount: () => app.remove(),
  }
}
