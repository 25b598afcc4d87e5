import fs from 'node:fs'
import path from 'node:path'
import { Command, run } from '../support/command'
import { Host, recipes } from './host'

const manual = recipes('docs/testing.md')

const components = {
  // Comments and types move the lines of the output away from those of the source.
  'Partly.alef': `import Counter from './Counter.alef'

interface Unrelated {
  size: number
}

let count = 0

function add() {
  count++
}

function reset() {
  count = 0 // missed
}

$: if (count < 0) {
  throw new Error('negative') // missed
}

<button id="add" onClick={add}>{count}</button>
<button onClick={reset}>Reset</button>
<button onClick={() => {
  count-- // missed
}}>Less</button>
<Counter />
`,
  'Wholly.alef': `import * as alef from 'alef'
import Counter from './Counter.alef'

let rows = [{ id: 1 }]
let field: HTMLElement

$: field.title = typeof alef.tick

<button id="grow" ref={field} onClick={() => rows.push({ id: 2 })}>{rows.length}</button>
{rows.map((row) => <Counter key={row.id} start={row.id} />)}
{rows.length > 1 ? <b>many</b> : <i>one</i>}

$style: \`button { width: \${rows.length}em }\`
`,
  'Untested.alef': `let count = 0

function add() {
  count++
}

<p onClick={add}>{count}</p>
`,
}

const USE = `test('is used', async () => {
  mount(Partly, document.body)
  mount(Wholly, document.body)
  for (const id of ['add', 'grow']) document.getElementById(id).click()
  await tick()
  expect(document.getElementById('add').textContent).toBe('1')
  expect(document.getElementById('grow').textContent).toBe('2')
})`

const tests = {
  'coverage.test.js': `const { mount, tick } = require('alef')
    const Partly = require('./Partly.alef').default
    const Wholly = require('./Wholly.alef').default
    ${USE}`,
  'coverage.test.mjs': `import { mount, tick } from 'alef'
    import Partly from './Partly.alef'
    import Wholly from './Wholly.alef'
    ${USE}`,
}

async function install(app: Host, dependencies: Record<string, string>) {
  await app.install({ '@testing-library/dom': '10.4.2', ...dependencies })
  app.write({ ...manual, ...components, ...tests })
}

/** The lines of a file that have a statement which never ran, but for those that close a block. */
function missedLines(source: string, { s, statementMap }): string[] {
  const lines = source.split('\n')
  return Object.keys(s)
    .filter((id) => s[id] === 0)
    .map((id) => lines[statementMap[id].start.line - 1].trim())
    .filter((line) => !/^}|{$/.test(line))
}

/** Checks the report of the last run, and removes it. */
function expectCoverage(app: Host) {
  const report = JSON.parse(app.read('coverage/coverage-final.json'))
  fs.rmSync(app.path('coverage'), { recursive: true })
  const missedIn = (name: string) => missedLines(app.read(name), report[app.path(name)])

  expect(missedIn('Partly.alef')).toEqual(components['Partly.alef'].match(/\S.*missed/g))
  expect(missedIn('Untested.alef')).toContain('count++')

  // Nothing that the compiler or the transformer adds can be out of a test's reach.
  const { s, f, b } = report[app.path('Wholly.alef')]
  const counts = [s, f, b].flatMap(Object.values).flat()
  expect(counts.length).toBeGreaterThan(5)
  expect(counts).not.toContain(0)
}

const PROVIDERS = ['babel', 'v8']
const JEST = path.join('node_modules', 'jest', 'bin', 'jest.js')
const ESM_MODE = ['--experimental-vm-modules', JEST]
const COMMONJS_TESTS = ['--config=jest.config.js', '--testRegex=test\\.js$']
const ESM_TESTS = ['--config=jest.config.mjs', '--testRegex=test\\.mjs$']

/** Runs the manual's tests and ours, which have to pass in silence. */
async function expectJestToPass(app: Host, command: string[], provider: string) {
  const coverage = ['--coverage', '--collectCoverageFrom=**/*.alef', '--coverageProvider', provider]
  const options = ['--runInBand', '--cacheDirectory=node_modules/.cache', ...coverage]
  const output = await run(app.root, process.execPath, ...command, ...options)
  expect(output).toContain('Test Suites: 2 passed, 2 total')
  expect(output).not.toMatch(/console\.|Failed to collect/)
  expectCoverage(app)
}

describe('Jest 27', () => {
  const app = new Host()
  beforeAll(() => install(app, { jest: '27.5.1' }))

  test.each(PROVIDERS)('runs the tests, with coverage by %s', (provider) =>
    expectJestToPass(app, [JEST, ...COMMONJS_TESTS], provider),
  )
})

describe('current runners', () => {
  const app = new Host()
  beforeAll(() =>
    install(app, {
      jest: '30.5.2',
      'jest-environment-jsdom': '30.5.2',
      jsdom: '26.1.0',
      vite: '8.4.4',
      vitest: '4.1.12',
      '@vitest/coverage-v8': '4.1.12',
    }),
  )

  test.each(PROVIDERS)('Jest 30 runs the tests, with coverage by %s', (provider) =>
    expectJestToPass(app, [JEST, ...COMMONJS_TESTS], provider),
  )

  test.each(PROVIDERS)('in ESM mode it runs ES modules, with coverage by %s', (provider) =>
    expectJestToPass(app, [...ESM_MODE, ...ESM_TESTS], provider),
  )

  test('in ESM mode it still runs CommonJS tests', () =>
    expectJestToPass(app, [...ESM_MODE, ...COMMONJS_TESTS], 'babel'))

  test('ESM mode without extensionsToTreatAsEsm says what to add', async () => {
    const options = ['--config=jest.config.js', '--cacheDirectory=node_modules/.cache']
    const jest = new Command(
      app.root,
      process.execPath,
      ...ESM_MODE,
      ...options,
      'Counter.test.mjs',
    )
    expect(await jest.exitCode).toBe(1)
    expect(jest.output).toContain("Add extensionsToTreatAsEsm: ['.alef']")
  })

  test('Vitest 4 runs the tests, with coverage', async () => {
    const coverage = ['--coverage', '--coverage.include=**/*.alef']
    const output = await app.npx('vitest', 'run', '.test.mjs', ...coverage)
    expect(output).toMatch(/Test Files +2 passed/)
    expect(output).not.toMatch(/stderr|warning|error/i)
    expectCoverage(app)
  })
})
