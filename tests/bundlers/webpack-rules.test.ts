import { AlefPlugin } from 'alef-loader'
import MiniCssExtractPlugin from 'mini-css-extract-plugin'
import { bin, run } from '../support/command'
import { createProject } from '../support/project'
import { alefRule, buildWithWebpack, extractCssRule } from '../support/webpack'
import { cleanFiles, styled, SVG } from './components'

const KNOWN = /\.(js|css)$/
const assets = { exclude: KNOWN, type: 'asset/resource' }
const fileLoader = { exclude: KNOWN, loader: 'file-loader' }

/** A loader that puts its `text` option in place of the first "brand". */
const REPLACE = `module.exports = function (code, map) {
  this.callback(null, code.replace('brand', this.getOptions().text), map)
}`

const files = {
  'src/App.alef': `import dot from './dot.svg';
    <img className="app" src={dot} alt="" />;
    $style: \`.app { color: green }\``,
  'src/dot.svg': SVG,
  'node_modules/file-loader/index.js': `module.exports = function (content) {
    const name = require('node:path').basename(this.resourcePath)
    this.emitFile(name, content)
    return 'export default ' + JSON.stringify(name)
  }`,
  'replace.js': REPLACE,
}

const replace = (text: string) => ({ loader: './replace.js', options: { text } })

function build(rules: unknown[], plugins: object[] = [], more = {}) {
  return buildWithWebpack(createProject({ ...files, ...more }), {
    module: { rules },
    plugins: [new MiniCssExtractPlugin(), ...plugins],
  })
}

async function expectComponent(built: ReturnType<typeof build>) {
  const output = await cleanFiles(built)
  expect(output['main.js']).toContain('function App(')
  expect(output['main.css']).toMatch(/\.app\.[\w-]+{color:green}/)
  expect(Object.keys(output)).toContainEqual(expect.stringMatching(/\.svg$/))
  expect(Object.keys(output)).not.toContainEqual(expect.stringMatching(/\.alef$/))
  return output
}

const svgRule = { test: /\.svg$/, type: 'asset/resource' }

describe('another rule that takes a .alef file', () => {
  test.each([
    ["type 'asset/resource'", [{ oneOf: [extractCssRule, assets] }, alefRule()]],
    ["type 'asset/source'", [alefRule(), { exclude: KNOWN, type: 'asset/source' }]],
    ['file-loader', [alefRule(), { oneOf: [extractCssRule, fileLoader] }]],
    ['file-loader', [{ oneOf: [extractCssRule, fileLoader] }, alefRule()]],
  ])('with %s fails the build, and says what to change', async (culprit, rules) => {
    const { errors } = await build(rules)
    expect(errors).toEqual([expect.stringContaining(`A rule with ${culprit} also takes this file`)])
    expect(errors[0]).toMatch(/exclude: \/\\\.alef\$\/[^]*AlefPlugin/)
  })

  test('is no obstacle after the change that the error suggests', async () => {
    const rules = [alefRule(), extractCssRule, { ...assets, exclude: [KNOWN, /\.alef$/] }]
    await expectComponent(build(rules))
  })

  test.each([
    ['a second rule', [alefRule(), alefRule({ dev: true })], []],
    ['the plugin', [alefRule()], [new AlefPlugin()]],
  ])('fails the build if it is %s', async (_, rules, plugins) => {
    const { errors } = await build(rules, plugins)
    expect(errors).toEqual([expect.stringContaining('would compile this file twice')])
  })

  test('fails the build if it transpiles the JSX first, and not if it does so afterwards', async () => {
    const transpiler = { test: /\.alef$/, loader: './transpile.js' }
    const more = {
      'transpile.js': `module.exports = (code) =>
        require('sucrase').transform(code, { transforms: ['typescript', 'jsx'] }).code`,
    }
    const { errors } = await build([alefRule(), transpiler, extractCssRule, svgRule], [], more)
    expect(errors).toEqual([expect.stringContaining("use: ['babel-loader', 'alef-loader']")])
    await expectComponent(build([transpiler, alefRule(), extractCssRule, svgRule], [], more))
  })

  test.each(['./App.alef?raw', 'file-loader!./App.alef'])('may be asked for: %s', async (name) => {
    const rules = [alefRule(), { resourceQuery: /raw/, type: 'asset/source' }]
    const main = { 'src/main.js': `import text from '${name}'\nconsole.log(text)` }
    await cleanFiles(build(rules, [], main))
    await cleanFiles(build(rules.slice(1), [new AlefPlugin()], main))
  })
})

describe('AlefPlugin', () => {
  test.each([
    ['no rule in its way', [extractCssRule, svgRule]],
    ['a catch-all in oneOf', [{ oneOf: [extractCssRule, assets] }]],
    ['a catch-all at the top', [assets, extractCssRule]],
    [
      'one without a condition',
      [{ oneOf: [extractCssRule, { test: KNOWN }, { type: 'asset/resource' }] }],
    ],
    ['nested and absent rules', [null, { rules: [false, { oneOf: [extractCssRule, assets] }] }]],
    ['a list of exclusions', [extractCssRule, { ...assets, exclude: [/\.js$/, /\.css$/] }]],
    ['a resource condition', [extractCssRule, { resource: { not: KNOWN }, type: assets.type }]],
    ['file-loader', [extractCssRule, fileLoader]],
    ['file-loader in use', [extractCssRule, { exclude: KNOWN, use: [{ loader: 'file-loader' }] }]],
  ])('works in a config with %s', async (_, rules) => {
    await expectComponent(build(rules, [new AlefPlugin()]))
  })

  test('gives its options to the loader, and refuses wrong ones at once', async () => {
    const plugin = new AlefPlugin({ scopeName: 'in-[name]' })
    const output = await expectComponent(build([extractCssRule, svgRule], [plugin]))
    expect(output['main.css']).toContain('.in-App')
    expect(() => new AlefPlugin({ scopename: 'x' })).toThrow(/AlefPlugin[^]*'scopename'/)
  })

  test('leaves the rules that it was given as they are', async () => {
    const oneOf = Object.freeze([extractCssRule, Object.freeze({ ...assets })])
    await expectComponent(build([Object.freeze({ oneOf })], [new AlefPlugin()]))
  })

  test('runs after a pre loader and before a transpiler', async () => {
    const rules = [
      extractCssRule,
      { test: /\.alef$/, enforce: 'pre', ...replace('green') },
      { test: /\.alef$/, loader: './after.js' },
    ]
    const output = await cleanFiles(
      build(rules, [new AlefPlugin()], {
        'src/App.alef': styled('app', 'color: brand'),
        'after.js': 'module.exports = (code) => `${code};console.log(${!code.includes("$style")})`',
      }),
    )
    expect(output['main.css']).toContain('green')
    expect(output['main.js']).toContain('console.log(true)')
  })

  test("lets rules see a stylesheet as the issuer of a component's url()", async () => {
    const rules = [extractCssRule, { issuer: /\.css$/, test: /\.svg$/, type: 'asset/inline' }]
    const app = { 'src/App.alef': styled('app', 'background: url(./dot.svg)') }
    const output = await cleanFiles(build(rules, [new AlefPlugin()], app))
    expect(output['main.css']).toContain('data:image/svg+xml')
  })

  test('works in Rspack, from an ES module', async () => {
    const project = createProject({
      ...files,
      'build.mjs': `import { CssExtractRspackPlugin as Extract, rspack } from '@rspack/core'
        import { AlefPlugin } from 'alef-loader'
        const oneOf = [
          { test: /\\.css$/, use: [Extract.loader, 'css-loader'] },
          { exclude: /\\.js$/, type: 'asset/resource' },
        ]
        const plugins = [new AlefPlugin(), new Extract()]
        rspack({ entry: './src/main.js', module: { rules: [{ oneOf }] }, plugins }, (_, stats) => {
          console.log(stats.toString('errors-warnings'))
        })`,
    })
    expect(await run(project.root, process.execPath, 'build.mjs')).toContain('successfully')
    expect(project.read('dist/main.css')).toContain('green')
  })
})

describe('a .css loader with enforce', () => {
  const app = {
    'src/App.alef': `<p className="app">brand</p>\n$style: \`p { color: brand; top: size }\``,
    'size.js': "module.exports = (source) => source.replace('size', '7px')",
  }
  const styleRule = { test: /\.css$/, use: ['style-loader', 'css-loader'] }
  const pre = (text: string) => ({ test: /\.css$/, enforce: 'pre', ...replace(text) })

  test.each([
    ['mini-css-extract-plugin', extractCssRule, 'main.css'],
    ['style-loader', styleRule, 'main.js'],
  ])("'pre' gets the CSS, with %s", async (_, rule, file) => {
    const output = await cleanFiles(build([alefRule(), rule, pre('green')], [], app))
    expect(output[file]).toContain('color:green')
  })

  test("'pre' keeps its order, and loaders of the source still get the source", async () => {
    const rules = [
      alefRule({ scopeName: 'scope' }),
      { test: /\.alef$/, enforce: 'pre', loader: './size.js' },
      extractCssRule,
      pre('green'),
      pre('light-brand'),
    ]
    const output = await cleanFiles(build(rules, [], app))
    expect(output['main.css']).toContain('p.scope{color:light-green;top:7px}')
  })

  test("'pre' gets the CSS in a worker of thread-loader", async () => {
    const project = createProject({
      ...files,
      ...app,
      'webpack.config.js': `exports.entry = './src/main.js'
        exports.mode = 'production'
        exports.module = { rules: [
          { test: /\\.alef$/, loader: 'alef-loader' },
          { test: /\\.css$/, use: ['style-loader', 'css-loader', 'thread-loader'] },
          { test: /\\.css$/, enforce: 'pre', loader: './replace.js', options: { text: 'green' } },
        ] }`,
    })
    await run(project.root, bin('webpack'))
    expect(project.read('dist/main.js')).toContain('color:green')
  })

  test("'post' gets what the rule for CSS has made of it", async () => {
    const post = { test: /\.css$/, enforce: 'post', ...replace('green') }
    const rules = [alefRule(), { test: /\.css$/, loader: 'css-loader' }, post]
    const overrides = { module: { rules }, optimization: { minimize: false, sideEffects: false } }
    const output = await cleanFiles(
      buildWithWebpack(createProject({ ...files, ...app }), overrides),
    )
    expect(output['main.js']).toContain('color:green')
  })
})
