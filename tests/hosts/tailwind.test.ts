import fs from 'node:fs'
import type { Page } from 'playwright-core'
import { BLACK, GREEN } from '../bundlers/components'
import { fencesOf } from '../docs/pages'
import { lockedPackages } from '../install/packages'
import { computedStyle, describeInBrowser, openFolder, openUrl } from '../support/browser'
import { Command, freePort } from '../support/command'
import { saveUntil } from '../support/saving'
import { Host, recipes } from './host'

const PAGE = 'docs/recipes.md'
const manual = recipes(PAGE)
const readme = recipes('README.md')
const [css4, css3] = fencesOf(PAGE, ['css']).map(({ source }) => source)
const cssRule = fencesOf(PAGE, ['js'])[0].source

const bundlers = Object.fromEntries(
  'vite webpack webpack-cli css-loader mini-css-extract-plugin postcss-loader'
    .split(' ')
    .map((name) => [name, lockedPackages[`node_modules/${name}`].version]),
)

const pick = (...names: string[]) => Object.fromEntries(names.map((name) => [name, manual[name]]))

const versions = [
  {
    dependencies: { tailwindcss: '3.4.19' },
    files: {
      ...pick('tailwind.config.js', 'postcss.config.js'),
      'vite.config.mjs': recipes('docs/rollup.md')['vite.config.mjs'],
      'src/app.css': css3,
      'src/App.alef': manual['src/Save.alef'],
    },
    forWebpack: {},
  },
  {
    dependencies: {
      tailwindcss: '4.3.5',
      '@tailwindcss/vite': '4.3.5',
      '@tailwindcss/postcss': '4.3.5',
    },
    files: {
      ...pick('vite.config.mjs'),
      'src/app.css': css4,
      'src/App.alef': manual['src/Send.alef'],
    },
    forWebpack: pick('postcss.config.mjs'),
  },
]

/** Has the class of the component's button, and must not get its styles. */
const STRANGER = '<!doctype html><link rel="icon" href="data:,"><p class="primary btn">other</p>'

async function expectStyledButton(page: Page) {
  const style = (property: string) => computedStyle(page, 'button', property)
  expect(await style('margin-top')).toBe('8px')
  expect(await style('padding-left')).toBe('16px')
  expect(await style('color')).toBe(GREEN)
  expect(await style('font-style')).toBe('normal')
  expect(await style('text-decoration-line')).toBe('none')
  expect(await computedStyle(page, 'p', 'color')).toBe(BLACK)

  await page.click('button')
  expect(await style('font-style')).toBe('italic')
  expect(await style('text-decoration-line')).toBe('underline')
}

describeInBrowser.each(versions)('Tailwind $dependencies.tailwindcss', (version) => {
  const app = new Host()

  beforeAll(() => app.install({ ...bundlers, ...version.dependencies }))

  beforeEach(() => {
    // Tailwind 4 would find the classes again in what an earlier test built.
    fs.rmSync(app.path('dist'), { recursive: true, force: true })
    app.write({
      ...version.files,
      'src/main.mjs': `import './app.css'\n${readme['src/main.mjs']}`,
      'index.html': `${STRANGER}<script type="module" src="/src/main.mjs"></script>`,
    })
  })

  test('in a Vite build', async () => {
    expect(await app.npx('vite', 'build')).not.toMatch(/warn|unused-selector/i)
    await expectStyledButton((await openFolder(app.path('dist'))).page)
  })

  test("in Vite's server, where an edit brings new classes", async () => {
    const port = await freePort()
    const options = ['--host', '127.0.0.1', '--port', port]
    const vite = new Command(app.root, 'npx', '--no', '--', 'vite', ...options)
    await vite.waitForOutput(/ready in/)
    const { page } = await openUrl(`http://127.0.0.1:${port}/`)
    await expectStyledButton(page)

    const edited = app
      .read('src/App.alef')
      .replace('mt-2', 'mt-3')
      .replace(/(?<=\.primary {\s*@apply [^;}]*)(?=[;}])/, ' pt-5')
    const restyled = page.waitForFunction(() => {
      const button = document.querySelector('button')
      const style = button && getComputedStyle(button)
      return style?.marginTop === '12px' && style.paddingTop === '20px'
    })
    await saveUntil(app, { 'src/App.alef': edited }, restyled)
    await vite.stop()
  })

  test('in a webpack build', async () => {
    app.write({
      ...version.forWebpack,
      'webpack.config.cjs': readme['webpack.config.cjs'].replace(
        /{ test: .*css.* }/,
        () => cssRule,
      ),
      'index.html': STRANGER + fencesOf('README.md', ['html'])[0].source,
    })
    expect(await app.npx('webpack')).toContain('compiled successfully')
    await expectStyledButton((await openFolder(app.root)).page)
  })
})
