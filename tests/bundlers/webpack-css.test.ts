import MiniCssExtractPlugin from 'mini-css-extract-plugin'
import { computedStyle, describeInBrowser } from '../support/browser'
import { createProject } from '../support/project'
import { alefRule, buildWithWebpack, extractCssRule } from '../support/webpack'
import {
  BLUE,
  cleanFiles,
  expectStyledFamily,
  family,
  GREEN,
  openBuilt,
  pageWithoutStylesheet,
  parentOf,
  styled,
  SVG,
} from './components'

const rules = (...others: object[]) => ({ module: { rules: [alefRule(), ...others] } })

function cssLoader(options: object | string, ...before: object[]) {
  const loader =
    typeof options === 'string' ? `css-loader?${options}` : { loader: 'css-loader', options }
  return { test: /\.css$/, use: [MiniCssExtractPlugin.loader, loader, ...before] }
}

const nativeCss = (...others: object[]) => ({
  ...rules(...others),
  plugins: [],
  experiments: { css: true },
})

const withReferences = {
  'src/App.alef': parentOf('./card/Card.alef'),
  'src/card/Card.alef': `<p className="card">card</p>
$style: \`
  @import './theme.css';
  .card { color: var(--ink); background: url(./dot.svg) }
\``,
  'src/card/theme.css': ':root { --ink: green }',
  'src/card/dot.svg': SVG,
}

describeInBrowser('CSS through webpack', () => {
  test('style-loader', async () => {
    const project = createProject({ ...family, ...pageWithoutStylesheet })
    const config = rules({ test: /\.css$/, use: ['style-loader', 'css-loader'] })
    await expectStyledFamily(await openBuilt(project, buildWithWebpack(project, config)))
  })

  test('native CSS', async () => {
    const project = createProject(family)
    await expectStyledFamily(await openBuilt(project, buildWithWebpack(project, nativeCss())))
  })

  test("postcss-loader works on a component's CSS", async () => {
    const brand = {
      postcssPlugin: 'brand',
      Declaration(declaration) {
        if (declaration.value === 'brand') declaration.value = 'blue'
      },
    }
    const postcss = { loader: 'postcss-loader', options: { postcssOptions: { plugins: [brand] } } }
    const project = createProject({ 'src/App.alef': styled('app', 'color: brand') })
    const page = await openBuilt(project, buildWithWebpack(project, rules(cssLoader({}, postcss))))
    expect(await computedStyle(page, '.app', 'color')).toBe(BLUE)
  })

  test.each([
    ['css-loader', rules(extractCssRule)],
    ['css-loader with a high importLoaders', rules(cssLoader({ importLoaders: 5 }))],
    ['native CSS', nativeCss()],
  ])('url() and @import are relative to the component, with %s', async (_, config) => {
    const project = createProject(withReferences)
    const page = await openBuilt(project, buildWithWebpack(project, config))
    expect(await computedStyle(page, '.card', 'color')).toBe(GREEN)
    const [, image] = /dist\/(\w+\.svg)/.exec(await computedStyle(page, '.card', 'background'))!
    expect(project.read(`dist/${image}`)).toBe(SVG)
  })

  test("a lazy component's CSS loads with its chunk", async () => {
    const project = createProject({
      ...pageWithoutStylesheet,
      'src/main.js': `import { mount } from 'alef'
        import('./App.alef').then((module) => mount(module.default, document.body))`,
      ...family,
    })
    await expectStyledFamily(await openBuilt(project, buildWithWebpack(project)))
    expect(project.readFolder('dist')).not.toHaveProperty(['main.css'])
  })

  test.each([
    ['only .module.css files', { auto: true }],
    ['a pattern', { auto: /\.module\./ }],
    ['what the error suggests', { auto: (file) => !/\.alef(\.css)?$/.test(file) }],
    ['the global mode', 'global'],
  ])('CSS Modules leave components alone, given %s', async (_, modules) => {
    const project = createProject({ 'src/App.alef': styled('app', 'color: green') })
    const page = await openBuilt(project, buildWithWebpack(project, rules(cssLoader({ modules }))))
    expect(await computedStyle(page, '.app', 'color')).toBe(GREEN)
  })

  test('native CSS Modules leave components alone, given what the error suggests', async () => {
    const project = createProject(family)
    const config = nativeCss(
      { test: /\.css$/, type: 'css/module' },
      { test: /\.alef\.css$/, type: 'css' },
    )
    await expectStyledFamily(await openBuilt(project, buildWithWebpack(project, config)))
  })
})

describe('rules that would lose the CSS', () => {
  async function errorsOf(config: object) {
    const project = createProject({ 'src/App.alef': styled('app', 'color: green') })
    return (await buildWithWebpack(project, config)).errors.join('\n')
  }

  test.each([
    [{ modules: true }],
    [{ modules: 'local' }],
    [{ modules: { localIdentName: '[hash]' } }],
    [{ modules: { auto: /\.css$/ } }],
    [{ modules: { auto: () => true, mode: () => 'pure' } }],
    ['modules=local'],
  ])('CSS Modules for every file, %j, are an error that says what to change', async (options) => {
    expect(await errorsOf(rules(cssLoader(options)))).toContain('modules: { auto: (file) =>')
  })

  test('so are native CSS Modules for every file', async () => {
    const errors = await errorsOf(nativeCss({ test: /\.css$/, type: 'css/module' }))
    expect(errors).toContain("{ test: /\\.alef\\.css$/, type: 'css' }")
  })

  test('no rule for CSS is an error that says what to add', async () => {
    const errors = await errorsOf({ ...rules(), experiments: { css: false } })
    expect(errors).toContain("use: ['style-loader', 'css-loader']")
  })

  test('a component without styles needs no rule', async () => {
    const project = createProject({ 'src/App.alef': '<p>plain</p>' })
    const config = { ...rules(), experiments: { css: false } }
    expect(Object.keys(await cleanFiles(buildWithWebpack(project, config)))).toEqual(['main.js'])
  })
})
