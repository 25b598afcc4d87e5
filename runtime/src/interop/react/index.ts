import { type ComponentType, createElement, type FunctionComponent, type ReactNode } from 'react'
import { type Component, defineComponent } from '../../components/definition.js'
import { restProps } from '../../components/props.js'
import { problem } from '../../problems/problem.js'
import { AlefIsland } from './alef-island.js'
import { propsForAlef, propsForReact } from './props.js'
import { reactIsland } from './react-island.js'

export interface Options {
  /** The tag of the element around the component. By default it is one that has no box. */
  wrapper?: string
}

type ReactProps<P> = 'children' extends keyof P ? P : P & { children?: ReactNode }

/** Where React takes content, so does the Alef component. */
type AlefProps<P> = { [Name in keyof P]: ReactNode extends P[Name] ? unknown : P[Name] }

/** Makes a React component of an Alef one. */
export function toReact<P>(
  component: Component<P>,
  { wrapper }: Options = {},
): FunctionComponent<ReactProps<P>> {
  if (typeof component !== 'function') throw problem('undefined-tag', undefined, component)
  const Converted = (props: ReactProps<P>) =>
    createElement(AlefIsland, { component, wrapper, props: propsForAlef(props as object) })
  Converted.displayName = `toReact(${component.name})`
  return Converted
}

/** Makes an Alef component of a React one. */
export function fromReact<P>(
  component: ComponentType<P>,
  { wrapper }: Options = {},
): Component<AlefProps<P>> {
  if (!component) throw problem('undefined-tag', undefined, component)
  return defineComponent((props) => {
    const given = restProps(props)
    return reactIsland(
      () => createElement(component as ComponentType, propsForReact(given)),
      wrapper,
    )
  }) as Component<AlefProps<P>>
}
