import type { Owner } from '../reactivity/owner.js'
import type { ProblemCode } from './messages.js'

/** The checks and texts that only development builds carry. */
export interface Development {
  describe(code: ProblemCode, place?: Owner, detail?: unknown): string
  checkKeys(keys: unknown[], place: Owner): void
  checkAttribute(name: string, text: string | undefined): void
  checkMounted(component: object): void
}

export let development: Development | undefined

export function setDevelopment(hooks: Development): void {
  development = hooks
}

export function problem(code: ProblemCode, place?: Owner, detail?: unknown): Error {
  return new Error(development?.describe(code, place, detail) ?? `Alef: ${code}`)
}

/** Shows an error as uncaught, without stopping the caller. */
export function report(error: unknown): void {
  ;(globalThis.reportError ?? console.error)(error)
}
