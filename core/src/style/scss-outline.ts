/** Reads SCSS just far enough to know its statements, and what each `${…}` is part of. */
import { indexAtOrBefore } from '../source/search'
import { findPositions, type Position } from './positions'

export interface Statement {
  start: number
  /** As in `syntax`, up to its `;`, `{` or `}`. */
  text: string
  /** The name of an at-rule, without the `@`. */
  keyword?: string
  hasBlock: boolean
  parent?: Statement
}

const URL = String.raw`(?<![\w-])url\(\s*(?:\\[^]|#\{[^}]*\}|#(?!\{)|[!%&*-[\]-~\u0080-\uffff])*\s*\)`
const IN_CODE = new RegExp(
  String.raw`\\[^]|\/\/|\/\*[^]*?(?:\*\/|$)|${URL}|#\{|["'{};]|[^\\/#"'{};u]+|[^]`,
  'iy',
)
const IN_STRING = /\\[^]|#\{|["']|[^\\#"']+|#|\\/y
const REST_OF_LINE = /[^\n\r\f]*/y
const MARKERS = /\uFDD0\d+\uFDD1/g

function tokenAt(pattern: RegExp, text: string, offset: number): string {
  pattern.lastIndex = offset
  return pattern.exec(text)![0]
}

export class Outline {
  /**
   * The text at its own length, with spaces for comments, letters for strings, escapes and URLs, and
   * `#(…)` for `#{…}`. Markers stay, except in comments.
   */
  syntax = ''
  readonly statements: Statement[] = []
  /** The offsets of the markers that are in a string or a URL. */
  readonly quoted = new Set<number>()
  /** The text so far of the statement that is being read. */
  private current = ''
  private parent?: Statement

  constructor(text: string) {
    /** The quotes and the `#{` that have not been closed. */
    const open: string[] = []
    for (let offset = 0, token; offset < text.length; offset += token.length) {
      const inString = open.length > 0 && open.at(-1) !== '#{'
      token = tokenAt(inString ? IN_STRING : IN_CODE, text, offset)
      if (token === '#{') {
        open.push(token)
        this.current += '#('
      } else if (inString || /^(["'\\]|url\()/i.test(token)) {
        if (token === open.at(-1)) open.pop()
        else if (!inString && /^["']/.test(token)) open.push(token)
        for (const { index } of token.matchAll(MARKERS)) this.quoted.add(offset + index)
        this.current += token.replace(/(\uFDD0\d+\uFDD1)|[^]/g, (_, marker) => marker ?? 'x')
      } else if (token.startsWith('/*') || (token === '//' && !/^\s*--/.test(this.current))) {
        if (token === '//') token = tokenAt(REST_OF_LINE, text, offset)
        this.current += token.replace(/[^\n]/g, ' ')
      } else if (token === '}' && open.length > 0) {
        open.pop()
        this.current += ')'
      } else if (/^[{};]/.test(token)) {
        this.endStatement(token)
      } else {
        this.current += token
      }
    }
    this.endStatement('')
  }

  statementAt(offset: number): Statement {
    return this.statements[indexAtOrBefore(this.statements, offset, ({ start }) => start)]
  }

  private endStatement(token: string): void {
    const { current, parent } = this
    const text = current.trimStart()
    const start = this.syntax.length + current.length - text.length
    const keyword = /^@([\w-]+)/.exec(text)?.[1]
    const statement = { start, text, keyword, hasBlock: token === '{', parent }
    if (text) this.statements.push(statement)
    if (token === '{') this.parent = statement
    if (token === '}') this.parent = parent?.parent
    this.syntax += current + token
    this.current = ''
  }
}

export function* ancestorsOf(statement: Statement): Generator<Statement> {
  for (let outer = statement.parent; outer; outer = outer.parent) yield outer
}

export function findScssPositions(text: string): Map<number, Position> {
  const positions = findPositions(new Outline(text).syntax)
  for (const [marker] of text.matchAll(MARKERS)) {
    const index = Number(marker.slice(1, -1))
    if (!positions.has(index)) positions.set(index, 'comment')
  }
  return positions
}
