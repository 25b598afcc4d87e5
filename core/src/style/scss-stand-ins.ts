/**
 * What Sass is given in place of each `${…}` that changes, and how that is taken out of its CSS.
 * In a value it is a calculation. Sass passes one through variables, mixins, `calc()` and `rgb()`,
 * and refuses to do arithmetic with it, where it would quietly join a name to the other operand.
 */
import { Edited, type Edit } from './edited'
import { markerOf } from './holes'
import { checkDecisions } from './scss-decisions'
import { ancestorsOf, type Outline, type Statement } from './scss-outline'

export interface StandIn extends Edit {
  /** What it replaces: a marker, with the text that belongs to it, such as a unit. */
  original: string
  statement: Statement
}

/** What Sass accepts in each kind of place. */
const FORMS = {
  value: (id: number) => `calc(var(--${markerOf(id)}))`,
  name: markerOf,
  declarations: (id: number) => `${markerOf(id)}: ${markerOf(id)}`,
  condition: (id: number) => `(${markerOf(id)}: ${markerOf(id)})`,
  frame: (id: number) => `${1e9 + id}%`,
}

type Form = keyof typeof FORMS

const MARKER = String.raw`\uFDD0\d+\uFDD1`
const VARIABLE = String.raw`var\(--${MARKER}\)`
const PAIR = `${MARKER}: ${MARKER}`
/** Each form, and a reserved character that Sass made from an escape or cut from a marker. */
const WRITTEN = new RegExp(
  String.raw`calc\(${VARIABLE}\)|${VARIABLE}|\((${MARKER}): \1\)|(?=(${MARKER}): \2;)${PAIR}|${MARKER}|\b1\d{9}%|[\uFDD0\uFDD1]`,
  'g',
)

const IN_WORD = /[\w.%\uFDD0\uFDD1-]/
const TAKES_VALUES = /^(use|forward|mixin|include|content|function|return|each|debug|warn|error)$/
const DECIDES = /^(if|else|while|for)$/
const MAY_BE_SKIPPED = /^(if|else|while|for|each|mixin|function|include)$/

export class StandIns {
  readonly list: StandIn[] = []
  /** What Sass is to compile. */
  readonly scss: Edited
  private readonly byText = new Map<string, StandIn>()

  constructor(
    private readonly text: string,
    private readonly outline: Outline,
  ) {
    for (const { 0: marker, index } of text.matchAll(new RegExp(MARKER, 'g'))) {
      const covered = this.list.at(-1)?.end ?? 0
      if (index < covered) continue
      const statement = outline.statementAt(index)
      const [form, from, end] = this.choose(statement, index, index + marker.length)
      const start = Math.max(from, covered)
      const id = this.list.length
      const original = text.slice(start, end)
      const standIn = { start, end, text: FORMS[form](id), original, statement }
      this.list.push(standIn)
      this.byText.set(standIn.text, standIn)
      // Inside another calculation, Sass drops the `calc()`.
      if (form === 'value') this.byText.set(`var(--${markerOf(id)})`, standIn)
    }
    const edits = this.list.length > 0 ? [...this.list, ...checkDecisions(outline)] : []
    this.scss = new Edited(
      text,
      edits.sort((a, b) => a.start - b.start),
    )
  }

  /** Those in a text that Sass wrote. */
  foundIn(output: string): StandIn[] {
    return Array.from(output.matchAll(WRITTEN)).flatMap(([found]) => this.byText.get(found) ?? [])
  }

  /** A text that Sass wrote, with what `write` gives for each stand-in. */
  restore(output: string, write: (standIn: StandIn) => string): Edited {
    const edits = Array.from(output.matchAll(WRITTEN), ({ 0: found, index }): Edit => {
      const standIn = this.byText.get(found)
      const text = standIn ? write(standIn) : found.replace(/[\uFDD0\uFDD1]/g, escape)
      return { start: index, end: index + found.length, text }
    })
    return new Edited(output, edits)
  }

  /** Whether Sass would choose a branch or a file by it, or loop over it. */
  steersSass({ statement, original, start }: StandIn): boolean {
    const { keyword, text } = statement
    if (keyword === 'use' || keyword === 'forward')
      return !text.slice(0, start - statement.start).includes('(')
    if (keyword === 'each') return text.split(/\sin\s/)[1]?.trim() === original
    return DECIDES.test(keyword ?? '')
  }

  /** Whether it can be missing from the CSS only because Sass computed something from it. */
  mustReachCss({ statement, original }: StandIn): boolean {
    const maySkip = ({ keyword, text }: Statement) =>
      keyword ? MAY_BE_SKIPPED.test(keyword) : /%(?!\s|$)/.test(text)
    if ([...ancestorsOf(statement)].some(maySkip)) return false
    const variable = /^\$[\w-]+/.exec(statement.text)?.[0]
    if (!variable) return !/^(debug|warn|mixin|function)$/.test(statement.keyword ?? '')
    // Nobody has to use every entry of a list or a map.
    const value = statement.text.replace(/^[^:]*:|!\w+/g, '').trim()
    if (value !== original && !/^[\w.-]+\(/.test(value)) return false
    return this.outline.syntax.split(new RegExp(`\\${variable}(?![\\w-])`)).length > 2
  }

  /** The form for a marker, and the stretch that it takes the place of. */
  private choose(statement: Statement, start: number, end: number): [Form, number, number] {
    if (this.outline.quoted.has(start)) return ['name', start, end]
    const { text, keyword, hasBlock } = statement
    const before = text.slice(0, start - statement.start)
    const after = text.slice(end - statement.start)

    if (keyword === 'media' || keyword === 'supports') {
      const isInBrackets = before.split('(').length > before.split(')').length
      return isInBrackets ? this.word(start, end) : ['condition', start, end]
    }
    if (keyword) return TAKES_VALUES.test(keyword) ? this.word(start, end) : ['name', start, end]
    if (!hasBlock) {
      if (before === '' && after === ':') return ['declarations', start, end + 1]
      return before.includes(':') ? this.word(start, end) : ['name', start, end]
    }
    if (after.startsWith('%')) return ['frame', start - /[\d.]*$/.exec(before)![0].length, end + 1]
    // Sass reads the argument of `:nth-child()`, but not that of a pseudo-class that it does not know.
    const opening = /(?<=:)nth-[\w-]+\([^()]*$/i.exec(before)?.[0]
    const closing = /^[^()]*\)/.exec(after)?.[0]
    if (opening && closing) return ['name', start - opening.length, end + closing.length]
    return ['name', start, end]
  }

  /** All of `-${n}px` is one value. */
  private word(start: number, end: number): [Form, number, number] {
    const { text } = this
    while (IN_WORD.test(text[start - 1]) || text[start - 1] === '#') start--
    while (IN_WORD.test(text[end] ?? '') && !text.startsWith('..', end)) end++
    const isPartOfName = text[start - 1] === '}' || /^(#\{|\()/.test(text.slice(end, end + 2))
    if (isPartOfName) return ['name', start, end]
    // Sass would take the user's `calc()` and the stand-in's for one.
    const opening = /(?<![\w-])calc\(\s*$/i.exec(text.slice(Math.max(0, start - 20), start))?.[0]
    const closing = /^\s*\)/.exec(text.slice(end, end + 20))?.[0]
    if (opening && closing) return ['value', start - opening.length, end + closing.length]
    return ['value', start, end]
  }
}

const escape = (character: string) => `\\${character.charCodeAt(0).toString(16)} `
