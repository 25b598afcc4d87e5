/**
 * A page can end up with this package twice. Independent apps may, but what one copy has made means
 * nothing to the other.
 */
import { problem } from './problems/problem.js'
import type { Owner } from './reactivity/owner.js'

/** A key of components, views and reuse functions. Each copy has its own, with this description. */
export const MARK = Symbol('alef')

export function isOfOtherCopy(value: unknown): boolean {
  if (Object(value) !== value) return false
  const holder = typeof value === 'function' ? value : Object.getPrototypeOf(value)
  const keys = Object.getOwnPropertySymbols(Object(holder))
  return keys.some((key) => key !== MARK && key.description === MARK.description)
}

const warnedOf = new WeakSet<object>()

/** In production too, since a build can bundle what a development server shared. */
export function warnOfOtherCopy(callee: object, scope: Owner | undefined): void {
  if (!isOfOtherCopy(callee) || warnedOf.has(callee)) return
  warnedOf.add(callee)
  console.warn(problem('two-runtimes', scope).message)
}
