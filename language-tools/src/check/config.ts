import path from 'node:path'
import ts from 'typescript'
import { ALEF_EXTENSION } from '../virtual/language-plugin'
import type { Observer } from './watch'

/** A mistake in how the command was run, rather than in the project. */
export class UsageError extends Error {}

/** The tsconfig file that `--project` names, or else the nearest one. */
export function findConfig(project: string | undefined): string {
  if (project === undefined) {
    const nearest = ts.findConfigFile(process.cwd(), ts.sys.fileExists)
    if (nearest) return nearest
    throw new UsageError(
      `There is no tsconfig.json in ${process.cwd()} or above it. Create one, or name one with --project.`,
    )
  }
  const given = path.resolve(project)
  const file = ts.sys.directoryExists(given) ? path.join(given, 'tsconfig.json') : given
  if (!ts.sys.fileExists(file)) throw new UsageError(`${file} does not exist.`)
  return file
}

/** Reads a tsconfig file so that `include` finds .alef files too. */
export function readConfig(
  file: string,
  observer?: Observer,
  options?: ts.CompilerOptions,
): ts.ParsedCommandLine {
  const errors: ts.Diagnostic[] = []
  const host: ts.ParseConfigFileHost = {
    ...ts.sys,
    readFile(name) {
      observer?.file(name)
      return ts.sys.readFile(name)
    },
    onUnRecoverableConfigFileDiagnostic: (error) => errors.push(error),
  }
  const overrides = { noEmit: true, allowNonTsExtensions: true, ...options }
  const config = ts.getParsedCommandLineOfConfigFile(file, overrides, host, undefined, undefined, [
    ALEF_EXTENSION,
  ])
  for (const folder of Object.keys(config?.wildcardDirectories ?? {})) observer?.tree(folder)
  return config ?? { options: {}, fileNames: [], errors }
}
