/** Where `alef/react` has a say in rendering. An app without it carries none of these calls. */
import type { Range, Render } from './blocks/range.js'
import type { View } from './blocks/view.js'
import type { Shape } from './dom/template.js'

export interface Foreign {
  /** Renders a range's nodes. */
  renderIn<A, B>(range: Range, render: Render<A, B>, a: A, b: B): Node
  /** Whether a range is rendered only to see what is in it. */
  isOffPage(range: Range): boolean
  /** A template is about to be copied. */
  copies(shapes: Shape[]): void
  /** What shows an object that is no JSX of Alef's. */
  viewOf(value: object): View | undefined
  /** What stands for a tag that is no component of Alef's. */
  componentOf(tag: unknown): unknown
}

export let foreign: Foreign | undefined

export function setForeign(hooks: Foreign): void {
  foreign = hooks
}
