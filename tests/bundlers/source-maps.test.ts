import { originalPositionFor, TraceMap } from '@jridgewell/trace-mapping'
import { nodeResolve } from '@rollup/plugin-node-resolve'
import alef from 'rollup-plugin-alef'
import postcss from 'rollup-plugin-postcss'
import { computedStyle, describeInBrowser, openFolder } from '../support/browser'
import { rollup, rspack, vite, webpack } from '../support/bundlers'
import { createProject, type Project } from '../support/project'
import { buildWithRollup } from '../support/rollup'
import { buildWithWebpack, extractCssRule } from '../support/webpack'
import { cleanFiles, GREEN, styled } from './components'

const APP = `import Child from './Child.alef'

let count: number = 0

function fail(reason: string): void {
\tif (count === 0) throw new Error(reason)
}

<button className="go" onClick={() => fail('on purpose')}>{count}</button>
<Child />

$style: \`
  button {
    margin: 0;
    &.go { color: green }
  }
\`
`

const files = { 'src/App.alef': APP, 'src/Child.alef': styled('child', 'top: 0') }

/** Lines count from 1 and columns from 0. */
function positionOf(text: string, part: string) {
  expect(text).toContain(part)
  const lines = text.slice(0, text.indexOf(part)).split('\n')
  return { line: lines.length, column: lines.at(-1)!.length }
}

const inApp = (part: string) => ({
  source: expect.stringMatching(/src\/App\.alef(\?.*)?$/),
  ...positionOf(APP, part),
})

async function expectMappedStack(project: Project) {
  const { page } = await openFolder(project.root)
  const [error] = await Promise.all([page.waitForEvent('pageerror'), page.click('button')])
  const map = new TraceMap(project.read('dist/main.js.map'))
  const frames = [...error.stack!.matchAll(/main\.js:(\d+):(\d+)/g)].map(([, line, column]) =>
    originalPositionFor(map, { line: Number(line), column: Number(column) - 1 }),
  )
  expect(frames.slice(0, 2)).toMatchObject([inApp('new Error'), inApp("fail('on purpose')")])
  expect(map.sourcesContent).toContain(APP)
  expect(await computedStyle(page, 'button', 'color')).toBe(GREEN)
}

function expectMappedCss(project: Project) {
  const css = project.read('dist/main.css')
  const map = new TraceMap(project.read('dist/main.css.map'))
  expect(originalPositionFor(map, positionOf(css, 'button'))).toMatchObject(inApp('button {'))
  expect(originalPositionFor(map, positionOf(css, 'button.go'))).toMatchObject(inApp('&.go'))
  expect(originalPositionFor(map, positionOf(css, 'color:'))).toMatchObject(inApp('color:'))
  expect(originalPositionFor(map, positionOf(css, '.child'))).toMatchObject({
    source: expect.stringContaining('src/Child.alef'),
    line: 4,
    column: 2,
  })
  expect(map.sourcesContent).toContain(APP)
}

/** Adds two lines at the top and changes a colour, with a map that has every character. */
const PREPROCESSOR = `const { encode } = require('@jridgewell/sourcemap-codec')
  module.exports = function preprocess(text, file) {
    const lines = text.split('\\n').map((line, i) => [...line].map((_, j) => [j, 0, i, j]))
    const mappings = encode([[], [], ...lines])
    const map = { version: 3, sources: [file], sourcesContent: [text], names: [], mappings }
    return { code: '// one\\n// two\\n' + text.replace('margin: 0', 'margin: 1px'), map }
  }`

describeInBrowser('source maps', () => {
  test.each([webpack, rspack, rollup])('$name maps a stack trace and a rule', async ({ build }) => {
    const project = createProject(files)
    await cleanFiles(build(project, { sourceMap: true }))
    await expectMappedStack(project)
    expectMappedCss(project)
  })

  test('Vite, whose builds have no maps for CSS, maps a stack trace', async () => {
    const project = createProject(files)
    await cleanFiles(vite.build(project, { sourceMap: true }))
    await expectMappedStack(project)
  })

  test('rollup-plugin-postcss maps a rule', async () => {
    const project = createProject(files)
    const plugins = [alef(), nodeResolve(), postcss({ extract: true, sourceMap: true })]
    await cleanFiles(buildWithRollup(project, { plugins, output: { sourcemap: true } }))
    expect(project.read('dist/main.css.map')).toContain('App.alef')
  })

  test('a loader before ours changes both code and CSS, and its map is chained', async () => {
    const project = createProject({
      ...files,
      'preprocess.js': PREPROCESSOR,
      'before.js': `module.exports = function (text) {
        const { code, map } = require(this.getOptions().script)(text, this.resourcePath)
        this.callback(null, code, map)
      }`,
    })
    const before = { loader: './before.js', options: { script: './preprocess.js' } }
    const rules = [{ test: /\.alef$/, use: ['alef-loader', before] }, extractCssRule]
    await cleanFiles(buildWithWebpack(project, { module: { rules }, devtool: 'source-map' }))
    expect(project.read('dist/main.css')).toContain('1px')
    await expectMappedStack(project)
    expectMappedCss(project)
  })

  test('a plugin before ours changes both code and CSS, and its map is chained', async () => {
    const project = createProject({ ...files, 'preprocess.js': PREPROCESSOR })
    const preprocess = require(project.path('preprocess.js'))
    const before = {
      name: 'before',
      transform: (text, id) => (id.endsWith('.alef') ? preprocess(text, id) : null),
    }
    const plugins = [before, alef(), nodeResolve()]
    await cleanFiles(buildWithRollup(project, { plugins, output: { sourcemap: true } }))
    expect(project.read('dist/main.css')).toContain('1px')
    await expectMappedStack(project)
    expectMappedCss(project)
  })
})
