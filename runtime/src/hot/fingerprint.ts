/** Tells whether a piece of code would do the same in two versions of a file. */
export interface Fingerprint {
  hash: string
  /** The imports that it reads. A function, because in a cycle they are not ready at first. */
  imports?(): unknown[]
  /**
   * Given where there is an `import()`, whose values cannot be compared. If the file runs again
   * with the same text, it is because of something that it imports.
   */
  sourceHash?: string
}

export function isUnchanged(before: Fingerprint, now: Fingerprint): boolean {
  if (before.hash !== now.hash) return false
  if (now.sourceHash && now.sourceHash === before.sourceHash) return false
  try {
    const values = before.imports?.() ?? []
    return (now.imports?.() ?? []).every((value, index) => Object.is(value, values[index]))
  } catch {
    // An import is still loading, or has failed to.
    return false
  }
}
