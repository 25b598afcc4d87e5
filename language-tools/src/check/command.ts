import { parseArgs } from 'node:util'
import { checkProject } from './check-project'
import { findConfig, UsageError } from './config'
import { formatJson, formatText } from './report'
import { SourceCache } from './source-cache'
import { watch } from './watch'

const HELP = `Checks the types of a project's .alef and TypeScript files.

Usage: alef-check [options]

  -p, --project <path>  A tsconfig file, or a folder that has a tsconfig.json.
                        By default, the nearest tsconfig.json.
  -w, --watch           Check again whenever a file changes.
      --json            Print each check as one line: a JSON array of its problems.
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
      },
    }).values
  } catch (error) {
    throw new UsageError(`${(error as Error).message}\nSee alef-check --help.`)
  }
}

function main(): void {
  const options = readOptions()
  if (options.help) return console.log(HELP)

  const config = findConfig(options.project)
  const format = options.json ? formatJson : formatText
  const cache = new SourceCache()

  if (options.watch) {
    watch((observer) => {
      console.log(format(checkProject(config, cache, observer)))
      if (!options.json) console.log('Watching for changes.\n')
    })
  } else {
    const problems = checkProject(config, cache)
    console.log(format(problems))
    if (problems.some(({ severity }) => severity === 'error')) process.exitCode = 1
  }
}

try {
  main()
} catch (error) {
  if (!(error instanceof UsageError)) throw error
  console.error(`alef-check: ${error.message}`)
  process.exitCode = 1
}
