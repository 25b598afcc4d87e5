import fs from 'node:fs'
import type { Page } from 'playwright-core'
import { rollup as bundle } from 'rollup'
import { BLUE, GREEN } from '../bundlers/components'
import { fencesOf } from '../docs/pages'
import { npmInstall } from '../install/packages'
import { computedStyle, describeInBrowser, openFolder, testInBrowser } from '../support/browser'
import { bundlers, rollup, webpack } from '../support/bundlers'
import { bin, Command, run } from '../support/command'
import { startDevServer, viteDevServer, webpackDevServer } from '../support/dev-servers'
import { createProject } from '../support/project'
import { buildWithRollup, rollupConfig } from '../support/rollup'
import { saveUntil } from '../support/saving'
import { Host, recipes } from './host'

const THEME = 'src/styles/_theme.scss'
const theme = fencesOf('docs/sass.md', ['scss'])[0].source
const manual = { [THEME]: theme, 'src/App.alef': recipes('docs/sass.md')['src/App.alef'] }

const branded = (color: string) => ({ [THEME]: theme.replace('seagreen', color) })
const broken = { [THEME]: '\n$brand: $nope;' }
const BROKEN_PLACE = /src\/styles\/_theme\.scss:2:9: Sass: Undefined variable/
/** Names a partial that is not there yet, in a folder that is not either. */
const forwarding = { [THEME]: "@forward 'later/colors';" }
const LATER = 'src/styles/later/_colors.scss'
const later = { [LATER]: theme.replace('seagreen', 'purple') }

async function expectWorkingApp(page: Page) {
  expect(await computedStyle(page, 'h1', 'color')).toBe('rgb(46, 139, 87)')
  expect(await computedStyle(page, 'button', 'padding')).toBe('8px 16px')
  expect(await computedStyle(page, 'button', 'border-color')).toBe('rgb(128, 128, 128)')
  await page.click('button')
  expect(await computedStyle(page, 'button', 'border-color')).toBe('rgb(220, 20, 60)')
}

testInBrowser(
  'a new user is told to install Sass, and then has the app of the manual',
  async () => {
    const app = new Host()
    await app.install({ rollup: '4.71.1', '@rollup/plugin-node-resolve': '16.1.0' })
    const readme = recipes('README.md')
    app.write({
      'rollup.config.mjs': readme['rollup.config.mjs'],
      'src/main.mjs': readme['src/main.mjs'],
      'index.html': fencesOf('README.md', ['html'])[0].source,
      ...manual,
    })
    const build = () => app.npx('rollup', '--config', '--failAfterWarnings')
    await expect(build()).rejects.toThrow(/App\.alef[^]*npm install --save-dev sass/)

    for (const version of ['1.70.0', '2.1.0']) {
      await npmInstall(app, `sass@${version}`)
      await build()
      await expectWorkingApp((await openFolder(app.root)).page)
    }
  },
)

describe.each(bundlers)('$name', ({ build }) => {
  testInBrowser('builds it, and gives a problem in a partial its place', async () => {
    const project = createProject({ ...manual, [THEME]: `@warn "mind";\n${theme}` })
    const { errors, warnings } = await build(project)
    expect(errors).toEqual([])
    // On a busy machine, Vite warns of the time that loading Sass takes.
    const said = warnings.filter((warning) => !warning.includes('PLUGIN_TIMINGS'))
    expect(said).toEqual([expect.stringMatching(/src\/styles\/_theme\.scss:1:1: Sass: mind/)])
    await expectWorkingApp((await openFolder(project.root)).page)

    project.write(broken)
    expect((await build(project)).errors).toEqual([expect.stringMatching(BROKEN_PLACE)])
  })
})

test.each([webpack, rollup])('$name maps to the partial, wherever it is', async ({ build }) => {
  const [one, other] = [createProject(manual), createProject(manual, 'elsewhere')]
  const { files } = await build(one, { sourceMap: true })
  const { sources, sourcesContent } = JSON.parse(files['main.css.map'])
  expect(sourcesContent[sources.findIndex((name) => name.endsWith(THEME))]).toBe(theme)
  expect((await build(other, { sourceMap: true })).files).toEqual(files)
})

describe('a cache follows a partial', () => {
  // The rule for `b` makes the code change too, since that element then needs the scope class.
  const files = {
    'src/App.alef': '<p><b /></p>\n$scss: `@use "a";`',
    'src/_a.scss': 'p { top: 0 }',
  }
  const edit = { 'src/_a.scss': 'b { color: green }' }
  const SCOPED = /\['b', \{ class:/

  test('in webpack', async () => {
    const project = createProject({
      ...files,
      'webpack.config.js': `module.exports = {
        mode: 'development',
        devtool: false,
        entry: './src/main.js',
        cache: { type: 'filesystem' },
        module: {
          rules: [
            { test: /\\.alef$/, use: ['thread-loader', 'alef-loader'] },
            { test: /\\.css$/, use: ['style-loader', 'css-loader'] },
          ],
        },
      }`,
    })
    await run(project.root, bin('webpack'))
    expect(project.read('dist/main.js')).not.toMatch(SCOPED)
    project.write(edit)
    await run(project.root, bin('webpack'))
    expect(project.read('dist/main.js')).toMatch(SCOPED)
    expect(project.read('dist/main.js')).toContain('color: green')
  })

  test('in Rollup', async () => {
    const project = createProject(files)
    const first = await bundle(rollupConfig(project))
    project.write(edit)
    const built = await buildWithRollup(project, { cache: first.cache })
    expect(built.files['main.js']).toMatch(SCOPED)
    expect(built.files['main.css']).toContain('green')
  })

  test('in Jest', async () => {
    const project = createProject({
      ...files,
      'jest.config.js': `module.exports = {
        testEnvironment: 'jsdom',
        cacheDirectory: '<rootDir>/cache',
        transform: { '\\\\.alef$': 'alef-core/jest' },
      }`,
      'app.test.js': `test('is green', () => {
        require('alef').mount(require('./src/App.alef').default, document.body)
        expect(getComputedStyle(document.querySelector('b')).color).toMatch(/green|0, 128, 0/)
      })`,
    })
    const jest = () => run(project.root, bin('jest'))
    await expect(jest()).rejects.toThrow('toMatch')
    project.write(edit)
    expect(await jest()).toContain('1 passed')
  })
})

test('rollup --watch follows a partial that changes, breaks and is created', async () => {
  const config = recipes('README.md')['rollup.config.mjs'].replace('main.mjs', 'main.js')
  const project = createProject({ ...manual, 'rollup.config.mjs': config })
  const watcher = new Command(project.root, bin('rollup'), '--config', '--watch')
  const sheet = project.path('dist/main.css')
  const has = (color: string) =>
    watcher.waitFor(color, () => fs.existsSync(sheet) && fs.readFileSync(sheet).includes(color))

  await has('seagreen')
  await saveUntil(project, branded('blue'), has('blue'))
  await saveUntil(project, broken, watcher.waitForOutput(BROKEN_PLACE))
  await saveUntil(project, branded('teal'), has('teal'))
  await saveUntil(project, forwarding, watcher.waitForOutput(/Can't find stylesheet/))
  await saveUntil(project, later, has('purple'))
  await saveUntil(project, { [LATER]: branded('gold')[THEME] }, has('gold'))
  await watcher.stop()
})

describeInBrowser.each([webpackDevServer('extract'), viteDevServer()])('$name', (server) => {
  test('follows a partial that changes, breaks and is created, and keeps state', async () => {
    const project = createProject({ ...server.files, ...manual, 'src/Other.alef': '<hr />' })
    // webpack reloads a page whose only component has failed.
    project.write({ 'src/main.js': `import './Other.alef'\n${project.read('src/main.js')}` })
    const { open, command } = await startDevServer(server, project)
    const { page } = await open()
    const turns = (color: string) =>
      page.waitForFunction((wanted) => {
        const heading = document.querySelector('h1')
        return heading && getComputedStyle(heading).color === wanted
      }, color)
    await turns('rgb(46, 139, 87)')
    await expectWorkingApp(page)

    await saveUntil(project, branded('blue'), turns(BLUE))
    await saveUntil(project, broken, command.waitForOutput(BROKEN_PLACE))
    await saveUntil(project, branded('green'), turns(GREEN))
    await saveUntil(project, forwarding, command.waitForOutput(/Can't find stylesheet/))
    await saveUntil(project, later, turns('rgb(128, 0, 128)'))
    expect(await page.textContent('button')).toBe('1 likes')
    expect(await computedStyle(page, 'button', 'color')).toBe('rgb(220, 20, 60)')
    await command.stop()
  })
})
