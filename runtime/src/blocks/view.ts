import { MARK } from '../copies.js'
import type { Signal } from '../reactivity/graph.js'

export type Build = (...holes: Signal[]) => Node

/**
 * JSX as a value. It holds no nodes, so it can be shown anywhere, any number of times. Where one
 * follows another with the same `build`, the nodes stay and only the holes change.
 */
export class View {
  static readonly blank = new View(Object, [], undefined)

  constructor(
    readonly build: Build,
    readonly holes: unknown[],
    readonly key: unknown,
  ) {}

  [MARK](): void {}
}

/** Whether a value is JSX, or an array with some in it. */
export function holdsView(value: unknown): boolean {
  return (Array.isArray(value) ? value.flat(8) : [value]).some((part) => part instanceof View)
}

export function view(build: Build, holes: unknown[] = [], key?: unknown): View {
  return new View(build, holes, key)
}
