/**
 * `alef/react` must not bring a server's code to a browser, nor a server's runtime need React. So each
 * leaves here what the other uses.
 */
import type { ReactNode } from 'react'
import type { View } from '../../blocks/view.js'
import type { Props } from '../../components/props.js'
import type { Owner } from '../../reactivity/owner.js'

/** One Alef component in a React tree. It is the same object when React tries again. */
export interface IslandRequest {
  definition: object
  props: object
  /** The place in an Alef tree further up. */
  parent: Owner | undefined
}

/** HTML, with React's content between each two pieces. A promise while it is not ready. */
export type Served = { pieces: string[]; contents: ReactNode[] } | Promise<unknown> | undefined

export interface ServerSide {
  /** Whether a component was compiled for a server. */
  owns(component: object): boolean
  /** Nothing if the component has to be left to the browser. */
  renderIsland(request: IslandRequest, canWait: boolean): Served
  /** The HTML that holds the place of React's content. `isChild` is for one of a React parent. */
  placeContent(read: (isChild: boolean) => ReactNode, wrapper: string | undefined): string
  /** The HTML of whatever a view can show. */
  show(value: unknown): string
  /** JSX as the children of a React component, or nothing if it has to stay opaque. */
  gather(read: () => unknown): (() => ReactNode) | undefined
}

export interface ReactSide {
  /** Gives each element of a list a key. */
  keyed(nodes: ReactNode[]): ReactNode
  /** The set-up for a tag that shows React's content. */
  setupOf(tag: unknown): ((props: Props) => unknown) | undefined
  /** Whether a set-up gives a React element and nothing else. */
  givesElement(setup: object): boolean
  viewOf(value: object): View | undefined
  /** Alef's content as a React element. */
  elementFor(content: unknown): ReactNode
}

/** Set once a component that was compiled for a server has been loaded. */
export let serverSide: ServerSide | undefined
export let reactSide: ReactSide | undefined

export function setServerSide(side: ServerSide): void {
  serverSide = side
}

export function setReactSide(side: ReactSide): void {
  reactSide = side
}
