import { received } from '../deep/reactive.js'
import { isObject, Rest } from '../deep/registry.js'
import { constant } from '../reactivity/constant.js'
import type { MaybeSignal, Signal } from '../reactivity/graph.js'
import { guarded } from '../reactivity/guarded.js'
import { memo } from '../reactivity/memo.js'
import { Getter, isSignal, valueOf } from '../reactivity/signal.js'

type PropsByName = Record<string, MaybeSignal>

/**
 * What a component is called with. A named slot is under `slot:name`. Where the names themselves can
 * change (with a spread, or from `mount`), the record comes in a signal.
 */
export type Props = MaybeSignal<PropsByName>

/** What a component has in place of props when it is called as a function. */
export class Argument extends Getter<PropsByName> {
  constructor(value: unknown) {
    super(() => value as PropsByName)
  }
}

/** The parameter of a function that may be either. */
export function propsOrArgument(props: Props, fallback?: () => unknown): unknown {
  if (!(props instanceof Argument)) return restProps(props)
  return props.value === undefined ? fallback?.() : props.value
}

/** The current value of one prop. */
export function readProp(props: Props, name: string): unknown {
  const byName = valueOf(props)
  return Object.hasOwn(byName, name) ? valueOf(byName[name]) : undefined
}

/** A prop that holds its value as it is. */
export function prop(props: Props, name: string, fallback?: () => unknown): Signal {
  if (!isSignal(props)) {
    const passed = Object.hasOwn(props, name) ? props[name] : undefined
    if (isSignal(passed)) {
      if (!fallback) return passed
    } else if (!fallback || passed !== undefined) {
      return constant(passed)
    }
  }
  if (!fallback) return memo(() => readProp(props, name))
  // A memo of its own, so that a default object is not made anew when another prop changes.
  const passed = prop(props, name)
  return memo(() => (passed.value === undefined ? fallback() : passed.value))
}

/** A prop whose plain objects are reactive, wherever they came from. */
export function objectProp(props: Props, name: string, fallback?: () => unknown): Signal {
  const passed = prop(props, name, fallback)
  return new Getter((key) => received(passed.read(key)))
}

/** The props that are not declared, as an object whose every property and list of keys is live. */
export function restProps(props: Props, declared: string[] = []): Record<string, unknown> {
  const isRest = (name: string | symbol): name is string =>
    typeof name === 'string' && !declared.includes(name) && Object.hasOwn(valueOf(props), name)
  const read = (name: string) => received(readProp(props, name))
  return new Proxy(Object.create(Rest.prototype), {
    get: (target, name) => (isRest(name) ? read(name) : target[name]),
    has: (target, name) => isRest(name) || name in target,
    set: () => false,
    deleteProperty: () => false,
    ownKeys: () => Object.keys(valueOf(props)).filter(isRest),
    getOwnPropertyDescriptor: (_, name) =>
      isRest(name) ? { get: () => read(name), enumerable: true, configurable: true } : undefined,
  })
}

/** The props of a tag with a spread. The last source wins. */
export function spreadProps(sources: MaybeSignal[]): Props {
  const entriesOf = (source: unknown) => (isObject(source) ? Object.entries(source) : [])
  return guarded(() => Object.fromEntries(sources.map(valueOf).flatMap(entriesOf)))
}
