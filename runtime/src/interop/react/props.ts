/** What becomes of children, JSX, callbacks and data on their way from one library to the other. */
import { Children, createElement, isValidElement, type ReactNode } from 'react'
import { renderContent } from '../../blocks/content.js'
import { View, view } from '../../blocks/view.js'
import { defineComponent } from '../../components/definition.js'
import { readProp } from '../../components/props.js'
import { isObject, unwrap } from '../../deep/registry.js'
import { development } from '../../problems/problem.js'
import type { Signal } from '../../reactivity/graph.js'
import { asReactEvent } from '../crossing/events/relay.js'
import { alefIsland } from './alef-island.js'
import type { Values } from './embedding.js'
import { immutable, isBox, mutable } from './immutable.js'
import { ReactContent, reactIsland } from './react-island.js'
import { refForAlef, refForReact } from './refs.js'
import { stable } from './stable.js'
import { batched, withRef } from './versions.js'

type Callback = (...parameters: unknown[]) => unknown

// Other functions may be components or constructors, which a wrapper would break.
const CALLBACK = /^on[A-Z]/
const RENDERER = /^(children$|render($|[A-Z]))/
const SLOT = 'slot:'

/** The names under which React hands out a ref. */
const REF = /^ref$|Ref$/

const buildReact = (content: Signal) => reactIsland(() => content.value as ReactContent)

const viewForAlef = stable((node: object) =>
  view(buildReact, [new ReactContent(node as ReactNode)]),
)

/** Text needs no React to show it. */
function contentForAlef(content: unknown): unknown {
  return isObject(content) ? viewForAlef(content) : content
}

const callbackForAlef = stable(
  (callback: Callback): Callback =>
    (...parameters) =>
      batched(() => callback(...parameters.map(valueForReact).map(asReactEvent))),
)

const rendererForAlef = stable(
  (render: Callback): Callback =>
    (...parameters) =>
      contentForAlef(render(...parameters.map(valueForReact))),
)

/** Sorts React's children into `children` and named slots. A slot with nothing in it is left out. */
function slotsForAlef(children: ReactNode): Record<string, unknown> {
  const slots: Record<string, ReactNode[]> = {}
  // This gives each child a key for its position, so that one keeps its state when others go.
  for (const child of Children.toArray(children)) {
    const name = isValidElement<{ slot?: string }>(child) && child.props.slot
    ;(slots[name ? SLOT + name : 'children'] ??= []).push(child)
  }
  return Object.fromEntries(
    Object.entries(slots).map(([name, content]) => [
      name,
      content.some(isObject) ? contentForAlef(content) : content.join(''),
    ]),
  )
}

export function propsForAlef(props: object): Record<string, unknown> {
  const result: Record<string, unknown> = {}
  for (const [name, value] of Object.entries(props)) {
    const isFunction = typeof value === 'function'
    if (isFunction && CALLBACK.test(name)) result[name] = callbackForAlef(value)
    else if (isFunction && RENDERER.test(name)) result[name] = rendererForAlef(value)
    else if (name === 'ref') result.ref = refForAlef(value)
    else if (name === 'children') Object.assign(result, slotsForAlef(value))
    else result[name] = isValidElement(value) ? contentForAlef(value) : mutable(value)
  }
  return result
}

const Content = defineComponent((props) =>
  renderContent(() => (readProp(props, 'read') as Callback)()),
)

/** Any prop but `alef` has been added by a parent that clones its child. */
const AlefContent = withRef(({ alef: read, children, ...added }: Values) => {
  if (children != null) development?.warn('lost-props', 'children')
  return alefIsland(Content, { props: { read }, additions: propsForAlef(added) })
})

/** `read` is called by Alef and not by React, so that what it reads is followed. */
function contentForReact(read: () => unknown): ReactNode {
  return createElement(AlefContent, { alef: read })
}

const viewForReact = stable((content: object) => contentForReact(() => content))

function valueForReact(value: unknown): unknown {
  return immutable(value, (leaf) => (leaf instanceof View ? viewForReact(leaf) : leaf))
}

const callbackForReact = stable(
  (callback: Callback): Callback =>
    (...parameters) =>
      callback(...parameters.map(mutable)),
)

const rendererForReact = stable(
  (render: Callback): Callback =>
    (...parameters) =>
      contentForReact(() => render(...parameters.map(mutable))),
)

/** A named slot becomes the prop of that name. */
export function propsForReact(props: Record<string, unknown>): Record<string, unknown> {
  const result: Record<string, unknown> = {}
  for (const [key, value] of Object.entries(props)) {
    const name = key.startsWith(SLOT) ? key.slice(SLOT.length) : key
    const isFunction = typeof value === 'function'
    const isContent = name === 'children' || name !== key
    if (isFunction && CALLBACK.test(name)) result[name] = callbackForReact(value as Callback)
    else if (isFunction && RENDERER.test(name)) result[name] = rendererForReact(value as Callback)
    else if (name === 'ref') result.ref = refForReact(unwrap(value))
    else if (REF.test(name) && isBox(value)) result[name] = unwrap(value)
    else result[name] = isContent && isObject(value) ? viewForReact(value) : valueForReact(value)
  }
  return result
}
