import { Range } from '../blocks/range.js'
import type { Owner } from '../reactivity/owner.js'
import type { Props } from './props.js'

/** A component with the props `P`. Use it as a tag, or pass it to `mount`. */
export type Component<P = never> = (props: P) => unknown

/** What the compiler makes of a component: it runs once per instance, and returns the nodes. */
export type Setup = (props: Props) => Node

const COMPILED = Symbol()

export function defineComponent(setup: Setup): Setup {
  return Object.assign(setup, { [COMPILED]: true })
}

export function isCompiled(tag: object): boolean {
  return COMPILED in tag
}

export class Instance extends Range {
  constructor(
    parent: Owner | undefined,
    readonly component: Component,
  ) {
    super(parent)
  }
}
