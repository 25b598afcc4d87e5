/** Writes code out. The user's own is copied, and mapped token by token. */
import { encode, type SourceMapSegment } from '@jridgewell/sourcemap-codec'
import type { SourceFile, SourceMap, Span } from '../source/file'
import { indexAtOrBefore } from '../source/search'
import { Braced, type Code, Copy, Indented, Origin } from './code'
import { layOut } from './layout'
import { isOptionalSemicolon, type Punctuation, requoted } from './punctuation'

const TOKEN = /[\w$\u0080-\uffff]+|\S/g
const WORD = /^[\w$\u0080-\uffff]/
const LINE_BREAK = /(?:\r\n?|\n)[ \t]*/g

class Margins {
  constructor(
    /** What each new line begins with. */
    readonly indent: string,
    /** What a copied line loses of its indentation in the source. */
    readonly dedent: string,
  ) {}
}

class Writer {
  private output = ''
  private readonly mappings: SourceMapSegment[][] = [[]]
  private column = 0
  private last = ''
  /** The last thing written was the user's own code, which may end in a keyword. */
  private endsInCopy = false
  /** That of the current output line, once something has been written on it. */
  private lineIndent = ''
  private margins = new Margins('', '')
  /** Line breaks and indentation that wait for something to follow them. */
  private breaks = 0
  private spaces = ''
  /** Where each generated semicolon is, in a file that is to do without them. */
  private readonly semicolons: { offset: number; line: number; column: number }[] = []

  constructor(
    private readonly file: SourceFile,
    /** The offsets of the line breaks that are part of a literal's value. */
    private readonly literalBreaks: Set<number>,
    private readonly punctuation: Punctuation,
  ) {}

  finish(): { code: string; map: SourceMap } {
    const code = this.output ? `${this.withoutSemicolons()}\n` : ''
    return { code, map: this.file.sourceMap(encode(this.mappings)) }
  }

  /** Whether one is needed depends on what follows it, so they are taken out last. */
  private withoutSemicolons(): string {
    const { output, mappings } = this
    const columns = new Map<number, number[]>()
    let code = ''
    let copied = 0
    for (const { offset, line, column } of this.semicolons) {
      if (!isOptionalSemicolon(output, offset)) continue
      code += output.slice(copied, offset)
      copied = offset + 1
      if (!columns.has(line)) columns.set(line, [])
      columns.get(line)!.push(column)
    }
    for (const [line, removed] of columns) {
      for (const segment of mappings[line])
        segment[0] -= indexAtOrBefore(removed, segment[0] - 1, (column) => column) + 1
    }
    return code + output.slice(copied)
  }

  /** Without recursion, as each level of a view is a dozen levels of code. */
  write(whole: Code): void {
    const pending: (Code | Margins)[] = [whole]
    while (pending.length > 0) {
      const code = pending.pop()!
      if (typeof code === 'string') {
        this.writeText(requoted(code, this.punctuation))
      } else if (Array.isArray(code)) {
        for (let index = code.length - 1; index >= 0; index--) pending.push(code[index])
      } else if (code instanceof Copy) {
        this.copy(code)
      } else if (code instanceof Origin) {
        this.map(code.offset)
      } else if (code instanceof Braced) {
        pending.push(')', code.code, '(')
      } else if (code instanceof Margins) {
        this.margins = code
      } else {
        const { margins } = this
        const isMoved = code instanceof Indented
        const indent = this.breaks > 0 ? this.spaces : this.lineIndent
        const offset = isMoved ? code.offset : undefined
        this.margins = new Margins(
          indent,
          offset === undefined ? margins.dedent : this.indentAt(offset),
        )
        pending.push(margins, isMoved ? code.code : layOut(code, this.file.text))
      }
    }
  }

  private indentAt(offset: number): string {
    const lineStart = offset - this.file.position(offset).column
    return /^[ \t]*/.exec(this.file.text.slice(lineStart, Math.min(offset, lineStart + 400)))![0]
  }

  private newLine(spaces: string): void {
    this.breaks++
    this.spaces = this.margins.indent + spaces
  }

  /** Writes the line breaks that wait, leaving at most one blank line, and none after a brace. */
  private startLine(): void {
    if (this.breaks === 0) return
    const most = this.last === '' ? 0 : this.last === '{' ? 1 : 2
    for (let count = Math.min(this.breaks, most); count > 0; count--) {
      this.output += '\n'
      this.mappings.push([])
    }
    this.output += this.lineIndent = this.spaces
    this.column = this.spaces.length
    this.breaks = 0
    this.endsInCopy = false
  }

  private append(text: string): void {
    if (!text) return
    this.startLine()
    this.output += text
    this.column += text.length
    this.last = text[text.length - 1]
  }

  private writeText(text: string): void {
    if (!text) return
    // In `return[a]` the keyword needs no space, until a helper's name is put before the bracket.
    const isGlued = this.endsInCopy && this.breaks === 0 && WORD.test(this.last) && WORD.test(text)
    if (isGlued) this.append(' ')
    this.endsInCopy = false
    if (!text.includes('\n')) return this.appendGenerated(text)
    if (text === '\n') return this.newLine('')
    const [first, ...others] = text.split('\n')
    this.appendGenerated(first)
    for (const line of others) {
      const content = line.trimStart()
      this.newLine(line.slice(0, line.length - content.length))
      this.appendGenerated(content)
    }
  }

  private appendGenerated(text: string): void {
    this.append(text)
    if (this.punctuation.hasSemicolons || !text.includes(';')) return
    const rest = /; ?\}? ?$/.exec(text)?.[0].length
    if (!rest) return
    const line = this.mappings.length - 1
    this.semicolons.push({ offset: this.output.length - rest, line, column: this.column - rest })
  }

  private map(offset: number): void {
    const { line, column } = this.file.position(offset)
    this.addSegment(0, line, column)
  }

  /** Maps the output from `ahead` characters on. Of two segments for one place, the later counts. */
  private addSegment(ahead: number, line: number, column: number): void {
    this.startLine()
    const segments = this.mappings[this.mappings.length - 1]
    if (segments.length > 0 && segments[segments.length - 1][0] === this.column + ahead)
      segments.pop()
    segments.push([this.column + ahead, 0, line - 1, column])
  }

  private copy({ start, end }: Copy): void {
    const source = this.file.text.slice(start, end)
    let copied = 0
    for (let match; (match = LINE_BREAK.exec(source));) {
      const { 0: found, index } = match
      this.copyLine(source.slice(copied, index), start + copied)
      copied = index + found.length
      const spaces = found.replace(/[\r\n]/g, '')
      if (this.literalBreaks.has(start + index)) {
        this.startLine()
        this.output += `\n${spaces}`
        this.column = spaces.length
        this.mappings.push([])
      } else {
        const { dedent } = this.margins
        this.newLine(spaces.startsWith(dedent) ? spaces.slice(dedent.length) : '')
      }
    }
    this.copyLine(source.slice(copied), start + copied)
    this.endsInCopy ||= source !== ''
  }

  private copyLine(text: string, offset: number): void {
    if (!text) return
    const { line, column } = this.file.position(offset)
    for (let match; (match = TOKEN.exec(text));) {
      this.addSegment(match.index, line, column + match.index)
    }
    this.append(text)
  }
}

/** `literals` are the strings and template chunks of the source, whose line breaks stay as they are. */
export function print(code: Code, file: SourceFile, literals: Span[], punctuation: Punctuation) {
  const literalBreaks = new Set<number>()
  for (const literal of literals) {
    for (const { index } of file.slice(literal).matchAll(/\r\n?|\n/g)) {
      literalBreaks.add(literal.start! + index)
    }
  }
  const writer = new Writer(file, literalBreaks, punctuation)
  writer.write(code)
  return writer.finish()
}
