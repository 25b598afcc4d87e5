import type { Problem } from 'alef-core/tooling'

/** Where both find fault with the same place, the compiler's words are the more helpful. */
export function replaces({ severity, start }: Problem, typeErrorStart: number): boolean {
  return severity === 'error' && start === typeErrorStart
}
