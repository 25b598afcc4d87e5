import fs from 'node:fs'
import {
  BLUE,
  BROKEN,
  expectStyledFamily,
  family,
  GREEN,
  parentOf,
  styled,
  UNUSED_SELECTOR,
} from '../bundlers/components'
import { fencesOf } from '../docs/pages'
import { computedStyle, openFolder, testInBrowser } from '../support/browser'
import { Command } from '../support/command'
import { saveUntil } from '../support/saving'
import { Host, recipes } from './host'

const CONFIG = 'rollup.config.mjs'
const readme = recipes('README.md')

/** Uses much of the runtime, which each Rollup shakes in its own way. */
const LIST = `let rows = [{ id: 1, done: false }]
const open = rows.filter((row) => !row.done).length

<button onClick={() => rows.push({ id: rows.length + 1, done: false })}>Add</button>
{rows.map((row) => <input key={row.id} type="checkbox" onChange={() => (row.done = true)} />)}
{open > 0 ? <output>{open} open</output> : <output>done</output>}

$style: \`output { color: \${open > 0 ? 'blue' : 'green'} }\`
`

describe.each(['2.79.2', '3.29.5', '4.71.1'])('Rollup %s', (version) => {
  const app = new Host()

  beforeAll(() =>
    app.install({
      rollup: version,
      '@rollup/plugin-html': '2.0.0',
      '@rollup/plugin-node-resolve': '16.1.0',
    }),
  )

  beforeEach(() => {
    fs.rmSync(app.path('dist'), { recursive: true, force: true })
    app.write({
      [CONFIG]: readme[CONFIG],
      'index.html': fencesOf('README.md', ['html'])[0].source,
      'src/main.mjs': readme['src/main.mjs'],
      ...family,
    })
  })

  const build = () => app.npx('rollup', '--config', '--failAfterWarnings')

  testInBrowser("builds an app with the README's config", async () => {
    app.write({ 'src/App.alef': LIST })
    await build()
    expect(Object.keys(app.readFolder('dist'))).toEqual(['main.css', 'main.js'])

    const { page } = await openFolder(app.root)
    await page.click('button')
    expect(await page.textContent('output')).toBe('2 open')
    expect(await computedStyle(page, 'output', 'color')).toBe(BLUE)
    for (const box of await page.locator('input').all()) await box.check()
    expect(await page.textContent('output')).toBe('done')
    expect(await computedStyle(page, 'output', 'color')).toBe(GREEN)
  })

  testInBrowser('@rollup/plugin-html links the styles of what is used', async () => {
    app.write({
      [CONFIG]: recipes('docs/rollup.md')[CONFIG],
      'src/main.mjs': `${readme['src/main.mjs']}
        import { Used } from 'kit'
        mount(Used, document.body)
        import('./Lazy.alef').then((module) => mount(module.default, document.body))`,
      'src/Lazy.alef': styled('lazy', 'color: blue'),
      'node_modules/kit/package.json': '{ "name": "kit", "sideEffects": false }',
      'node_modules/kit/index.js': `export { default as Used } from './Used.alef'
        export { default as Spare } from './Spare.alef'`,
      'node_modules/kit/Used.alef': styled('used', 'color: green'),
      'node_modules/kit/Spare.alef': styled('spare', 'color: green'),
    })
    await build()
    const sheets = Object.entries(app.readFolder('dist')).filter(([name]) => name.endsWith('.css'))
    expect(sheets).toEqual([
      [expect.stringMatching(/^assets\/main-.{8}\.css$/), expect.not.stringContaining('spare')],
    ])

    const { page } = await openFolder(app.path('dist'))
    await expectStyledFamily(page)
    expect(await computedStyle(page, '.used', 'color')).toBe(GREEN)
    expect(await computedStyle(page, '.lazy', 'color')).toBe(BLUE)
  })

  testInBrowser('keeps the styles when stylesheets are external', async () => {
    app.write({ [CONFIG]: readme[CONFIG].replace('input:', 'external: [/\\.css$/], input:') })
    await build()
    await expectStyledFamily((await openFolder(app.root)).page)
  })

  test('watch mode reports problems with their place, and follows the styles', async () => {
    app.write({
      'src/App.alef': parentOf('./Child.alef') + styled('app', 'color: green'),
      'src/Child.alef': UNUSED_SELECTOR,
    })
    const watcher = new Command(app.root, 'npx', '--no', '--', 'rollup', '--config', '--watch')
    await watcher.waitForOutput(/\(unused-selector\)[^]*Child\.alef\D+5:\d+[^]*created dist/)

    const save = (source: string, output: RegExp) =>
      saveUntil(app, { 'src/Child.alef': source }, watcher.waitForOutput(output))
    await save(BROKEN, /\[!\][^]*Child\.alef\D+3:\d+/)
    await save(styled('fixed', 'top: 0'), /\[!\][^]*created dist/)
    // A repeated save may have started one more build, which is writing the file.
    const css = await watcher.waitFor('a stylesheet', () => app.read('dist/main.css'))
    await watcher.stop()
    expect(css).toMatch(/^\.fixed.*\.app/)
  })
})
