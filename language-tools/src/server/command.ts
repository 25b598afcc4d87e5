import { startServer } from './server'

const HELP = `The language server for .alef files. An editor starts it.

Usage: alef-language-server --stdio`

if (process.argv.includes('--stdio')) {
  startServer()
} else if (process.argv.includes('--help') || process.argv.includes('-h')) {
  console.log(HELP)
} else {
  console.error(HELP)
  process.exitCode = 1
}
