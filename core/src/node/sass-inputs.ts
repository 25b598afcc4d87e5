import { readFileSync, statSync } from 'node:fs'

/** The bytes of a file that was read, or else whether there is such a file. */
type Seen = Buffer | boolean

function isFile(path: string): boolean {
  try {
    return statSync(path, { throwIfNoEntry: false })?.isFile() ?? false
  } catch {
    // A part of the path is a file, or may not be entered.
    return false
  }
}

/** The disk as Sass is shown it. It keeps all that was asked, which is what a result depends on. */
export class Inputs {
  readonly seen = new Map<string, Seen>()

  has(path: string): boolean {
    if (!this.seen.has(path)) this.seen.set(path, isFile(path))
    return this.seen.get(path) !== false
  }

  read(path: string): Buffer {
    const known = this.seen.get(path)
    const bytes = typeof known === 'object' ? known : readFileSync(path)
    this.seen.set(path, bytes)
    return bytes
  }

  /** Whether every answer would still be the same. */
  areCurrent(): boolean {
    return [...this.seen].every(([path, seen]) =>
      typeof seen === 'boolean'
        ? isFile(path) === seen
        : isFile(path) && readFileSync(path).equals(seen),
    )
  }
}
