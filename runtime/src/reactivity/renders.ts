/** Where a server that renders many pages at once has a say in the graph. No browser carries it. */
import type { Source } from './graph.js'
import type { Observer } from './observer.js'

export interface Renders {
  /** A source has been written, or a memo has come out different. */
  noteChange(source: Source): void
  /** Whether it is a render's. Such a one never runs in a batch, which all renders would share. */
  owns(node: Observer): boolean
  /** Whether it stands for another object in each render, and so must never be replaced by one. */
  isFacade(value: object): boolean
}

export let renders: Renders | undefined

export function setRenders(hooks: Renders): void {
  renders = hooks
}
