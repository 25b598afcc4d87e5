import { nodeResolve } from '@rollup/plugin-node-resolve'
import type { Plugin } from 'rollup'
import alef from 'rollup-plugin-alef'
import { computedStyle, testInBrowser } from '../support/browser'
import { rollup } from '../support/bundlers'
import { createProject } from '../support/project'
import { buildWithRollup } from '../support/rollup'
import { cleanFiles, GREEN, openBuilt, styled, UNUSED_SELECTOR } from './components'

test.each([
  [{ exclude: '**/raw/**' }],
  [{ exclude: [/Sample/] }],
  [{ include: '**/App.alef' }],
  [{ include: /\.alef$/, exclude: '**/Sample.alef' }],
])('%p leaves other files to other plugins', async (options) => {
  const project = createProject({
    'src/App.alef': `import sample from './raw/Sample.alef'\nconsole.log(sample)\n${styled('app', 'top: 0')}`,
    'src/raw/Sample.alef': 'not a <component',
  })
  const asText: Plugin = {
    name: 'text',
    transform: (code, id) => (id.includes('Sample') ? `export default '${code}'` : null),
  }
  const plugins = [alef(options), asText, nodeResolve()]
  const files = await cleanFiles(buildWithRollup(project, { plugins }))
  expect(files['main.js']).toContain('not a <component')
  expect(files['main.css']).toContain('.app')
})

test.each([
  [{ emitCss: false }, 'no option "emitCss". Its options are include, exclude, dev, css'],
  [{ css: true }, `must be 'extract' or 'inject', not true`],
  [{ dev: 'yes' }, `must be true or false, not 'yes'`],
  [{ include: [1] }, 'must be a glob, a regular expression or an array of these'],
  [{ ignoreWarnings: 'missing-key' }, 'must be an array of codes'],
])('%j is refused', (options, message) => {
  expect(() => alef(options as object)).toThrow(message)
})

test('dev is off unless it is set', async () => {
  const project = createProject({ 'src/App.alef': UNUSED_SELECTOR })
  const css = async (options = {}) => (await rollup.build(project, { options })).files['main.css']
  expect(await css()).not.toContain('.unused')
  expect(await css({ dev: true })).toContain('.unused')
})

testInBrowser('a component that another plugin makes up is styled', async () => {
  const project = createProject({})
  const id = project.path('src/App.alef')
  const generator: Plugin = {
    name: 'generator',
    resolveId: (source) => (source === './App.alef' ? id : null),
    load: (wanted) => (wanted === id ? styled('made', 'color: green') : null),
  }
  const plugins = [alef(), generator, nodeResolve()]
  const page = await openBuilt(project, buildWithRollup(project, { plugins }))
  expect(await computedStyle(page, '.made', 'color')).toBe(GREEN)
})

test('an import that is only a type never reaches the resolver', async () => {
  const project = createProject({
    'src/App.alef': "import { User } from './types'\nlet user: User | null = null\n<p>{user}</p>",
  })
  expect(await cleanFiles(buildWithRollup(project))).toHaveProperty(['main.js'])
})
