import { renderContent } from '../blocks/content.js'
import { received } from '../deep/reactive.js'
import { type MaybeSignal, owner, type Signal, within } from '../reactivity/graph.js'
import { memo } from '../reactivity/memo.js'
import { provide } from '../reactivity/owner.js'
import { reusable } from '../reactivity/reuse.js'
import { Getter, valueOf } from '../reactivity/signal.js'
import type { Children, Component } from '../types.js'
import { defineComponent } from './definition.js'
import { prop, type Props, readProp } from './props.js'

declare module '../reactivity/owner.js' {
  interface Inherited {
    values?: Provided
  }
}

/** The values of one provider, and the provider above it. */
interface Provided {
  byName: MaybeSignal<Record<string | symbol, MaybeSignal>>
  outer: Provided | undefined
  /** By name, the signal that all who have no default share. */
  shared?: Map<unknown, Signal>
}

/** `<context name={value}>` */
export function provideValues<T>(byName: Provided['byName'], create: () => T): T {
  return provide({ values: { byName, outer: owner?.context.values } }, create)
}

/** The nearest value of that name that is not `undefined`, or else the default. */
export function contextValue(name: string | symbol, fallback?: () => unknown): Signal {
  const nearest = owner?.context.values
  if (fallback || !nearest) return lookUp(nearest, name, fallback)
  const shared = (nearest.shared ||= new Map())
  if (!shared.has(name)) shared.set(name, lookUp(nearest, name))
  return shared.get(name)
}

function lookUp(
  nearest: Provided | undefined,
  name: string | symbol,
  fallback?: () => unknown,
): Signal {
  let standIn: Signal | undefined
  const scope = fallback && owner
  return new Getter(() => {
    for (let provided = nearest; provided; provided = provided.outer) {
      const byName = valueOf(provided.byName)
      const value = Object.hasOwn(byName, name) ? valueOf(byName[name]) : undefined
      if (value !== undefined) return received(value)
    }
    standIn ??= fallback && within(scope, () => memo(fallback))
    return received(standIn?.value)
  })
}

/** Makes a reuse function that reads a value, and the component that provides it. */
export function createContext<T>(
  defaultValue: T,
): [use: () => T, Provider: Component<{ value: T; children?: Children }>]
export function createContext<T>(): [
  use: () => T | undefined,
  Provider: Component<{ value: T; children?: Children }>,
]
export function createContext(defaultValue?: unknown): unknown {
  const key = Symbol()
  function Provider(props: Props): Node {
    return provideValues({ [key]: prop(props, 'value') }, () =>
      renderContent(() => readProp(props, 'children')),
    )
  }
  // This is all that a server needs to know of it.
  Provider.provides = key
  return [reusable(() => contextValue(key, () => defaultValue)), defineComponent(Provider)]
}
