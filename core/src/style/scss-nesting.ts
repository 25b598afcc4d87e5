import { indexAtOrBefore } from '../source/search'
import type { Preprocessed } from './block'
import type { Edited } from './edited'
import { ancestorsOf, type Outline, type Statement } from './scss-outline'
import type { Selector, WrittenSelector } from './sheet'
import type { Sources } from './sources'
import { splitList, squeeze } from './text'

/** The nesting of a `$scss` block, which the CSS that Sass made of it has lost. */
export class ScssNesting implements Preprocessed {
  /** The selectors of each rule, and one that stands for its whole list. */
  private readonly written = new Map<Statement, WrittenSelector[]>()
  private readonly wholeLists = new Map<Statement, WrittenSelector>()

  constructor(
    private readonly sources: Sources,
    private readonly scss: Edited,
    private readonly outline: Outline,
  ) {}

  /** A loop or a mixin makes many selectors of one, which is in use if any of them is. */
  attribute(selectors: Selector[], start: number): Selector[] {
    const rule = this.statementAt(start)
    if (!rule) return selectors
    const list = this.selectorsOf(rule)
    // Sass writes the list once for each parent, unless `@extend` or `#{…}` adds to it.
    const sourceOf = (index: number) => list[index % list.length]
    const isInOrder =
      selectors.length % list.length === 0 &&
      selectors.every(({ text }, index) => mayBecome(sourceOf(index).text, text))
    return selectors.map(({ text }, index) => ({
      text,
      written: isInOrder ? sourceOf(index) : this.wholeListOf(rule),
    }))
  }

  /** Sass moves `@keyframes` out of the rule around it. */
  wasInGlobal(start: number): boolean {
    const statement = this.statementAt(start)
    const outer = statement ? [...ancestorsOf(statement)] : []
    return outer.some(({ text }) => text.trimEnd() === ':global')
  }

  private statementAt(offset: number): Statement | undefined {
    if (!this.sources.isOwn(offset)) return undefined
    const { statements } = this.outline
    return statements[indexAtOrBefore(statements, offset, ({ start }) => this.scss.originOf(start))]
  }

  private selectorsOf(rule: Statement): WrittenSelector[] {
    if (!this.written.has(rule)) {
      const list = splitList(rule.text).items.map(([item, at]) => this.selectorAt(rule, at, item))
      this.written.set(rule, list)
    }
    return this.written.get(rule)!
  }

  private wholeListOf(rule: Statement): WrittenSelector {
    if (!this.wholeLists.has(rule)) this.wholeLists.set(rule, this.selectorAt(rule, 0, rule.text))
    return this.wholeLists.get(rule)!
  }

  private selectorAt(rule: Statement, offset: number, syntax: string): WrittenSelector {
    const { scss } = this
    const start = rule.start + offset + Math.max(0, syntax.search(/\S/))
    const end = start + syntax.trim().length
    const parent = [...ancestorsOf(rule)].find(({ keyword }) => !keyword)
    return {
      text: squeeze(scss.text.slice(start, end), false),
      start: scss.originOf(start),
      end: scss.originOf(end),
      parents: parent ? this.selectorsOf(parent) : [],
    }
  }
}

/** Whether a selector that Sass wrote has the names of one that it was given. */
function mayBecome(written: string, result: string): boolean {
  const names = written.replace(/#\{[^}]*\}/g, ' ').match(/[\w-]+/g) ?? []
  return names.every((name) => result.includes(name))
}
