import { isValidIdentifier } from '@babel/types'
import { camelCase } from '../source/names'
import { type Code, quote } from './code'

/** Hands out names that the file does not use, and keeps track of the helpers to import. */
export class Names {
  private readonly taken: Set<string>
  private readonly counts = new Map<string, number>()
  private readonly parameters = new Map<string, string>()
  private readonly helpers = new Map<string, string>()
  /** How often a helper has been asked for. */
  useCount = 0

  constructor(used: Set<string>) {
    this.taken = new Set([
      ...used,
      'undefined',
      'globalThis',
      'arguments',
      'eval',
      'exports',
      'module',
      'require',
    ])
  }

  /** `my-button` gives `myButton`, then `myButton2`. */
  unique(hint: string): string {
    const words = camelCase(hint)
    const base = isValidIdentifier(words) ? words : `_${words.replace(/[^\w$]/g, '')}`
    let count = this.counts.get(base) ?? 1
    const numbered = () => (count === 1 ? base : `${base}${/\d$/.test(base) ? '_' : ''}${count}`)
    while (this.taken.has(numbered())) count++
    this.counts.set(base, count)
    this.taken.add(numbered())
    return numbered()
  }

  /** One name for all uses, for a parameter that may hide another of its kind. */
  shared(hint: string): string {
    if (!this.parameters.has(hint)) this.parameters.set(hint, this.unique(hint))
    return this.parameters.get(hint)!
  }

  /** The local name of an export of the module that `importHelpers` is told of. */
  helper(name: string): string {
    this.useCount++
    if (!this.helpers.has(name)) this.helpers.set(name, this.unique(name))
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
