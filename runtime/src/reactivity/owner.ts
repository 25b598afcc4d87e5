import { report } from '../problems/problem.js'
import { DISPOSED, owner, Vertex, within } from './graph.js'

/** What a place in the tree inherits. Each feature declares the fields that it adds. */
export interface Inherited {
  onError(error: unknown): void
}

const outside: Inherited = { onError: report }
let nextId = 0

/** A part of the tree: it ends the things that were created under it when it ends itself. */
export class Owner extends Vertex {
  /** Grows in order of creation. */
  readonly id = nextId++
  context: Inherited
  /** The newest child; each points to the one before it. */
  child: Owner | undefined = undefined
  sibling: Owner | undefined = undefined
  cleanups: (() => unknown)[] | undefined = undefined

  /** The parent passes on its context, but ends this one only after `attach`. */
  constructor(readonly parent: Owner | undefined) {
    super()
    this.context = parent ? parent.context : outside
  }

  attach(): this {
    const { parent } = this
    if (parent) {
      this.sibling = parent.child
      parent.child = this
    }
    return this
  }

  onDispose(cleanup: () => unknown): void {
    ;(this.cleanups ||= []).push(cleanup)
  }

  /** Hands an error to the nearest boundary. */
  fail(error: unknown): void {
    this.context.onError(error)
  }

  /** Calls a user's function, whose errors and rejections go to the nearest boundary. */
  attempt(action: () => unknown): void {
    try {
      const result = within(undefined, action)
      if (isThenable(result)) result.then(undefined, (error) => this.fail(error))
    } catch (error) {
      this.fail(error)
    }
  }

  /** Ends the children, oldest first. */
  disposeChildren(): void {
    let oldest: Owner | undefined
    while (this.child) {
      const { child } = this
      this.child = child.sibling
      child.sibling = oldest
      oldest = child
    }
    for (; oldest; oldest = oldest.sibling) oldest.dispose()
  }

  dispose(): void {
    this.flags |= DISPOSED
    this.disposeChildren()
    const { cleanups } = this
    this.cleanups = undefined
    if (cleanups) for (const cleanup of cleanups) this.attempt(cleanup)
  }
}

export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return !!value && typeof (value as PromiseLike<unknown>).then === 'function'
}

/** Creates things that inherit more than the current owner does. */
export function provide<T>(values: Partial<Inherited>, create: () => T): T {
  const scope = new Owner(owner).attach()
  scope.context = { ...scope.context, ...values }
  return within(scope, create)
}

/** Creates what belongs to a module, and so never ends. */
export function permanent<T>(create: () => T): T {
  return within(new Owner(undefined), create)
}
