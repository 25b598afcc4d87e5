import { Range } from '../blocks/range.js'
import { MARK } from '../copies.js'
import type { Owner } from '../reactivity/owner.js'
import type { Component } from '../types.js'
import type { Props } from './props.js'

/** What the compiler makes of a component: it runs once per instance, and returns the nodes. */
export type Setup = (props: Props) => Node

/** `tag` is what users hold, if that is not the set-up itself. */
export function defineComponent(setup: Setup, tag: object = setup): Setup {
  return Object.assign(tag as Setup, { [MARK]: setup })
}

/** Nothing for a function that the compiler did not make a component. */
export function setupOf(tag: object): Setup | undefined {
  return (tag as { [MARK]?: Setup })[MARK]
}

export class Instance extends Range {
  constructor(
    parent: Owner | undefined,
    readonly instanceOf: Component,
  ) {
    super(parent)
  }
}

/** How many components a place is inside of. */
export function depthOf(place: Owner | undefined): number {
  let depth = 0
  for (; place; place = place.parent) if ((place as Partial<Instance>).instanceOf) depth++
  return depth
}
