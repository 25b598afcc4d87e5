import { execFileSync } from 'node:child_process'

const ORDER = ['alef/one-way-imports']
const LATE = ['no-restricted-syntax']

// A file in core/src, its code, and the rules that refuse it.
const cases: [string, string, string[]][] = [
  ['describe/new.ts', "import '../analyze/scopes'\nimport './tags'", []],
  ['emit/browser/new.ts', "import '../script'\nimport '../../describe/description'", []],
  ['analyze/new.ts', "import '../describe/description'", ORDER],
  ['analyze/new.ts', "export type { Doubts } from '../check/survey'", ORDER],
  ['check/new.ts', "export type Styles = import('../style/description').Styles", ORDER],
  ['print/new.ts', "export * from '../syntax/labels'", ORDER],
  ['emit/script/new.ts', "import '../browser'", ORDER],
  ['emit/browser/new.ts', "import '..'", ORDER],
  ['style/new.ts', "import('../compile')", ORDER],
  ['emit/unlisted/new.ts', 'export {}', ORDER],
  ['emit/script/new.ts', "file.warn('missing-key', node)", LATE],
  ['emit/browser/new.ts', 'throw problem', LATE],
]

// In a process of its own, as ESLint imports its config, which Jest cannot do.
const LINT = `
  const eslint = new (require('eslint').ESLint)()
  const lint = ([file, code]) => eslint.lintText(code, { filePath: 'core/src/' + file })
  Promise.all(JSON.parse(process.argv[1]).map(lint)).then((results) =>
    console.log(JSON.stringify(results.map(([{ messages }]) => messages.map((one) => one.ruleId)))))`

test('the linter holds the order of the phases, and keeps diagnostics out of emit', () => {
  const output = execFileSync(process.execPath, ['-e', LINT, JSON.stringify(cases)])
  const found = JSON.parse(output.toString())
  expect(cases.map(([file, code], index) => [file, code, found[index]])).toEqual(cases)
})
