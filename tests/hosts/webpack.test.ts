import { BLUE, styled } from '../bundlers/components'
import { computedStyle, describeInBrowser, openFolder, openUrl } from '../support/browser'
import { Command, freePort, run } from '../support/command'
import { Host } from './host'
import { cardFiles, expectHotReload, expectWorkingCard, recipe, shows } from './webpack-card'

const OLD_TOOLS = {
  'webpack-cli': '4.10.0',
  'webpack-dev-server': '4.15.2',
  'css-loader': '5.2.7',
  'mini-css-extract-plugin': '1.6.2',
}

const WEBPACK_4_TOOLS = {
  ...OLD_TOOLS,
  '@babel/core': '7.28.4',
  '@babel/preset-env': '7.28.3',
  'babel-loader': '8.4.1',
  'file-loader': '6.2.0',
}

const CURRENT_TOOLS = {
  'webpack-cli': '6.0.1',
  'webpack-dev-server': '5.2.7',
  'css-loader': '7.1.5',
  'mini-css-extract-plugin': '2.10.2',
}

const MD4 = ['NODE_OPTIONS=--openssl-legacy-provider']

/** The manual's config, changed by some statements that may use `config`, `rules` and `assets`. */
const variant = (change: string) => `const config = require('./webpack.config.js')
  const { AlefPlugin } = require('alef-loader')
  const { rules } = config.module
  const assets = require('css-loader/package.json').version.startsWith('5.')
    ? { loader: 'file-loader' }
    : { type: 'asset/resource' }
  config.output = { publicPath: '/dist/' }
  config.devServer = { host: '127.0.0.1', static: { directory: __dirname, watch: false } }
  ${change}
  module.exports = config`

const BARE_RULE = `rules[0] = { test: /\\.alef$/, loader: 'alef-loader', options: { scopeName: 'in-[name]' } }`
const CATCH_ALL = `rules[1] = { oneOf: [rules[1], { exclude: /\\.js$/, ...assets }] }`
const IMAGES = `rules.push({ test: /\\.svg$/, ...assets })`
const PRE_LOADER = `rules.push({ test: /\\.css$/, enforce: 'pre', loader: './brand.js', options: { color: 'blue' } })`

const app = {
  ...cardFiles,
  'webpack.config.js': recipe['webpack.config.js'],
  'recipe.config.js': variant(IMAGES),
  'bare.config.js': variant([BARE_RULE, IMAGES, PRE_LOADER].join('\n')),
  'taken.config.js': variant([BARE_RULE, CATCH_ALL].join('\n')),
  'plugin.config.js': variant(
    [CATCH_ALL, PRE_LOADER, 'rules.shift()', 'config.plugins.push(new AlefPlugin())'].join('\n'),
  ),
  'brand.js': `module.exports = function (css) {
    if (css.includes('$style')) throw new Error('This is not CSS')
    return css.replace('brand', (this.getOptions ? this.getOptions() : this.query).color)
  }`,
  'index.html': `<!doctype html>
    <link rel="icon" href="data:,">
    <link rel="stylesheet" href="dist/main.css">
    <body><script src="dist/main.js"></script>`,
  'src/main.js': `import { mount } from 'alef'
    import App from './App.alef'
    mount(App, document.body)`,
  'src/App.alef': `import Card from './Card.alef'
    import { rows } from './rows.alef'

    let Details = null

    <h2 id="outside">{rows.length} rows</h2>
    <Card title="Rows">{rows.map(row => <p key={row}>{row}</p>)}</Card>
    <button id="add" onClick={() => rows.push('second')}>Add</button>
    <button id="more" onClick={async () => Details = (await import('./Details.alef')).default}>More</button>
    {Details && <Details />}`,
  'src/rows.alef': "export const rows = ['first']",
  'src/Details.alef': styled('details', 'color: brand'),
}

describeInBrowser.each([
  ['4.47.0', WEBPACK_4_TOOLS, []],
  ['5.0.0', { ...OLD_TOOLS, 'file-loader': '6.2.0' }, MD4],
  ['5.40.0', { ...OLD_TOOLS, 'file-loader': '6.2.0' }, MD4],
  ['5.113.0', CURRENT_TOOLS, []],
])('webpack %s', (version, tools, environment) => {
  const host = new Host()
  const webpack = (config: string, mode: string, command = 'build') => [
    ...[...environment, 'npx', '--no', '--', 'webpack', command],
    ...['--config', `${config}.config.js`, '--mode', mode],
  ]

  async function build(config: string, mode: string) {
    expect(await run(host.root, 'env', ...webpack(config, mode))).not.toMatch(/warning in/i)
  }

  async function expectWorkingApp({ page, problems }) {
    await expectWorkingCard(page)
    await page.click('#add')
    await shows(page, 'second')
    await shows(page, '2 rows')
    await page.click('#more')
    expect(await computedStyle(page, '.details', 'color')).toBe(BLUE)
    expect(problems).toEqual([])
  }

  beforeAll(() => host.install({ webpack: version, ...tools }))
  beforeEach(() => host.write(app))

  test('the bare rule, in production', async () => {
    await build('bare', 'production')
    expect(host.read('dist/main.css')).toContain('.in-Card')
    expect(host.read('dist/main.css') + host.read('dist/main.js')).not.toContain('in-Details')
    await expectWorkingApp(await openFolder(host.root))
  })

  test('a catch-all rule fails the build, and AlefPlugin mends it, in development', async () => {
    await expect(build('taken', 'development')).rejects.toThrow('also takes this file')
    await build('plugin', 'development')
    await expectWorkingApp(await openFolder(host.root))
  })

  test('hot reload', async () => {
    const port = await freePort()
    const command = [...webpack('bare', 'development', 'serve'), '--port', port]
    const server = new Command(host.root, 'env', ...command)
    await server.waitForOutput(/Built at|compiled/)
    const opened = await openUrl(`http://127.0.0.1:${port}/`)
    await expectWorkingApp(opened)
    await expectHotReload(host, server, opened.page)
    await server.stop()
  })

  if (tools === WEBPACK_4_TOOLS) {
    test("the manual's config lets a component use newer syntax", async () => {
      host.write({
        'src/Details.alef': `class Words { short = 'details' }
          let words = new Words()
          <p className="details">{words?.long ?? words.short}</p>
          $style: \`p { color: blue }\``,
      })
      await build('recipe', 'production')
      await expectWorkingApp(await openFolder(host.root))
    })
  }
})
