import fs from 'node:fs'
import { parseArgs } from 'node:util'
import { migrate, UsageError } from './migrate'

const HELP = `Converts React function components to Alef.

Usage: alef-migrate [options] FILE...
       alef-migrate [options] FOLDER...

Each component goes to Name.alef, and the old file becomes its toReact wrapper, so that
no importer changes. A file that cannot be converted faithfully is left untouched, with
the reason. Unless git has the original, it is kept as FILE.orig.

For a folder, it only reports which components are ready, leaves first.

      --write    Convert what is ready in the folders too.
      --dry-run  Show the changes as a diff, and write nothing.
  -h, --help     Show this text.

It exits with 1 if a file cannot be converted.`

function readArguments() {
  try {
    return parseArgs({
      allowPositionals: true,
      options: {
        write: { type: 'boolean' },
        'dry-run': { type: 'boolean' },
        help: { type: 'boolean', short: 'h' },
      },
    })
  } catch (error) {
    throw new UsageError(`${(error as Error).message}\nSee alef-migrate --help.`)
  }
}

function main(): void {
  const { values, positionals } = readArguments()
  if (values.help) return console.log(HELP)
  if (positionals.length === 0)
    throw new UsageError('Name a file or a folder. See alef-migrate --help.')

  const hasFolder = positionals.some(
    (each) => fs.existsSync(each) && fs.statSync(each).isDirectory(),
  )
  const mode = values['dry-run'] ? 'dry-run' : hasFolder && !values.write ? 'report' : 'write'
  process.exitCode = migrate(positionals, { mode, cwd: process.cwd(), print: console.log })
  if (mode === 'report') console.log('Add --write to convert what is ready, or name the files.')
}

try {
  main()
} catch (error) {
  if (!(error instanceof UsageError)) throw error
  console.error(`alef-migrate: ${error.message}`)
  process.exitCode = 1
}
