import { bin, Command } from '../support/command'
import { createProject } from '../support/project'
import { fencesOf } from './pages'

// The page's ES modules are for other runners, which tests/hosts installs.
const fences = fencesOf('docs/testing.md', ['js', 'tsx']).filter(
  ({ name }) => !name!.endsWith('.mjs'),
)

const failing = {
  'Faulty.alef': `const name: Prop<string>\n\nconst initial = name.charAt(0)\n\n<p>{initial}</p>\n`,
  'Faulty.test.js': `test('throws', () => {
    require('alef').mount(require('./Faulty.alef').default, document.body)
  })`,
  'Broken.alef': `const size: Prop<number> = 1\n\n<p onClick={() => size++} />\n`,
  'Broken.test.js': `require('./Broken.alef')`,
}

let results

/** The page's files, as they are, in a Jest of their own. */
beforeAll(async () => {
  const files = Object.fromEntries(fences.map(({ name, source }) => [name, source]))
  const project = createProject({ ...files, ...failing })
  const options = ['-i', '--json', '--outputFile=results.json', '--cacheDirectory=cache']
  const jest = new Command(project.root, bin('jest'), ...options)
  await jest.exitCode
  results = JSON.parse(project.read('results.json')).testResults
})

const resultOf = (file: string) => results.find(({ name }) => name.endsWith(file))

test('the example passes', () => {
  const { message, assertionResults } = resultOf('Counter.test.js')
  expect(message).toBe('')
  expect(assertionResults.map(({ status }) => status)).toEqual(['passed', 'passed'])
})

test('a stack trace leads to the line in the component', () => {
  expect(resultOf('Faulty.test.js').message).toMatch(/Faulty\.alef:3:\d+/)
})

test('a compile error has its place and its code', () => {
  expect(resultOf('Broken.test.js').message).toMatch(/Broken\.alef:3:\d+[^]*assign-to-prop/)
})
