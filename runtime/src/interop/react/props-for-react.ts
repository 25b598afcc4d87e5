/** What becomes of Alef's children, JSX, callbacks and data on their way to React. */
import { type ComponentType, createElement, type ReactNode } from 'react'
import { View } from '../../blocks/view.js'
import { isObject, unwrap } from '../../deep/registry.js'
import { owner, within } from '../../reactivity/graph.js'
import { serverSide } from '../crossing/server.js'
import { contentForReact } from './alef-content.js'
import { type Draft, KEY, Lodging, ReactContent } from './content.js'
import type { Values } from './embedding.js'
import { Gathering } from './gathering.js'
import { immutable, isBox, mutable } from './immutable.js'
import { type Callback, CALLBACK, RENDERER, SLOT } from './prop-names.js'
import { refForReact } from './refs.js'
import { stable } from './stable.js'

/** The names under which React hands out a ref. */
const REF = /^ref$|Ref$/

const opaqueFrom = (home?: Lodging) =>
  stable((content: object) => contentForReact(() => content, home))
const opaqueAnywhere = opaqueFrom()

export function valueForReact(value: unknown, opaque = opaqueAnywhere): unknown {
  return immutable(value, (leaf) => (leaf instanceof View ? opaque(leaf) : leaf))
}

const callbackForReact = stable(
  (callback: Callback): Callback =>
    (...parameters) =>
      callback(...parameters.map(mutable)),
)

/** Gives what makes the element of one instance of a React component, from its props as they are. */
export function elementReader(type: ComponentType, props: Values): () => ReactContent {
  const scope = owner!
  const home = scope.context.gathering && new Lodging(scope).attach()
  const opaque = opaqueFrom(home)
  const rendererForReact = stable(
    (render: Callback): Callback =>
      (...parameters) =>
        contentForReact(() => render(...parameters.map(mutable)), home),
  )
  const gatherings = new Map<string, Gathering>()

  function gather(prop: string, isGathered: (value: unknown) => boolean) {
    if (!isGathered(props[prop])) return undefined
    const read = () => (isGathered(props[prop]) ? props[prop] : undefined)
    if (serverSide && scope.context.page) return serverSide.gather(read)
    if (!gatherings.has(prop))
      gatherings.set(
        prop,
        within(scope, () => new Gathering(scope, read)),
      )
    return gatherings.get(prop)!.read()
  }

  function convert(name: string, value: unknown, isContent: boolean): unknown {
    const isFunction = typeof value === 'function'
    if (isFunction && CALLBACK.test(name)) return callbackForReact(value as Callback)
    if (isFunction && RENDERER.test(name)) return rendererForReact(value as Callback)
    if (name === 'ref') return refForReact(unwrap(value))
    if (REF.test(name) && isBox(value)) return unwrap(value)
    return isContent && isObject(value) ? opaque(value) : valueForReact(value, opaque)
  }

  return () => {
    const values: Values = home ? { [KEY]: scope.id } : {}
    const gathered: [string, (draft?: Draft) => ReactNode][] = []
    for (const [prop, value] of Object.entries(props)) {
      // A named slot becomes the prop of that name.
      const name = prop.startsWith(SLOT) ? prop.slice(SLOT.length) : prop
      const isContent = name === 'children' || name !== prop
      const make = gather(
        prop,
        (each) => each instanceof View || (isContent && Array.isArray(each)),
      )
      if (make) gathered.push([name, make])
      else values[name] = convert(name, value, isContent)
    }
    const compose = (draft?: Draft) => {
      const contents = gathered.map(([name, make]) => [name, make(draft)])
      return createElement(type, { ...values, ...Object.fromEntries(contents) })
    }
    return new ReactContent(compose(), gathered.length > 0 ? compose : undefined)
  }
}
