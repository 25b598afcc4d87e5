/** What becomes of React's children, elements, callbacks and data on their way to Alef. */
import { Children, isValidElement, type ReactNode } from 'react'
import { type View, view } from '../../blocks/view.js'
import { setupOf } from '../../components/definition.js'
import { isObject, unwrap } from '../../deep/registry.js'
import type { Signal } from '../../reactivity/graph.js'
import { asReactEvent } from '../crossing/events/relay.js'
import { KEY, ReactContent } from './content.js'
import type { Values } from './embedding.js'
import { mutable } from './immutable.js'
import { type Callback, CALLBACK, RENDERER, SLOT } from './prop-names.js'
import { valueForReact } from './props-for-react.js'
import { reactIsland } from './react-island.js'
import { refForAlef } from './refs.js'
import { stable } from './stable.js'
import { batched } from './versions.js'

/** Those that React has passed as props. One that is used as a tag is a React component. */
export const functionsOfReact = new WeakSet<object>()

const buildReact = (content: Signal) => reactIsland(() => content.value as ReactContent)

const contentOf = stable((node: object) => new ReactContent(node as ReactNode))
const viewForAlef = stable((node: object) => view(buildReact, [contentOf(node)]))

/** For an element that reaches a view in any other way, such as inside data. */
export function viewOfElement(value: object): View | undefined {
  const element = unwrap(value)
  return isValidElement(element) ? view(buildReact, [contentOf(element)], element[KEY]) : undefined
}

/** Text needs no React to show it. */
function contentForAlef(content: unknown): unknown {
  return isObject(content) ? viewForAlef(content) : content
}

const argumentsForReact = (parameters: unknown[]) => parameters.map((each) => valueForReact(each))

const callbackForAlef = stable(
  (callback: Callback): Callback =>
    (...parameters) =>
      batched(() => callback(...argumentsForReact(parameters).map(asReactEvent))),
)

const rendererForAlef = stable(
  (render: Callback): Callback =>
    (...parameters) =>
      contentForAlef(render(...argumentsForReact(parameters))),
)

/** Sorts React's children into `children` and named slots. A slot with nothing in it is left out. */
function slotsForAlef(children: ReactNode): Values {
  const slots: Record<string, ReactNode[]> = {}
  // This gives each child a key for its position, so that one keeps its state when others go.
  for (const child of Children.toArray(children)) {
    const name = isValidElement<{ slot?: string }>(child) && child.props.slot
    ;(slots[name ? SLOT + name : 'children'] ??= []).push(child)
  }
  // A parent further in may insist on one element, and not a list of one.
  const isLone = isValidElement(children)
  return Object.fromEntries(
    Object.entries(slots).map(([name, content]) => [
      name,
      content.some(isObject) ? contentForAlef(isLone ? content[0] : content) : content.join(''),
    ]),
  )
}

export function propsForAlef(props: object): Values {
  const result: Values = {}
  for (const [name, value] of Object.entries(props)) {
    const isFunction = typeof value === 'function'
    if (isFunction && CALLBACK.test(name)) result[name] = callbackForAlef(value)
    else if (isFunction && RENDERER.test(name)) result[name] = rendererForAlef(value)
    else if (name === 'ref') result.ref = refForAlef(value)
    else if (name === 'children') Object.assign(result, slotsForAlef(value))
    else result[name] = isValidElement(value) ? contentForAlef(value) : mutable(value)
    if (isFunction && !setupOf(value)) functionsOfReact.add(value)
  }
  return result
}
