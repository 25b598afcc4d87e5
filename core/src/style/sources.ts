import type { DiagnosticCode } from '../diagnostics/catalogue'
import { SourceFile, type Span } from '../source/file'
import { indexAtOrBefore } from '../source/search'

interface Source {
  file: SourceFile
  /** The offset of its first character. */
  base: number
}

/**
 * The files that a sheet was written in: the component, and then the partials that Sass loaded.
 * They are counted as one text, so that a place in any of them is a single offset.
 */
export class Sources {
  private readonly list: Source[]

  constructor(readonly own: SourceFile) {
    this.list = [{ file: own, base: 0 }]
  }

  /** Returns the offset at which the partial starts. */
  add(filename: string, text: string): number {
    const known = this.list.find(({ file }) => file.filename === filename)
    if (known) return known.base
    const last = this.list.at(-1)!
    const base = last.base + last.file.text.length + 1
    this.list.push({ file: new SourceFile(text, filename), base })
    return base
  }

  isOwn(offset: number): boolean {
    return offset <= this.own.text.length
  }

  /** The file that a stretch starts in, and the stretch as that file counts. */
  find({ start, end }: Span): [SourceFile, { start: number; end: number }] {
    const { file, base } = this.list[indexAtOrBefore(this.list, start!, (each) => each.base)]
    return [file, { start: start! - base, end: Math.max(start!, end ?? 0) - base }]
  }

  /** A partial's warnings are reported with the component's. */
  warn(code: DiagnosticCode, span: Span, details?: Record<string, string>): void {
    const [file, place] = this.find(span)
    file.warn(code, place, details)
    if (file !== this.own) this.own.warnings.push(...file.warnings.splice(0))
  }

  error(code: DiagnosticCode, span: Span, details?: Record<string, string>): Error {
    const [file, place] = this.find(span)
    return file.error(code, place, details)
  }
}
