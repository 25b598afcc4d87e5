import { renderContent } from '../blocks/content.js'
import { warnOfOtherCopy } from '../copies.js'
import { foreign } from '../foreign.js'
import { problem } from '../problems/problem.js'
import { owner } from '../reactivity/graph.js'
import type { Component } from '../types.js'
import { Instance, setupOf } from './definition.js'
import { type Props, restProps } from './props.js'

/** Renders a component, and returns its nodes. */
export function component(tag: unknown, props: Props): Node {
  if (foreign) tag = foreign.componentOf(tag) ?? tag
  // `await import('./Chart.alef')` gives the module.
  const found = typeof tag === 'function' ? tag : (tag as { default?: unknown })?.default
  if (typeof found !== 'function') throw problem('undefined-tag', owner, tag)

  const instance = new Instance(owner, found as Component).attach()
  const setup = setupOf(found)
  if (setup) return instance.renderWith(setup, props)
  warnOfOtherCopy(found, instance)
  // Any other function is a helper that returns JSX. It gets plain values, and runs again whole.
  const values = restProps(props)
  return instance.renderWith(renderContent, () => found(values))
}
