import { compile } from '../compile'
import { CompileError, type Diagnostic } from '../diagnostics/diagnostic'
import { SourceFile } from '../source/file'
import type { Range } from './description'

export interface Problem extends Diagnostic {
  severity: 'error' | 'warning'
}

/** Rethrows anything that is not the user's error. */
export function problemOf(error: unknown): Problem {
  if (!(error instanceof CompileError)) throw error
  const { code, message, filename, line, column, frame, start, end } = error
  return { severity: 'error', code, message, filename, line, column, frame, start, end }
}

/** The type checker reports these as errors, and a fault is to be shown once. */
const alsoTypeErrors = /^(undeclared-tag|misspelt-event)$/

/**
 * The error that would fail a build, or else the build's warnings. Sass is not run: what it says
 * depends on other files, and would outlive a change to them.
 */
export function diagnose(source: string, filename: string): Problem[] {
  try {
    const { warnings } = compile(source, { filename, sass: false })
    return warnings
      .filter(({ code }) => !alsoTypeErrors.test(code))
      .map((warning) => ({ severity: 'warning', ...warning }))
  } catch (error) {
    return [problemOf(error)]
  }
}

/** The place and frame of a range, for reporting another tool's problem as the compiler would. */
export function locate(text: string, filename: string, range: Range) {
  return new SourceFile(text, filename).locate(range)
}
