import type { ComponentType, FunctionComponent } from 'react'
import { setForeign } from '../../foreign.js'
import { problem } from '../../problems/problem.js'
import type { Component } from '../../types.js'
import { relayEvents } from '../crossing/events/relay.js'
import { setReactSide } from '../crossing/server.js'
import { keepInStep } from '../crossing/updates.js'
import { alefIsland } from './alef-island.js'
import { refuseElements } from './gathering.js'
import { propsForAlef, viewOfElement } from './props-for-alef.js'
import { componentOfTag, reactComponent } from './react-component.js'
import type { AnyClass, ClassProps, Crossed, FromReact, ReactProps } from './types.js'
import { forServer } from './react-side.js'
import { withRef } from './versions.js'

setReactSide(forServer)
keepInStep()
relayEvents()
setForeign({
  renderIn: (range, render, a, b) =>
    range.context.gathering?.renderIn(range, render, a, b) ?? render(a, b),
  isOffPage: (range) => !!range.context.gathering,
  copies: refuseElements,
  viewOf: viewOfElement,
  componentOf: componentOfTag,
})

/** In full in every build: with no file compiled, none has brought the development texts. */
const NOT_COMPILED =
  'Alef: undefined-tag: `toReact` was given a string. Another rule of the bundler has taken the `.alef` file for an asset. Put the rule for alef-loader before that one, or use `AlefPlugin`.'

export interface Options {
  /** The tag of the element around the component. By default it is one that has no box. */
  wrapper?: string
}

// The declarations of a file that exports a wrapper have to name these.
export type { ClassProps, Crossed, FromReact }

/** Makes a React component of an Alef one. */
export function toReact<P>(
  component: Component<P>,
  { wrapper }: Options = {},
): FunctionComponent<ReactProps<P>> {
  if (typeof component === 'string') throw new Error(NOT_COMPILED)
  if (typeof component !== 'function') throw problem('undefined-tag', undefined, component)
  const Converted = withRef((props: object) =>
    alefIsland(component, { props: propsForAlef(props) }, wrapper),
  )
  Converted.displayName = `toReact(${component.name})`
  return Converted as FunctionComponent<ReactProps<P>>
}

/** Makes an Alef component of a React one. */
export function fromReact<Class extends AnyClass>(
  component: Class,
  options?: Options,
): FromReact<ClassProps<Class>>
export function fromReact<P>(component: ComponentType<P>, options?: Options): FromReact<P>
export function fromReact(component: ComponentType, { wrapper }: Options = {}): unknown {
  if (!component) throw problem('undefined-tag', undefined, component)
  return reactComponent(component, wrapper)
}
