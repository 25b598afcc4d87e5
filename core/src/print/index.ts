/** Writes code out. The user's own is copied, and mapped token by token. */
import type { SourceFile, SourceMap, Span } from '../source/file'
import { type Distance, Mappings } from '../source/mappings'
import { Braced, type Code, Copy, Indented, Origin } from './code'
import { layOut } from './layout'
import { isOptionalSemicolon, type Punctuation, requoted } from './punctuation'

const PIECES_PER_PAGE = 2000

const isWordPart = (code: number) =>
  (code >= 97 && code <= 122) || // a-z
  (code >= 65 && code <= 90) || // A-Z
  (code >= 48 && code <= 57) || // 0-9
  code === 95 || // _
  code === 36 || // $
  code >= 128

const isSpace = (code: number) => code === 32 || (code >= 9 && code <= 13)
const isLineBreak = (code: number) => code === 10 || code === 13

class Margins {
  constructor(
    /** What each new line begins with. */
    readonly indent: string,
    /** What a copied line loses of its indentation in the source. */
    readonly dedent: string,
  ) {}
}

class Writer {
  /** The output is joined a page at a time, so that its many small pieces need not be kept. */
  private readonly pages: string[] = []
  private pieces: string[] = []
  private length = 0
  private readonly mappings = new Mappings()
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
  private readonly semicolons: { offset: number; distance: Distance }[] = []

  constructor(
    private readonly file: SourceFile,
    /** The offsets of the line breaks that are part of a literal's value. */
    private readonly literalBreaks: Set<number>,
    private readonly punctuation: Punctuation,
  ) {}

  finish(): { code: string; map: SourceMap } {
    const code = this.length > 0 ? `${this.withoutSemicolons()}\n` : ''
    return { code, map: this.file.sourceMap(this.mappings.encode()) }
  }

  /** Whether one is needed depends on what follows it, so they are taken out last. */
  private withoutSemicolons(): string {
    const output = this.pages.join('') + this.pieces.join('')
    let code = ''
    let copied = 0
    for (const { offset, distance } of this.semicolons) {
      if (!isOptionalSemicolon(output, offset)) continue
      code += output.slice(copied, offset)
      copied = offset + 1
      distance.characters--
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
        const dedent = offset === undefined ? margins.dedent : this.indentAt(offset)
        if (indent !== margins.indent || dedent !== margins.dedent) {
          this.margins = new Margins(indent, dedent)
          pending.push(margins)
        }
        pending.push(isMoved ? code.code : layOut(code, this.file.text))
      }
    }
  }

  private indentAt(offset: number): string {
    const lineStart = offset - this.file.position(offset).column
    const end = this.skipIndent(lineStart, Math.min(offset, lineStart + 400))
    return this.file.text.slice(lineStart, end)
  }

  private skipIndent(offset: number, limit: number): number {
    const { text } = this.file
    while (offset < limit && (text[offset] === ' ' || text[offset] === '\t')) offset++
    return offset
  }

  private newLine(spaces: string): void {
    this.breaks++
    this.spaces = this.margins.indent + spaces
  }

  /** Writes the line breaks that wait, leaving at most one blank line, and none after a brace. */
  private startLine(): void {
    if (this.breaks === 0) return
    const most = this.last === '' ? 0 : this.last === '{' ? 1 : 2
    for (let count = Math.min(this.breaks, most); count > 0; count--) this.breakLine()
    this.put((this.lineIndent = this.spaces))
    this.breaks = 0
    this.endsInCopy = false
  }

  private breakLine(): void {
    this.put('\n')
    this.column = 0
    this.mappings.newLine()
  }

  private put(text: string): void {
    if (this.pieces.push(text) === PIECES_PER_PAGE) {
      this.pages.push(this.pieces.join(''))
      this.pieces = []
    }
    this.length += text.length
    this.column += text.length
  }

  private append(text: string): void {
    if (!text) return
    this.startLine()
    this.put(text)
    this.last = text[text.length - 1]
  }

  private writeText(text: string): void {
    if (!text) return
    // In `return[a]` the keyword needs no space, until a helper's name is put before the bracket.
    const isGlued =
      this.endsInCopy &&
      this.breaks === 0 &&
      isWordPart(text.charCodeAt(0)) &&
      isWordPart(this.last.charCodeAt(0))
    if (isGlued) this.append(' ')
    this.endsInCopy = false
    if (text === '\n') return this.newLine('')
    let start = 0
    for (let end; (end = text.indexOf('\n', start)) >= 0;) {
      this.appendGenerated(text.slice(start, end))
      start = end + 1
      while (text[start] === ' ') start++
      this.newLine(text.slice(end + 1, start))
    }
    this.appendGenerated(start > 0 ? text.slice(start) : text)
  }

  private appendGenerated(text: string): void {
    this.append(text)
    if (this.punctuation.hasSemicolons || !text.includes(';')) return
    const rest = text[text.length - 1] === ';' ? 1 : /; ?\}? ?$/.exec(text)?.[0].length
    if (rest)
      this.semicolons.push({ offset: this.length - rest, distance: this.mappings.distanceHere() })
  }

  private map(offset: number): void {
    const { line, column } = this.file.position(offset)
    this.addSegment(0, line, column)
  }

  /** Maps the output from `ahead` characters on. */
  private addSegment(ahead: number, line: number, column: number): void {
    this.startLine()
    this.mappings.add(this.column + ahead, 0, line - 1, column)
  }

  private copy({ start, end }: Copy): void {
    const { text } = this.file
    for (
      let offset = this.copyLine(start, end);
      offset < end;
      offset = this.copyLine(offset, end)
    ) {
      const isLiteral = this.literalBreaks.has(offset)
      const lineStart = Math.min(end, offset + (text.startsWith('\r\n', offset) ? 2 : 1))
      offset = this.skipIndent(lineStart, end)
      const spaces = text.slice(lineStart, offset)
      if (isLiteral) {
        this.startLine()
        this.breakLine()
        this.put(spaces)
      } else {
        const { dedent } = this.margins
        this.newLine(spaces.startsWith(dedent) ? spaces.slice(dedent.length) : '')
      }
    }
    this.endsInCopy ||= end > start
  }

  /** Copies up to the first line break, and gives its offset. A token is a word, or any other mark. */
  private copyLine(start: number, limit: number): number {
    const { text } = this.file
    const { line, column } = this.file.position(start)
    let end = start
    for (let isInWord = false; end < limit; end++) {
      const code = text.charCodeAt(end)
      if (isLineBreak(code)) break
      const isWord = isWordPart(code)
      if (isWord ? !isInWord : !isSpace(code))
        this.addSegment(end - start, line, column + end - start)
      isInWord = isWord
    }
    this.append(text.slice(start, end))
    return end
  }
}

/** `literals` are the strings and template chunks of the source, whose line breaks stay as they are. */
export function print(code: Code, file: SourceFile, literals: Span[], punctuation: Punctuation) {
  const literalBreaks = new Set<number>()
  for (const literal of literals) {
    for (let offset = literal.start!, end = literal.end!; offset < end; offset++) {
      if (isLineBreak(file.text.charCodeAt(offset))) literalBreaks.add(offset)
    }
  }
  const writer = new Writer(file, literalBreaks, punctuation)
  writer.write(code)
  return writer.finish()
}
