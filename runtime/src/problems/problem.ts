import type { Source } from '../reactivity/graph.js'
import type { Observer } from '../reactivity/observer.js'
import type { Owner } from '../reactivity/owner.js'
import type { ProblemCode } from './messages.js'

/** The checks and texts that only development builds carry. */
export interface Development {
  describe(code: ProblemCode, scope?: Owner, detail?: unknown): string
  warn(code: ProblemCode, detail?: unknown, line?: string, scope?: Owner): void
  checkKeys(keys: unknown[], scope: Owner): void
  checkAttribute(name: string, text: string | undefined): void
  checkMounted(component: object): void
  /** A method has changed an array. */
  mutated(method: string): void
  /** The running code is making an update, such as `n++`. */
  updated(source: Source): void
  /** An effect or an awaited constant is waiting for something. */
  waits(observer: Observer, awaited: unknown): void
  ran(observer: Observer): void
}

export let development: Development | undefined

export function setDevelopment(hooks: Development): void {
  development = hooks
}

export function problem(code: ProblemCode, scope?: Owner, detail?: unknown): Error {
  return new Error(development?.describe(code, scope, detail) ?? `Alef: ${code}`)
}

/** Shows an error as uncaught, without stopping the caller. */
export function report(error: unknown): void {
  ;(globalThis.reportError || console.error)(error)
}
