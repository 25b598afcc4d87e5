import type { SourceFile, Span } from '../../source-file'

/** The user's own code for a message, if it is short enough to stand in one. */
export function excerpt(file: SourceFile, span: Span): string {
  return span.end! - span.start! > 60 || /[\n`]/.test(file.slice(span)) ? '…' : file.slice(span)
}
