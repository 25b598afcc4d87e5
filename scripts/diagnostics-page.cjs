/** The lists in docs/diagnostics.md. Run this file, after a build, to bring that page up to date. */
const fs = require('node:fs')
const path = require('node:path')
const { catalogue } = require('../core/dist/diagnostics/catalogue.js')
const { messages } = require('../runtime/dist/cjs/problems/messages.js')

const page = path.join(__dirname, '../docs/diagnostics.md')

function section(title, entries) {
  const items = entries
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([code, message]) => `- \`${code}\`: ${message}`)
  return `## ${title}\n\n${items.join('\n')}\n`
}

function compiled(severity) {
  return Object.entries(catalogue)
    .filter(([, entry]) => entry.severity === severity)
    .map(([code, { message }]) => [code, message])
}

/** The page with its own introduction, and the current codes after it. */
function currentPage() {
  const [introduction] = fs.readFileSync(page, 'utf8').split(/^## /m)
  const sections = [
    section('Compile errors', compiled('error')),
    section('Compile warnings', compiled('warning')),
    section('At run time', Object.entries(messages)),
  ]
  return introduction + sections.join('\n')
}

module.exports = { page, currentPage }
if (require.main === module) fs.writeFileSync(page, currentPage())
