/** A React component as an Alef one. */
import type { ComponentType } from 'react'
import { defineComponent, type Setup } from '../../components/definition.js'
import { restProps } from '../../components/props.js'
import { isObject, unwrap } from '../../deep/registry.js'
import { owner } from '../../reactivity/graph.js'
import { reactSetups } from './gathering.js'
import { functionsOfReact } from './props-for-alef.js'
import { elementReader, valueForReact } from './props-for-react.js'
import { reactIsland } from './react-island.js'
import { stable } from './stable.js'

/** The set-ups that make no nodes of their own. */
export const worksOnServer = new WeakSet<object>()

export function reactComponent(type: ComponentType, wrapper?: string): Setup {
  const setup: Setup = (props) => {
    const { react } = owner!.context
    if (react) react.outlet.hasOwnContent = true
    return reactIsland(elementReader(type, restProps(props)), wrapper)
  }
  if (!wrapper) reactSetups.add(setup)
  worksOnServer.add(setup)
  return defineComponent(setup)
}

const ofType = stable((type: object) => reactComponent(type as ComponentType))

/** It may be a helper from a `.alef` file, which has only passed through React. */
const ofFunction = stable((render: (props: object) => unknown) =>
  reactComponent(((props: object) => valueForReact(render(props))) as ComponentType),
)

/** For a tag that is known to be React's, though it was never given to `fromReact`. */
export function componentOfTag(value: unknown): Setup | undefined {
  const tag = unwrap(value)
  if (isObject(tag)) return '$$typeof' in tag && !('props' in tag) ? ofType(tag) : undefined
  if (typeof tag !== 'function') return undefined
  if (tag.prototype?.isReactComponent) return ofType(tag)
  return functionsOfReact.has(tag) ? ofFunction(tag as (props: object) => unknown) : undefined
}
