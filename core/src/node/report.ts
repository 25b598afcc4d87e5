import type { Diagnostic } from '../diagnostics/diagnostic'

/** The place, the message, the code and the frame, for tools that can only show text. */
export function formatDiagnostic(diagnostic: Diagnostic): string {
  const { filename, line, column, message, code, frame } = diagnostic
  // Editors and terminals, which turn the place into a link, count columns from 1.
  return `${filename}:${line}:${column + 1}: ${message} (${code})\n\n${frame}`
}

export function filterWarnings(warnings: Diagnostic[], ignored: string[] = []): Diagnostic[] {
  return warnings.filter(({ code }) => !ignored.includes(code))
}
