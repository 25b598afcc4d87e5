/** Two builds of webpack's Module Federation, set up as the manual says. */
import { computedStyle, openFolder, testInBrowser } from '../support/browser'
import { run } from '../support/command'
import { Host, recipes } from './host'

const recipe = recipes('docs/one-runtime.md')
const SHARED = 'shared: { alef: { singleton: true } },'

const sources = {
  'index.html': `<!doctype html><link rel="icon" href="data:,"><body>
    <script src="host/dist/main.js"></script>`,
  'remote/src/theme.js': `import { createContext } from 'alef'
    export const [$theme, Theme] = createContext('none')`,
  'remote/src/Card.alef': `import { $theme } from './theme.js'
    const title: Prop<string>
    const language: Context<'language', string> = 'none'
    const theme = $theme()
    let count = 0
    $: document.title = title + ' ' + count
    <h2>{title} {language} {theme}</h2>
    <button id="remote" onClick={() => count++}>{count}</button>
    <section><slot /></section>
    $style: \`h2 { color: rgb(0, 128, 0) }\``,
  'host/src/main.js': `import { mount } from 'alef'
    import App from './Card.alef'
    mount(App, document.body)`,
  // It has the same path as the remote's file, and must still have styles of its own.
  'host/src/Card.alef': `import Card from 'kit/Card'
    import { $theme, Theme } from 'kit/theme'
    let count = 0
    const Child = () => { const theme = $theme(); return <i>{theme} {count}</i> }
    <button id="host" onClick={() => count++} />
    <context language={count ? 'fr' : 'en'}>
      <Theme value={count ? 'dark' : 'light'}>
        <Card title={'Card' + count}><Child /></Card>
      </Theme>
    </context>
    <h2 id="own">Host</h2>
    $style: \`h2 { color: rgb(0, 0, 255) }\``,
}

const app = new Host()

beforeAll(async () => {
  await app.install({
    'css-loader': '7.1.5',
    'mini-css-extract-plugin': '2.10.2',
    react: '19.3.1',
    'react-dom': '19.3.1',
    webpack: '5.113.0',
    'webpack-cli': '6.0.1',
  })
  for (const name of ['host', 'remote']) {
    const manifest = { name, dependencies: { alef: '*', react: '*', 'react-dom': '*' } }
    app.write({ [`${name}/package.json`]: JSON.stringify(manifest) })
  }
})

async function build(name: string, mode: string) {
  const webpack = app.path('node_modules/.bin/webpack')
  await run(app.path(name), webpack, '--mode', mode, '--output-clean', '--fail-on-warnings')
}

testInBrowser.each([
  ['production', 'production'],
  ['development', 'production'],
])('a %s host shows the component of a %s remote', async (hostMode, remoteMode) => {
  app.write({ ...recipe, ...sources })
  await build('remote', remoteMode)
  await build('host', hostMode)

  const { page, problems } = await openFolder(app.root)
  const texts = () => Promise.all(['h2', '#remote', 'section'].map((at) => page.textContent(at)))
  expect(await texts()).toEqual(['Card0 en light', '0', 'light 0'])
  await page.click('#remote')
  await page.click('#host')
  expect(await texts()).toEqual(['Card1 fr dark', '1', 'dark 1'])
  expect(await page.title()).toBe('Card1 1')
  expect(await computedStyle(page, 'h2:not(#own)', 'color')).toBe('rgb(0, 128, 0)')
  expect(await computedStyle(page, '#own', 'color')).toBe('rgb(0, 0, 255)')
  expect(problems).toEqual([])
})

const SHARED_REACT = `shared: { alef: { singleton: true }, react: { singleton: true }, 'react-dom': { singleton: true } },`

/** Alef around React around Alef, with a copy of `alef/react` in each build. */
const crossings = {
  'remote/src/theme.js': `import { createContext } from 'alef'
    import { toReact } from 'alef/react'
    import Card from './Card.alef'
    export const [$theme, Theme] = createContext('none')
    export const ReactCard = toReact(Card)`,
  'host/src/Card.alef': `import { fromReact } from 'alef/react'
    import { Theme } from 'kit/theme'
    import { Page } from './page.js'
    const AlefPage = fromReact(Page)
    let heard = 0
    <main onClick={() => heard++}><Theme value="dark"><AlefPage /></Theme></main>
    <output>{heard}</output>`,
  'host/src/page.js': `import { ReactCard } from 'kit/theme'
    import { createElement, useState } from 'react'
    export function Page() {
      const [clicks, setClicks] = useState(0)
      const card = createElement(ReactCard, { title: 'Card' }, createElement('b', null, clicks))
      return createElement('div', { onClick: () => setClicks(clicks + 1) }, card)
    }`,
}

testInBrowser("a remote's `toReact` works inside the host's `fromReact`", async () => {
  const files = Object.entries(recipe).map(([name, text]) => [
    name,
    text.replace(SHARED, SHARED_REACT),
  ])
  app.write({ ...Object.fromEntries(files), ...sources, ...crossings })
  await build('remote', 'development')
  await build('host', 'development')

  const { page, problems } = await openFolder(app.root)
  await page.click('#remote')
  const texts = ['h2', '#remote', 'section', 'output'].map((at) => page.textContent(at))
  expect(await Promise.all(texts)).toEqual(['Card none dark', '1', '1', '1'])
  expect(problems).toEqual([])
})

testInBrowser('a remote that does not share `alef` gets a message with the fix', async () => {
  const config = 'remote/webpack.config.cjs'
  app.write({ ...recipe, ...sources, [config]: recipe[config].replace(SHARED, '') })
  await build('remote', 'production')
  await build('host', 'development')

  const { page, problems } = await openFolder(app.root)
  await page.waitForLoadState('networkidle')
  expect(problems[0]).toMatch(/^Alef: two-runtimes/)
  expect(problems[0]).toContain(SHARED.slice(0, -1))
})
