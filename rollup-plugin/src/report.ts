import { CompileError, type Diagnostic } from 'alef-core'
import { formatDiagnostic } from 'alef-core/node'
import path from 'node:path'
import type { PluginContext, RollupLog } from 'rollup'

/**
 * `id` is the component, and `file` is where the problem is. Bundlers take a `loc` to be in the
 * module, whatever file it names, so the place in a partial goes into the message.
 */
export function toLog(diagnostic: Diagnostic, id: string, file = id): RollupLog {
  const { code, line, column, frame } = diagnostic
  const message = `${diagnostic.message} (${code})`
  if (!path.relative(id, file)) return { code, message, id, loc: { file: id, line, column }, frame }
  const place = `${path.relative('', file)}:${line}:${column + 1}`
  return { code, message: `${place}: ${message}`, id, frame }
}

/** A log with its place and frame in the message. */
export function spelledOut(diagnostic: Diagnostic, id: string, filename: string): RollupLog {
  return { code: diagnostic.code, id, message: formatDiagnostic({ ...diagnostic, filename }) }
}

/** Runs a step of the compiler, and fails the build in Rollup's own way if a file is at fault. */
export function reportingErrors<T>(
  context: PluginContext,
  id: string,
  step: () => T,
  pathOf?: (filename: string) => string,
): T {
  try {
    return step()
  } catch (error) {
    if (!(error instanceof CompileError)) throw error
    return context.error({ ...toLog(error, id, pathOf?.(error.filename)), stack: '' })
  }
}
