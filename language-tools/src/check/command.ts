import path from 'node:path'
import { parseArgs } from 'node:util'
import { checkProject } from './check-project'
import { findConfig, readConfig, UsageError } from './config'
import type { DeclarationFolders } from './declarations'
import { formatJson, formatText, isError } from './report'
import { SourceCache } from './source-cache'
import { watch } from './watch'

const HELP = `Checks the types of a project's .alef and TypeScript files.

Usage: alef-check [options]

  -p, --project <path>  A tsconfig file, or a folder that has a tsconfig.json.
                        By default, the nearest tsconfig.json.
  -w, --watch           Check again whenever a file changes.
      --json            Print each check as one line: a JSON array of its problems.
  -d, --declaration, --emitDeclarationOnly
                        Write a .d.ts file for each file too, and never JavaScript.
      --outDir <path>, --declarationDir <path>, --rootDir <path>
                        For those files, as in tsc. By default, those of the tsconfig.
  -h, --help            Show this text.

It exits with 1 if there is an error. Warnings do not fail it.`

function readOptions() {
  try {
    return parseArgs({
      options: {
        project: { type: 'string', short: 'p' },
        watch: { type: 'boolean', short: 'w' },
        json: { type: 'boolean' },
        help: { type: 'boolean', short: 'h' },
        declaration: { type: 'boolean', short: 'd' },
        emitDeclarationOnly: { type: 'boolean' },
        outDir: { type: 'string' },
        declarationDir: { type: 'string' },
        rootDir: { type: 'string' },
      },
    }).values
  } catch (error) {
    throw new UsageError(`${(error as Error).message}\nSee alef-check --help.`)
  }
}

type Options = ReturnType<typeof readOptions>

/** Where to write declarations, if the command line asks for them. A tsconfig alone never does. */
function readFolders(options: Options, config: string): DeclarationFolders | undefined {
  const given = (['outDir', 'declarationDir', 'rootDir'] as const).filter((name) => options[name])
  if (!options.declaration && !options.emitDeclarationOnly) {
    if (given.length === 0) return undefined
    throw new UsageError(`--${given[0]} is for declarations. Add --declaration to write them.`)
  }
  const absolute = (folder: string) => path.resolve(folder).replaceAll(path.sep, '/')
  const folders = Object.fromEntries(given.map((name) => [name, absolute(options[name]!)]))
  const { outDir, declarationDir } = readConfig(config, undefined, folders).options
  if (outDir || declarationDir) return folders
  throw new UsageError('Declarations need a folder. Add --outDir, or set outDir in the tsconfig.')
}

function main(): void {
  const options = readOptions()
  if (options.help) return console.log(HELP)

  const config = findConfig(options.project)
  const format = options.json ? formatJson : formatText
  const check = { cache: new SourceCache(), declarations: readFolders(options, config) }

  if (options.watch) {
    watch((observer) => {
      console.log(format(checkProject(config, { ...check, observer })))
      if (!options.json) console.log('Watching for changes.\n')
    })
  } else {
    const problems = checkProject(config, check)
    console.log(format(problems))
    if (problems.some(isError)) process.exitCode = 1
  }
}

try {
  main()
} catch (error) {
  if (!(error instanceof UsageError)) throw error
  console.error(`alef-check: ${error.message}`)
  process.exitCode = 1
}
