import { provideValues } from '../components/context.js'
import { Instance, setupOf } from '../components/definition.js'
import { type Props, prop, readProp, restProps } from '../components/props.js'
import { proxyOf } from '../deep/registry.js'
import { reactSide } from '../interop/crossing/server.js'
import { describe } from '../problems/describe.js'
import { problem } from '../problems/problem.js'
import { enter, observer, owner } from '../reactivity/graph.js'
import type { Component } from '../types.js'
import { content } from './content.js'

/** What the compiler makes of a component for a server: it runs once per instance, and returns HTML. */
export type Setup = (props: Props) => string

export const SETUP = Symbol()

export interface Tag {
  (props: unknown): unknown
  [SETUP]?: Setup
  /** Of a context's provider. */
  provides?: symbol
}

export const isCompiledForServer = (tag: object): boolean => SETUP in tag

/** For a function that the compiler did not make a component for a server. */
function setupOfOther(tag: Tag): Setup {
  const { provides } = tag
  if (provides) {
    return (props) =>
      provideValues({ [provides]: prop(props, 'value') }, () =>
        content(readProp(props, 'children')),
      )
  }
  if (setupOf(tag)) throw new Error(describe('compiled-for-browser'))
  return (props) => content(tag(restProps(props)))
}

export function component(tag: unknown, props: Props): string {
  const ofReact = (tag as Tag | undefined)?.[SETUP] ? undefined : (reactSide?.setupOf(tag) as Setup)
  // `await import('./Chart.alef')` gives the module.
  const found = (ofReact ??
    (typeof tag === 'function' ? tag : (tag as { default?: unknown })?.default)) as Tag
  if (typeof found !== 'function') throw problem('undefined-tag', owner, tag)
  const setup = ofReact ?? found[SETUP] ?? setupOfOther(found)

  const { harvest } = owner!.context
  harvest?.notePart()
  if (harvest && !reactSide!.givesElement(setup)) return harvest.leave(() => component(tag, props))
  const outerOwner = owner
  const outerObserver = observer
  enter(new Instance(owner, found as Component).attach())
  try {
    return setup(props)
  } finally {
    enter(outerOwner, outerObserver)
  }
}

/** A prop as it is now, for a component whose set-up changes nothing. */
export function propValue(props: Props, name: string, fallback?: () => unknown): unknown {
  const value = readProp(props, name)
  return value === undefined ? fallback?.() : proxyOf(value)
}
