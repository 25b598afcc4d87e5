import fs from 'node:fs'
import path from 'node:path'
import { fencesOf } from '../docs/pages'
import { computedStyle, describeInBrowser, openUrl, serve } from '../support/browser'
import { bin, Command, freePort, run } from '../support/command'
import { createProject, type Project, repository } from '../support/project'
import { BLUE, GREEN, styled } from './components'

const manual = Object.fromEntries(
  fencesOf('docs/server.md', ['js', 'tsx']).map(({ name, source }) => [name, source]),
)

/** What is on the page as the parser leaves it, to compare with what hydration leaves. */
const template = (head: string, script: string) => `<!doctype html>
<html><head><meta charset="utf-8"><link rel="icon" href="data:,">${head}<!--head--></head>
<body><div id="app"><!--app--></div>
<script nonce="abc">
  window.look = () => [...document.querySelectorAll('#app *')].map((node) => [node, node.className])
  window.served = look()
</script>
<script type="module" src="${script}"></script></body></html>`

const files = {
  ...manual,
  'package.json': '{ "name": "app", "type": "module" }',
  'index.html': template('', '/src/main.js'),
  'src/App.alef': `import Parts from './Parts.alef'\n${manual['src/App.alef']}\n<Parts />\n`,
  'src/Parts.alef': `import { Shipped } from 'kit'
import { visits } from './visits.alef'

visits.count++
const side = await Promise.resolve(typeof window === 'object' ? 'browser' : 'server')
const Lazy = await import('./Lazy.alef')
let width = 40

$: document.body.dataset.ready = 'yes'

<p className="parts">{visits.count} on the {side}</p>
<i>plain</i>
<Lazy />
<Shipped />
<window.self onClick={() => width++} />

$style: \`.parts { width: \${width}px }\`
`,
  'src/visits.alef': 'export const visits = { count: 0 }',
  'src/Lazy.alef': styled('lazy', 'color: blue'),
  'node_modules/kit/package.json': '{ "name": "kit", "version": "1.0.0", "type": "module" }',
  'node_modules/kit/index.js': "export { default as Shipped } from './Shipped.alef'",
  'node_modules/kit/Shipped.alef': styled('shipped', 'color: green'),
  // Twice, so that state which outlived a render would show.
  'render.mjs': `import fs from 'node:fs'
    const { page } = await import(process.argv[2])
    const template = fs.readFileSync('dist/browser/index.html', 'utf8')
    await page(template)
    fs.writeFileSync('dist/browser/index.html', await page(template))`,
}

type Edits = Record<string, string>

/** The manual's files, with some pieces of one config replaced. */
function projectWith(config: string, edits: Edits = {}) {
  let source = manual[config]
  for (const [before, after] of Object.entries(edits)) {
    if (!source.includes(before)) throw new Error(`${config} does not contain ${before}`)
    source = source.replace(before, after)
  }
  return createProject({ ...files, [config]: source })
}

const options = (text: string) => ({ 'const options = {}': `const options = { ${text} }` })

/** Vite bundles a package that is a link, and leaves one that is installed to Node. */
function installRuntime(project: Project) {
  for (const name of ['package.json', 'dist']) {
    const copy = project.path('node_modules/alef', name)
    fs.cpSync(path.join(repository, 'runtime', name), copy, { recursive: true })
  }
}

function writeTemplate(project: Project) {
  const hasSheet = fs.existsSync(project.path('dist/browser/main.css'))
  const link = hasSheet ? '<link rel="stylesheet" href="main.css">' : ''
  project.write({ 'dist/browser/index.html': template(link, 'main.js') })
}

const render = (project: Project, file: string) =>
  run(project.root, process.execPath, 'render.mjs', `./dist/server/${file}`)

/** Each builds both sides, and gives the file that Node loads. */
async function webpack(project: Project) {
  const quick = ['--no-optimization-minimize', '--no-performance']
  expect(await run(project.root, bin('webpack'), ...quick)).not.toMatch(/warning/i)
  writeTemplate(project)
  return 'main.cjs'
}

async function rollup(project: Project) {
  expect(await run(project.root, bin('rollup'), '-c')).not.toContain('(!)')
  writeTemplate(project)
  return 'server.mjs'
}

async function vite(project: Project) {
  for (const side of [['dist/browser'], ['dist/server', '--ssr', 'src/server.js']]) {
    const quiet = ['--logLevel', 'warn']
    expect(await run(project.root, bin('vite'), 'build', ...quiet, '--outDir', ...side)).toBe('')
  }
  return 'server.js'
}

const FOR_VITE = {
  '{ plugins': "{ ssr: { noExternal: ['kit'] }, plugins",
  // On a busy machine, it would warn of the time that compiling takes.
  'build: {': 'build: { rolldownOptions: { checks: { pluginTimings: false } },',
}

async function expectShown(page) {
  expect(await page.title()).toBe('Hello, world')
  expect(await page.textContent('.parts')).toBe('1 on the server')
  expect(await computedStyle(page, '.parts', 'width')).toBe('40px')
  expect(await computedStyle(page, 'button', 'color')).toBe(GREEN)
  expect(await computedStyle(page, '.lazy', 'color')).toBe(BLUE)
  expect(await computedStyle(page, '.shipped', 'color')).toBe(GREEN)
}

async function expectHydrated(url: string) {
  const { page, problems } = await openUrl(url)
  await page.waitForSelector('body[data-ready]')
  await expectShown(page)
  const changed = `look().filter(([node, name], at) => node !== served[at][0] || name !== served[at][1])`
  expect(await page.evaluate(`[served.length, look().length, ${changed}.length]`)).toEqual([
    5, 5, 0,
  ])
  await page.click('button')
  expect(await page.textContent('button')).toBe('Waved 1 times')
  expect(await computedStyle(page, '.parts', 'width')).toBe('41px')
  expect(problems).toEqual([])
  return { page, problems }
}

/** Checks the page before and after hydration, and gives its HTML. */
async function expectWorking(project: Project, file: string, headers = {}) {
  expect(await render(project, file)).toBe('')
  const url = await serve(project.path('dist/browser'), headers)
  const { page } = await expectHydrated(url)
  const plain = await page.context().browser()!.newPage({ javaScriptEnabled: false })
  await plain.goto(url)
  await expectShown(plain)
  await Promise.all([page.close(), plain.close()])
  return project.read('dist/browser/index.html')
}

describeInBrowser('builds for a server', () => {
  const INJECT = options("css: 'inject', dev: true")

  test.each([
    ['webpack', webpack, 'webpack.config.cjs', {}],
    ['Rollup', rollup, 'rollup.config.mjs', {}],
    ['Vite with injected CSS', vite, 'vite.config.mjs', { ...INJECT, ...FOR_VITE }],
  ])('%s', async (_, build, config, edits) => {
    const project = projectWith(config, edits)
    await expectWorking(project, await build(project))
  })

  test('Rollup with injected CSS, under a Content Security Policy', async () => {
    const project = projectWith('rollup.config.mjs', INJECT)
    project.write({
      'src/server.js': manual['src/server.js'].replace("'world' }", "'world' }, { nonce: 'abc' }"),
    })
    const policy =
      "script-src 'self' 'nonce-abc'; style-src 'nonce-abc'; style-src-attr 'unsafe-inline'"
    await expectWorking(project, await rollup(project), { 'content-security-policy': policy })
  })

  test('webpack with injected CSS, a scopeName, and the runtime left to Node', async () => {
    const project = projectWith('webpack.config.cjs', {
      ...options("css: 'inject', dev: true, scopeName: 'my-[name]'"),
      "target: 'node',": "target: 'node', externalsType: 'commonjs', externals: /^alef(\\/|$)/,",
    })
    expect(await expectWorking(project, await webpack(project))).toContain('"lazy my-Lazy"')
    expect(project.read('dist/server/main.cjs')).toContain('require("alef/server")')
  })

  test('webpack with hot reload in the browser', async () => {
    const project = projectWith('webpack.config.cjs', {
      ...options('dev: true'),
      'plugins: [': "plugins: [new (require('webpack').HotModuleReplacementPlugin)(), ",
      "target: 'server'": "target: 'server', hot: true",
    })
    expect(await expectWorking(project, await webpack(project))).toContain('<i class=')
  })

  test('Vite with the runtime installed', async () => {
    const project = projectWith('vite.config.mjs', FOR_VITE)
    installRuntime(project)
    await expectWorking(project, await vite(project))
    expect(project.read('dist/server/server.js')).toContain('from "alef/server"')
  })

  test.each(['installed', 'linked'])("Vite's dev server, with the runtime %s", async (kind) => {
    const project = projectWith('vite.config.mjs', FOR_VITE)
    if (kind === 'installed') installRuntime(project)
    const port = await freePort()
    project.write({ 'dev.mjs': manual['dev.mjs'].replace('3000', port) })
    const server = new Command(project.root, process.execPath, 'dev.mjs')
    await server.waitForOutput(/Ready/)
    const url = `http://localhost:${port}/`
    const { page, problems } = await expectHydrated(url)

    project.write({ 'src/App.alef': files['src/App.alef'].replace('Waved', 'Greeted') })
    await page.getByText('Greeted 1 times').waitFor()
    expect(await (await fetch(url)).text()).toContain('Greeted 0 times')
    expect(problems).toEqual([])
    expect(server.output).not.toMatch(/error|warn/i)
    await page.close()
    await server.stop()
  })

  test.each([
    ['webpack', webpack, 'webpack.config.cjs', { ", target: 'server'": ", css: 'inject'" }],
    ['Rollup', rollup, 'rollup.config.mjs', { ", target: 'server'": '' }],
    ['Vite', vite, 'vite.config.mjs', { ...options("target: 'browser'"), ...FOR_VITE }],
  ])('%s: a server refuses the code for a browser', async (_, build, config, edits) => {
    const project = projectWith(config, edits)
    await expect(render(project, await build(project))).rejects.toThrow(/compiled for a browser/)
  })

  test.each([
    ['webpack', webpack, 'webpack.config.cjs', {}],
    ['Rollup', rollup, 'rollup.config.mjs', {}],
    ['Vite', vite, 'vite.config.mjs', FOR_VITE],
  ])('%s: a browser refuses the code for a server', async (_, build, config, edits) => {
    const project = projectWith(config, { ...options("target: 'server'"), ...edits })
    await build(project)
    const { page, problems } = await openUrl(await serve(project.path('dist/browser')))
    expect(problems).toEqual([expect.stringMatching(/compiled for a server/)])
    await page.close()
  })
})
