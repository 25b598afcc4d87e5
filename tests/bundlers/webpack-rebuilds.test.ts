import webpack from 'webpack'
import { openFolder, testInBrowser } from '../support/browser'
import { bin, run } from '../support/command'
import { createProject, type Build } from '../support/project'
import { webpackConfig, webpackResult } from '../support/webpack'
import { BROKEN, expectStyledFamily, family, styled, UNUSED_SELECTOR } from './components'
import { BuildQueue } from './watching'

const configFile = (use: string, more = '') => ({
  'webpack.config.js': `const MiniCssExtractPlugin = require('mini-css-extract-plugin')
    module.exports = {
      mode: 'production',
      entry: './src/main.js',
      output: { clean: true },
      module: {
        rules: [
          { test: /\\.alef$/, use: ${use} },
          { test: /\\.css$/, use: [MiniCssExtractPlugin.loader, 'css-loader'] },
        ],
      },
      plugins: [new MiniCssExtractPlugin()],
      optimization: { minimize: false },
      ${more}
    }`,
})

test('a warm filesystem cache, in a second process, keeps CSS and warnings', async () => {
  const project = createProject({
    ...family,
    'src/Child.alef': UNUSED_SELECTOR,
    ...configFile("'alef-loader'", "cache: { type: 'filesystem' }"),
  })
  const build = () => run(project.root, bin('webpack'))

  expect(await build()).toContain('[built]')
  const cold = project.readFolder('dist')
  expect(cold['main.css']).toContain('green')

  project.write({ 'dist/main.css': 'stale' })
  const warm = await build()
  expect(warm).not.toContain('[built]')
  expect(warm).toContain('unused-selector')
  expect(project.readFolder('dist')).toEqual(cold)

  project.write({ 'src/Child.alef': styled('edited', 'color: blue') })
  await build()
  expect(project.read('dist/main.css')).toMatch(/\.edited[^]*green/)

  // The scope class depends on the package's name, so the code and the CSS have to change together.
  project.write({ 'package.json': '{ "name": "renamed" }' })
  await build()
  const [, scope] = /\.edited\.(a-\w+)/.exec(project.read('dist/main.css'))!
  expect(project.read('dist/main.js')).toContain(scope)
  expect(cold['main.js']).not.toContain(scope)
})

testInBrowser('thread-loader passes options to both the code and the CSS', async () => {
  const use = "['thread-loader', { loader: 'alef-loader', options: { scopeName: 'in-[name]' } }]"
  const project = createProject({ ...family, ...configFile(use) })
  await run(project.root, bin('webpack'))
  const { page } = await openFolder(project.root)
  await expectStyledFamily(page)
  expect(await page.getAttribute('.child', 'class')).toBe('child in-Child')

  project.write({ 'src/Child.alef': BROKEN })
  await expect(run(project.root, bin('webpack'))).rejects.toThrow(/src\/Child\.alef:3:\d+: /)
})

test('watch mode goes through an error, its fix, and the removal of the styles', async () => {
  const project = createProject({ 'src/App.alef': styled('first', 'color: green') })
  const builds = new BuildQueue()
  const watching = webpack(webpackConfig(project, { mode: 'development', cache: true })).watch(
    {},
    (_, stats) => builds.add(webpackResult(project, stats!)),
  )!
  const css = (build: Build) => build.files['main.css'] ?? ''
  try {
    await builds.until((build) => css(build).includes('.first'))

    project.write({ 'src/App.alef': BROKEN })
    const failed = await builds.until(({ errors }) => errors.length > 0)
    expect(failed.errors).toEqual([expect.stringContaining('src/App.alef:3:')])

    project.write({ 'src/App.alef': styled('second', 'color: blue') })
    const fixed = await builds.until(({ errors }) => errors.length === 0)
    expect(css(fixed)).toContain('.second')
    expect(css(fixed)).not.toContain('.first')

    project.write({ 'src/App.alef': '<p>unstyled</p>' })
    const plain = await builds.until(({ files }) => files['main.js'].includes('unstyled'))
    expect(plain.errors).toEqual([])
    expect(css(plain)).toBe('')
  } finally {
    await new Promise((resolve) => watching.close(resolve))
  }
})

test('a second build of one compiler sees that the package has another name', async () => {
  const project = createProject({ ...family, 'package.json': '{ "name": "first" }' })
  const compiler = webpack(webpackConfig(project))
  const scopeClasses = async () => {
    await new Promise((resolve, reject) =>
      compiler.run((error, stats) => (error ? reject(error) : resolve(stats))),
    )
    const { 'main.js': code, 'main.css': css } = project.readFolder('dist')
    const classes = css.match(/a-\w{8}/g)
    for (const name of classes) expect(code).toContain(name)
    return classes
  }
  const [first] = await scopeClasses()
  project.write({ 'package.json': '{ "name": "second" }' })
  expect(await scopeClasses()).not.toContain(first)
  await new Promise((resolve) => compiler.close(resolve))
})
