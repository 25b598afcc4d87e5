import { catalogue, type DiagnosticCode } from '../diagnostics/catalogue'
import { CompileError, type Diagnostic } from '../diagnostics/diagnostic'
import type { Fix, Span } from '../diagnostics/fix'
import { drawFrame } from '../diagnostics/frame'
import { Offsets } from './search'

export type { Span }

export interface SourceMap {
  version: 3
  sources: string[]
  sourcesContent: string[]
  names: string[]
  mappings: string
}

const LINE_BREAK = /\r\n?|\n/g

type Details = Record<string, string>

/** The text being compiled, and the place where everything that is wrong with it is reported. */
export class SourceFile {
  readonly text: string
  readonly warnings: Diagnostic[] = []
  private readonly said = new Set<string>()
  private readonly lineStarts: Offsets

  constructor(
    text: string,
    readonly filename: string,
  ) {
    this.text = text.replace(/^\uFEFF/, '')
    const starts = [0]
    while (LINE_BREAK.test(this.text)) starts.push(LINE_BREAK.lastIndex)
    this.lineStarts = new Offsets(starts)
  }

  /** What ends the first line. */
  get lineBreak(): string {
    return this.text[this.lineStarts.list[1] - 2] === '\r' ? '\r\n' : '\n'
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
    const index = this.lineStarts.indexAtOrBefore(offset)
    return { line: index + 1, column: offset - this.lineStarts.list[index] }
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
    const frame = drawFrame(this.text, this.lineStarts.list, position, end - start)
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
