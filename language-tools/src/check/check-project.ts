import { proxyCreateProgram } from '@volar/typescript'
import { decodeSource } from 'alef-core/node'
import { diagnose, isAlefFile, problemOf, type Problem } from 'alef-core/tooling'
import { readFileSync } from 'node:fs'
import ts from 'typescript'
import { replaces } from '../replaces'
import { createLanguagePlugin } from '../virtual/language-plugin'
import { type Endings, resolveWithoutExtension } from '../virtual/resolution'
import { readConfig } from './config'
import {
  declarationOptions,
  declarationsOf,
  writeDeclarations,
  type DeclarationFolders,
} from './declarations'
import { isError } from './report'
import type { SourceCache } from './source-cache'
import { fromTypeScript } from './typescript-problem'
import type { Observer } from './watch'

export interface Check {
  cache: SourceCache
  observer?: Observer
  /** With this, the declarations of the project are written, though not those of its references. */
  declarations?: DeclarationFolders
}

/** What is wrong in a project and in those that it references, in order of file and place. */
export function checkProject(root: string, { cache, observer, declarations }: Check): Problem[] {
  const problems = new Map<string, Problem>()
  const configFiles = new Set([root])

  for (const configFile of configFiles) {
    const overrides = configFile === root && declarations ? declarationOptions(declarations) : {}
    const config = readConfig(configFile, observer, overrides)
    for (const reference of config.projectReferences ?? []) {
      configFiles.add(ts.resolveProjectReferencePath(reference))
    }
    for (const problem of checkProgram(configFile, config, cache, observer)) {
      // Projects can share files.
      problems.set(JSON.stringify([problem.filename, problem.start, problem.message]), problem)
    }
  }
  return [...problems.values()].sort(
    (a, b) => a.filename.localeCompare(b.filename, 'en') || a.start - b.start,
  )
}

function checkProgram(
  configFile: string,
  config: ts.ParsedCommandLine,
  cache: SourceCache,
  observer?: Observer,
): Problem[] {
  const { options, fileNames, projectReferences } = config
  // TypeScript knows nothing of the compiler's errors, so this option is applied here.
  const { noEmitOnError } = options
  options.noEmitOnError = false
  const texts = new Map<string, string>()

  const host: ts.CompilerHost & Pick<ts.WatchCompilerHost<never>, SourceRedirect> = {
    ...ts.createCompilerHost(options),
    getParsedCommandLine: (file) => readConfig(file),
    // As in an editor, a referenced project need not have been built.
    useSourceOfProjectReferenceRedirect: () => true,
    getSourceFile(fileName, format) {
      observer?.file(fileName)
      const text = ts.sys.readFile(fileName)
      if (text === undefined) return undefined
      texts.set(fileName, text)
      return cache.get(fileName, text, format, options)
    },
  }
  const endings: Endings = new Map()
  // Volar calls this with a host that can resolve .alef files.
  const create = (given: ts.CreateProgramOptions) => {
    resolveWithoutExtension(given.host!, endings)
    return ts.createProgram(given)
  }
  const createProgram = proxyCreateProgram(ts, create as typeof ts.createProgram, () => [
    createLanguagePlugin(),
  ])
  const program = createProgram({ rootNames: fileNames, options, projectReferences, host })

  const ownFiles = program
    .getSourceFiles()
    .filter((file) => !program.isSourceFileDefaultLibrary(file))
    .filter((file) => !file.fileName.includes('/node_modules/'))

  const compilerProblems = ownFiles
    .filter(({ fileName }) => isAlefFile(fileName))
    .flatMap(({ fileName }) => compileFile(fileName))

  const declarations =
    options.noEmit === false ? declarationsOf(program, ownFiles, endings) : undefined

  const typeProblems = [
    ...ts.getConfigFileParsingDiagnostics(config),
    ...program.getOptionsDiagnostics(),
    ...program.getGlobalDiagnostics(),
    ...ownFiles.flatMap((file) => program.getSyntacticDiagnostics(file)),
    ...ownFiles.flatMap((file) => program.getSemanticDiagnostics(file)),
    ...(declarations?.diagnostics ?? []),
  ].map((diagnostic) => fromTypeScript(diagnostic, texts, configFile))

  const isNew = (problem: Problem) =>
    !compilerProblems.some(
      (said) => said.filename === problem.filename && replaces(said, problem.start),
    )
  const problems = [...compilerProblems, ...typeProblems.filter(isNew)]

  const isHeldBack = noEmitOnError && problems.some(isError)
  if (declarations && !isHeldBack) writeDeclarations(declarations)
  return problems
}

type SourceRedirect = 'useSourceOfProjectReferenceRedirect'

/** Reads the bytes as a bundler does, so that a file which would fail the build fails here too. */
function compileFile(fileName: string): Problem[] {
  try {
    return diagnose(decodeSource(readFileSync(fileName), fileName), fileName)
  } catch (error) {
    return [problemOf(error)]
  }
}
