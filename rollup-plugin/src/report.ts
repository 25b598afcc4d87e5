import { CompileError, type Diagnostic } from 'alef-core'
import { formatDiagnostic } from 'alef-core/node'
import path from 'node:path'
import type { PluginContext, RollupLog } from 'rollup'

export function toLog({ code, message, line, column, frame }: Diagnostic, file: string): RollupLog {
  return { code, message: `${message} (${code})`, id: file, loc: { file, line, column }, frame }
}

/** The log with its place and frame in the message. */
export function spelledOut(
  { code, id }: RollupLog,
  diagnostic: Diagnostic,
  root: string,
): RollupLog {
  const filename = path.relative(root, id!)
  return { code, id, message: formatDiagnostic({ ...diagnostic, filename }) }
}

/** Runs a step of the compiler, and fails the build in Rollup's own way if the file is at fault. */
export function reportingErrors<T>(context: PluginContext, file: string, step: () => T): T {
  try {
    return step()
  } catch (error) {
    if (!(error instanceof CompileError)) throw error
    return context.error({ ...toLog(error, file), stack: '' })
  }
}
