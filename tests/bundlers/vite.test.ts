import { originalPositionFor, TraceMap } from '@jridgewell/trace-mapping'
import { computedStyle, describeInBrowser, openFolder } from '../support/browser'
import { bin, run } from '../support/command'
import { startDevServer, viteDevServer } from '../support/dev-servers'
import { createProject } from '../support/project'
import {
  BLUE,
  expectStyledFamily,
  family,
  GREEN,
  parentOf,
  styled,
  SVG,
  UNUSED_SELECTOR,
} from './components'

const server = viteDevServer()

const files = {
  ...server.files,
  ...family,
  'src/main.js': `import { mount } from 'alef'
    import App from './App.alef'
    import Card from './déjà vu/Card.alef'
    import Shipped from 'kit/Shipped.alef'
    import { Listed } from 'kit'
    import source from './Child.alef?raw'
    for (const Component of [App, Card, Shipped, Listed]) mount(Component, document.body)
    import('./Lazy.alef').then((module) => mount(module.default, document.body))
    window.source = source`,
  'src/Lazy.alef': styled('lazy', 'color: brand'),
  'src/déjà vu/Card.alef': `import shout from 'old-style'
<p className="card">{shout('card')}</p>
$style: \`
  @import './theme.css';
  .card { color: var(--ink); background: url(./dot.svg) }
\``,
  'src/déjà vu/theme.css': ':root { --ink: green }',
  'src/déjà vu/dot.svg': SVG,
  'postcss.config.cjs': `module.exports = {
    plugins: [{ postcssPlugin: 'brand', Once: (root) => root.replaceValues('brand', 'blue') }],
  }`,
  'node_modules/old-style/package.json': '{ "name": "old-style", "version": "1.0.0" }',
  'node_modules/old-style/index.js': 'module.exports = (text) => text.toUpperCase()',
  'node_modules/kit/package.json': '{ "name": "kit", "version": "1.0.0", "type": "module" }',
  'node_modules/kit/index.js': "export { default as Listed } from './Listed.alef'",
  'node_modules/kit/Shipped.alef': styled('shipped', 'color: green'),
  'node_modules/kit/Listed.alef': `let count = 0
<button onClick={() => count++}>{count}</button>
$style: \`button { color: blue }\``,
}

/** The config, with other text in place of the opening of its list of plugins. */
function configWith(opening: string) {
  const config = server.files['vite.config.mjs'] as string
  return { 'vite.config.mjs': config.replace('plugins: [', opening) }
}

const SCAN_REPORTER = `{
  name: 'scan-reporter',
  configureServer({ httpServer, environments: { client } }) {
    httpServer.once('listening', async () => {
      await client.depsOptimizer.scanProcessing
      console.log('The scan found [' + Object.keys(client.depsOptimizer.metadata.discovered) + ']')
    })
  },
}`

async function expectWorkingApp({ page, problems }) {
  await expectStyledFamily(page)
  expect(await page.textContent('.card')).toBe('CARD')
  expect(await computedStyle(page, '.card', 'color')).toBe(GREEN)
  expect(await computedStyle(page, '.card', 'background-image')).toContain('data:image/svg+xml')
  expect(await computedStyle(page, '.lazy', 'color')).toBe(BLUE)
  expect(await computedStyle(page, '.shipped', 'color')).toBe(GREEN)
  expect(await computedStyle(page, 'button', 'color')).toBe(BLUE)
  await page.click('button')
  expect(await page.textContent('button')).toBe('1')
  expect(await page.evaluate('source')).toBe(family['src/Child.alef'])
  expect(problems).toEqual([])
}

describeInBrowser('Vite', () => {
  test('builds an app with assets, PostCSS, a lazy chunk and dependencies', async () => {
    const project = createProject(files)
    await run(project.root, bin('vite'), 'build')
    await expectWorkingApp(await openFolder(project.path('dist')))
    expect(Object.keys(project.readFolder('dist')).join()).toMatch(/Lazy-.{8}\.css/)
  })

  test('serves it, having found every dependency before the page asks', async () => {
    const project = createProject({ ...files, ...configWith(`plugins: [${SCAN_REPORTER}, `) })
    const { open, command } = await startDevServer(server, project)
    const [, scanned] = await command.waitForOutput(/The scan found \[(.*)\]/)
    await expectWorkingApp(await open())

    const { optimized } = JSON.parse(project.read('node_modules/.vite/deps/_metadata.json'))
    expect(optimized).toHaveProperty('old-style')
    expect(scanned.split(',').sort()).toEqual(Object.keys(optimized).sort())
    expect(command.output).not.toMatch(/error/i)
    await command.stop()
  })

  test('keeps the styles of components when stylesheets are external', async () => {
    const config = configWith('build: { rolldownOptions: { external: [/\\.css$/] } }, plugins: [')
    const project = createProject({ ...server.files, ...family, ...config })
    await run(project.root, bin('vite'), 'build')
    await expectStyledFamily((await openFolder(project.path('dist'))).page)
  })

  test('serves source maps for code and CSS, and prints warnings with their place', async () => {
    const project = createProject({
      ...server.files,
      'src/App.alef': parentOf('./Warned.alef') + styled('app', 'color: green'),
      'src/Warned.alef': UNUSED_SELECTOR,
    })
    const { open, command } = await startDevServer(server, project)
    const { page } = await open()
    await command.waitForOutput(/\(unused-selector\)[^]*Warned\.alef:5:\d+[^]*\.unused/)

    const css = (await page.textContent('style[data-vite-dev-id*="App.alef"]'))!
    const map = new TraceMap(Buffer.from(/base64,(\S+)/.exec(css)![1], 'base64').toString())
    const lines = css.slice(0, css.indexOf('color')).split('\n')
    expect(
      originalPositionFor(map, { line: lines.length, column: lines.at(-1)!.length }),
    ).toMatchObject({ source: expect.stringContaining('App.alef'), line: 6, column: 9 })
    await command.stop()
  })
})
