import { catalogue, type DiagnosticCode } from '../diagnostics/catalogue'
import { CompileError, type Diagnostic } from '../diagnostics/diagnostic'
import type { Fix, Span } from '../diagnostics/fix'
import { drawFrame } from '../diagnostics/frame'
import { indexAtOrBefore } from './search'

export type { Span }

export interface SourceMap {
  version: 3
  sources: string[]
  sourcesContent: string[]
  names: string[]
  mappings: string
}

type Details = Record<string, string>

/** The text being compiled, and the place where everything that is wrong with it is reported. */
export class SourceFile {
  readonly text: string
  readonly warnings: Diagnostic[] = []
  private readonly said = new Set<string>()
  private readonly lineStarts = [0]
  private lastLine = 0

  constructor(
    text: string,
    readonly filename: string,
  ) {
    this.text = text.replace(/^\uFEFF/, '')
    for (const match of this.text.matchAll(/\r\n?|\n/g)) {
      this.lineStarts.push(match.index + match[0].length)
    }
  }

  /** What ends the first line. */
  get lineBreak(): string {
    return this.text[this.lineStarts[1] - 2] === '\r' ? '\r\n' : '\n'
  }

  slice(span: Span): string {
    return this.text.slice(span.start!, span.end!)
  }

  /** The user's own code for a message, if it is short enough to stand in one. */
  excerpt(span: Span): string {
    return span.end! - span.start! > 60 || /[\n`]/.test(this.slice(span)) ? '…' : this.slice(span)
  }

  /** Lines count from 1 and columns from 0. */
  position(offset: number): { line: number; column: number } {
    const { lineStarts, lastLine } = this
    // The writer asks for one line many times over.
    if (!(lineStarts[lastLine] <= offset && offset < lineStarts[lastLine + 1]))
      this.lastLine = indexAtOrBefore(lineStarts, offset, (start) => start)
    return { line: this.lastLine + 1, column: offset - lineStarts[this.lastLine] }
  }

  sourceMap(mappings: string): SourceMap {
    return {
      version: 3,
      sources: [this.filename],
      sourcesContent: [this.text],
      names: [],
      mappings,
    }
  }

  /** Returns the error for the caller to throw. */
  error(code: DiagnosticCode, span: Span, details?: Details): CompileError {
    return new CompileError(this.diagnostic(code, span, details))
  }

  warn(code: DiagnosticCode, span: Span, details?: Details, fix?: Fix): void {
    // Several callers may lead to one helper.
    const key = `${code} ${span.start} ${JSON.stringify(details)}`
    if (this.said.has(key)) return
    this.said.add(key)
    this.warnings.push({ ...this.diagnostic(code, span, details), ...(fix && { fix }) })
  }

  /** The part of a diagnostic that says where it is. */
  locate(span: Span): Omit<Diagnostic, 'code' | 'message'> {
    const start = span.start ?? 0
    const end = span.end ?? start
    const position = this.position(start)
    const frame = drawFrame(this.text, this.lineStarts, position, end - start)
    return { filename: this.filename, ...position, frame, start, end }
  }

  private diagnostic(code: DiagnosticCode, span: Span, details: Details = {}): Diagnostic {
    return {
      code,
      message: catalogue[code].message.replace(/\{(\w+)\}/g, (text, name) => details[name] ?? text),
      ...this.locate(span),
    }
  }
}
