/**
 * A parser notices a fault in markup late: an unclosed tag shows only where the file ends. This reads
 * a file that the parser has refused, following no more than its tags and braces, to find the cause.
 */
import { reasons } from '../diagnostics/syntax'
import type { DiagnosticCode } from '../diagnostics/catalogue'
import type { SourceFile } from '../source/file'
import { isVoidTag } from 'alef/internal/names'
import { closedTagsIn, opensTypeParameters } from './boundaries'

export interface Fault {
  code: DiagnosticCode
  reason: string
  start: number
  end: number
}

interface Open {
  /** `tag` is the inside of `<…>`, and `hole` a `{…}` in a tag or between tags. */
  kind: 'tag' | 'children' | 'hole' | 'code' | 'template'
  name: string
  start: number
}

const NAME = String.raw`[\p{L}_$][\p{L}\p{N}_$.:-]*`
const patterns = {
  spaceAndComments: /(?:\s+|\/\/.*|\/\*[^]*?(?:\*\/|$))/y,
  opening: new RegExp(`<(${NAME}|(?=>))`, 'uy'),
  closing: new RegExp(String.raw`<\/\s*(${NAME}|)\s*>`, 'uy'),
  block:
    /\{([#:/](?:if|else|each|await|then|catch|key|snippet)|@(?:html|const|debug|render|attach))(?=[\s}])/y,
  string: /"(?:[^"\\\n]+|\\[^])*"?|'(?:[^'\\\n]+|\\[^])*'?/y,
  regex: /\/(?:[^/\\[\n]+|\\.|\[(?:[^\]\\\n]+|\\.)*\]?)*\/?/y,
  word: /[\p{L}\p{N}_$]+/uy,
  templateText: /(?:[^`\\$]+|\\[^]|\$(?!\{))*/y,
  text: /[^<{]*/y,
  attribute: /([^\s=<>{}/"']+)(\s*=\s*)?/y,
  quoted: /"[^"]*"?|'[^']*'?/y,
}

const startsExpression = /^(return|yield|await|else|do|case|default|typeof|void|in|of|throw)$/

class Scanner {
  fault: Fault | undefined
  private at = 0
  private readonly stack: Open[] = []
  private readonly text: string
  private readonly closedTags: Set<string>
  /** Whether the last token of code ended a value, after which `<` and `/` are operators. */
  private isAfterValue = false
  /** The first element that was closed by a tag less indented than its own. */
  private suspect: Open | undefined

  constructor(
    private readonly file: SourceFile,
    private readonly errorAt: number,
  ) {
    this.text = file.text
    this.closedTags = closedTagsIn(file.text)
  }

  scan(): void {
    while (!this.fault && this.at < this.text.length) {
      const open = this.stack.at(-1)
      // Past the error, only an element that was open there can still be to blame.
      if (this.at > this.errorAt && !(this.stack[0]?.start <= this.errorAt)) return
      if (open?.kind === 'tag') this.inTag(open)
      else if (open?.kind === 'children') this.inChildren(open)
      else if (open?.kind === 'template') this.inTemplate()
      else this.inCode(open)
    }
    const open = this.stack.at(-1)
    if (this.fault || !open) return
    if (open.kind === 'children') this.unclosed(open)
    if (open.kind === 'tag') this.report(reasons.unfinishedTag(open.name), open.start)
  }

  private peek(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.at
    return pattern.exec(this.text)
  }

  private take(pattern: RegExp): RegExpExecArray | null {
    const match = this.peek(pattern)
    if (match) this.at += match[0].length
    return match
  }

  private enter(kind: Open['kind'], length: number, name = ''): void {
    this.stack.push({ kind, name, start: this.at })
    this.at += length
    this.isAfterValue = false
  }

  private leave(length: number): void {
    this.stack.pop()
    this.at += length
    this.isAfterValue = true
  }

  private report(
    reason: string,
    start = this.at,
    length = 1,
    code: DiagnosticCode = 'syntax-error',
  ): void {
    this.fault = { code, reason, start, end: start + length }
  }

  private unclosed(open: Open): void {
    const { name, start } = this.suspect?.name === open.name ? this.suspect : open
    const reason = isVoidTag(name) ? reasons.unclosedVoid(name) : reasons.unclosed(name)
    this.report(reason, start, name.length + 1)
  }

  /** What is wrong both in code and between tags. */
  private foreignSyntax(): boolean {
    const block = this.peek(patterns.block)
    if (block && !this.peek(/\{\/\w+\s.*\/\w*\./y))
      this.report(reasons.block(block[1]), this.at, block[0].length)
    else if (this.text.startsWith('<!--', this.at)) this.report(reasons.htmlComment, this.at, 4)
    else if (this.peek(/<!doctype/iy)) this.report(reasons.doctype, this.at, 9)
    return !!this.fault
  }

  private inCode(open: Open | undefined): void {
    const space = this.take(patterns.spaceAndComments)
    if (space) {
      if (space[0].includes('\n') && this.peek(patterns.opening)) this.isAfterValue = false
      return
    }
    const character = this.text[this.at]
    if ((character === '{' || character === '<') && this.foreignSyntax()) return
    if (character === '{') return this.enter('code', 1)
    if (character === '`') return this.enter('template', 1)
    if (character === '}' && open) return this.leave(1)
    if (character === '<' && this.tagInCode(open)) return

    const word = this.take(patterns.word)?.[0]
    if (word) this.isAfterValue = !startsExpression.test(word)
    else if (this.take(patterns.string) || (!this.isAfterValue && this.take(patterns.regex)))
      this.isAfterValue = true
    else if (this.take(/\+\+|--|!(?!=)/y)) return
    else if (this.take(/<<|[^]/y)) this.isAfterValue = character === ')' || character === ']'
  }

  private tagInCode(open: Open | undefined): boolean {
    const closing = this.peek(patterns.closing)
    if (closing) {
      if (open?.kind === 'hole') this.report(reasons.unclosedBrace, open.start)
      else if (!open) this.strayClosing(closing[1], closing[0].length)
      this.at += closing[0].length
      return true
    }
    const opening = this.peek(patterns.opening)
    // `if (open) <p />` has a space where a comparison would have two or none.
    const isOperator =
      this.isAfterValue &&
      !/[)}>] /.test(this.text.slice(this.at - 2, this.at)) &&
      this.text[this.at - 1] !== '>'
    if (!opening || isOperator || opensTypeParameters(this.text, this.at, this.closedTags))
      return false
    this.enter('tag', opening[0].length, opening[1])
    return true
  }

  private strayClosing(name: string, length: number): void {
    const lineStart = this.at - this.file.position(this.at).column
    // Its opening tag was taken for a comparison, because a word stands before it.
    const isAfterText = /^[\p{L}\p{N}][^<=(]*<\w/u.test(this.text.slice(lineStart, this.at))
    if (isAfterText) this.report(reasons.bareText, lineStart)
    else this.report(reasons.unopened(name), this.at, length)
  }

  private inTemplate(): void {
    this.take(patterns.templateText)
    if (this.text[this.at] === '$') this.enter('code', 2)
    else this.leave(1)
  }

  private inTag(open: Open): void {
    if (this.at === open.start + open.name.length + 1) this.skipTypeArguments()
    if (this.take(patterns.spaceAndComments)) return
    if (this.peek(/\/\s*>/y)) return this.leave(this.peek(/\/\s*>/y)![0].length)
    const character = this.text[this.at]
    if (character === '>') return this.endTag(open)
    if (character === '<') return this.report(reasons.unfinishedTag(open.name), open.start)
    if (character === '{') {
      const name = this.peek(/\{\s*([\w$]+)\s*\}/y)?.[1]
      if (name) return this.report(reasons.shorthand(name), this.at, name.length + 2)
      return this.foreignSyntax() ? undefined : this.enter('hole', 1)
    }

    const start = this.at
    const [, name, equals] = this.take(patterns.attribute) ?? []
    if (!name) return void (this.take(patterns.quoted) ?? this.at++)
    if (/^[@:#*([]|\w[.|]\w/.test(name))
      return this.report(reasons.directive(name), start, name.length)
    if (!equals || this.take(patterns.quoted)) return
    if (this.peek(/\{\s*[\w$]+\s*:/y)) this.report(reasons.bareObject(name))
    else if (this.text[this.at] === '{') this.enter('hole', 1)
    else if (!this.openTag()) this.report(reasons.unquoted(name))
  }

  private skipTypeArguments(): void {
    if (this.text[this.at] !== '<') return
    let depth = 0
    do {
      const [token] = this.take(/=>|[^]/y) ?? []
      if (token === '<') depth++
      if (token === '>') depth--
    } while (depth > 0 && this.at < this.text.length)
  }

  private openTag(): boolean {
    const opening = this.peek(patterns.opening)
    if (opening) this.enter('tag', opening[0].length, opening[1])
    return !!opening
  }

  private endTag(open: Open): void {
    const { name, start } = open
    open.kind = 'children'
    this.at++
    // The content is in another language, unless it is given as an expression.
    const isBlock = name === 'style' || (name === 'script' && this.stack.length === 1)
    if (isBlock && this.at <= this.errorAt && !this.peek(/\s*[{<]/y)) {
      const end = this.text.indexOf(`</${name}>`, this.at)
      if (end < 0 || this.errorAt <= end + name.length + 3)
        this.report('', start, name.length + 1, `${name}-block`)
    }
  }

  private inChildren(open: Open): void {
    const text = this.take(patterns.text)![0]
    // A label at the start of a line is back at the top level.
    if (/\n\$(t|style|scss)?:/.test(text) && !this.text.includes(`</${open.name}>`, this.at))
      return this.unclosed(open)
    if (this.at === this.text.length || this.foreignSyntax()) return
    if (this.text[this.at] === '{') {
      const keyword = this.peek(/\{\s*(if|switch|for|while)\s*\(/y)?.[1]
      if (keyword) this.report(reasons.statement(keyword))
      else if (this.peek(/\{\{\s*[\w$]+\s*[.[?+|&*-]/y))
        this.report(reasons.doubleBraces, this.at, 2)
      else this.enter('hole', 1)
      return
    }
    const closing = this.peek(patterns.closing)
    if (closing) this.close(open, closing[1], closing[0].length)
    else if (this.text[this.at + 1] === '/') this.at++
    else if (!this.openTag()) this.report(reasons.lessThan)
  }

  private close(open: Open, name: string, length: number): void {
    if (name === open.name) {
      const [opened, closed] = [open.start, this.at].map((at) => this.indentAt(at))
      if (closed < opened) this.suspect ??= open
      return this.leave(length)
    }
    if (
      isVoidTag(open.name) ||
      this.stack.some((outer) => outer.kind === 'children' && outer.name === name)
    ) {
      return this.unclosed(open)
    }
    this.report(
      reasons.mismatched(name, open.name, this.file.position(open.start).line),
      this.at,
      length,
    )
  }

  /** `NaN` for a tag that does not start its line. */
  private indentAt(offset: number): number {
    const { column } = this.file.position(offset)
    return column < 200 && !this.text.slice(offset - column, offset).trim() ? column : NaN
  }
}

/** The fault in markup that caused the parser's error at an offset, if there is one. */
export function findMarkupFault(file: SourceFile, errorAt: number): Fault | undefined {
  const scanner = new Scanner(file, errorAt)
  scanner.scan()
  return scanner.fault && scanner.fault.start <= errorAt ? scanner.fault : undefined
}
