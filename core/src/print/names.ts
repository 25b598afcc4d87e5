import { isValidIdentifier } from '@babel/types'
import { Memory } from '../source/memory'
import { camelCase } from '../source/names'
import { type Code, quote } from './code'

const RESERVED = new Set([
  'undefined',
  'globalThis',
  'window',
  'document',
  'arguments',
  'eval',
  'exports',
  'module',
  'require',
])

const identifiers = new Memory<string>()

function identifierFor(hint: string): string {
  const words = camelCase(hint)
  return isValidIdentifier(words) ? words : `_${words.replace(/[^\w$]/g, '')}`
}

/** Hands out names that the file does not use, and keeps track of the helpers to import. */
export class Names {
  /** Whether each name that was handed out is still in use. Deleting one again and again slows a set down. */
  private readonly given = new Map<string, boolean>()
  private readonly counts = new Map<string, number>()
  private readonly parameters = new Map<string, string>()
  private readonly helpers = new Map<string, string>()
  private locals: string[] | undefined
  /** How often a helper has been asked for. */
  useCount = 0

  constructor(private readonly used: ReadonlySet<string>) {}

  /** The first of the hints that is free, or else the first with a number: `myButton2` for `my-button`. */
  unique(...hints: string[]): string {
    for (const hint of hints) {
      const name = identifiers.get(hint, identifierFor)
      if (!this.isTaken(name)) return this.take(name)
    }
    const base = identifiers.get(hints[0], identifierFor).replace(/\d$/, '$&_')
    let count = this.counts.get(base) ?? 2
    while (this.isTaken(base + count)) count++
    // Numbers that have been given back are used again, unless looking for them would take long.
    if (count > 20) this.counts.set(base, count)
    return this.take(base + count)
  }

  private isTaken(name: string): boolean {
    return this.given.get(name) ?? (this.used.has(name) || RESERVED.has(name))
  }

  private take(name: string): string {
    this.given.set(name, true)
    return name
  }

  /** The same for a variable of the function being written, which other functions may then have too. */
  local(...hints: string[]): string {
    const name = this.unique(...hints)
    this.locals?.push(name)
    return name
  }

  inFunction<T>(write: () => T): T {
    const outer = this.locals
    const locals: string[] = (this.locals = [])
    const result = write()
    for (const name of locals) this.given.set(name, false)
    this.locals = outer
    return result
  }

  /** One name for all uses, for a parameter that may hide another of its kind. */
  shared(hint: string, ...others: string[]): string {
    if (!this.parameters.has(hint)) this.parameters.set(hint, this.unique(hint, ...others))
    return this.parameters.get(hint)!
  }

  /** The local name of an export of the module that `importHelpers` is told of. */
  helper(name: string): string {
    this.useCount++
    if (!this.helpers.has(name))
      this.helpers.set(name, this.isTaken(name) ? this.unique(name) : this.take(name))
    return this.helpers.get(name)!
  }

  get usesHelpers(): boolean {
    return this.helpers.size > 0
  }

  importHelpers(module: string): Code {
    const specifiers = [...this.helpers]
      .sort(([a], [b]) => (a < b ? -1 : 1))
      .map(([name, local]) => (name === local ? name : `${name} as ${local}`))
    const inline = specifiers.join(', ')
    const list = inline.length > 66 ? `\n  ${specifiers.join(',\n  ')}\n` : ` ${inline} `
    return `import {${list}} from ${quote(module)};`
  }
}
