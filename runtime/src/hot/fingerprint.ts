/** Tells whether a piece of code would do the same in two versions of a file. */
export interface Fingerprint {
  hash: string
  /** The imports that it reads. A function, because in a cycle they are not ready at first. */
  imports?(): unknown[]
}

export function isUnchanged(before: Fingerprint, now: Fingerprint): boolean {
  if (before.hash !== now.hash) return false
  try {
    const values = before.imports?.() ?? []
    return (now.imports?.() ?? []).every((value, index) => Object.is(value, values[index]))
  } catch {
    // An import is still loading, or has failed to.
    return false
  }
}
