import { Range } from '../blocks/range.js'
import type { Owner } from '../reactivity/owner.js'
import type { Component } from '../types.js'
import type { Props } from './props.js'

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
