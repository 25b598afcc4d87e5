import type { Problem } from 'alef-core/tooling'

/** Where both find fault with the same place, the compiler's words are the more helpful. */
export function replaces({ severity, code, start, end }: Problem, typeErrorStart: number): boolean {
  // TypeScript points at the part of a tag that follows the dot.
  if (code === 'unknown-builtin') return start <= typeErrorStart && typeErrorStart < end
  return severity === 'error' && start === typeErrorStart
}
