import { computedStyle, testInBrowser } from '../support/browser'
import { rspack, webpack } from '../support/bundlers'
import { createProject } from '../support/project'
import { alefRule, buildWithWebpack, extractCssRule } from '../support/webpack'
import {
  cleanFiles,
  expectStyledFamily,
  family,
  GREEN,
  openBuilt,
  parentOf,
  styled,
  UNUSED_SELECTOR,
} from './components'

testInBrowser('a component can be loaded with require(), beside one runtime', async () => {
  const project = createProject({
    'src/main.js': `const { mount } = require('alef')
      mount(require('./App.alef').default, document.getElementById('app'))`,
    ...family,
  })
  const config = { optimization: { minimize: false, moduleIds: 'named' } }
  await expectStyledFamily(await openBuilt(project, buildWithWebpack(project, config)))
  expect(project.read('dist/main.js')).not.toContain('dist/cjs')
})

testInBrowser('a project can be in a folder with # in its name', async () => {
  const project = createProject(family, 'C# apps')
  await expectStyledFamily(await openBuilt(project, buildWithWebpack(project)))
})

test('a package with "type": "module" needs no extensions on the runtime\'s name', async () => {
  const project = createProject({ ...family, 'package.json': '{ "type": "module" }' })
  expect((await cleanFiles(buildWithWebpack(project)))['main.css']).toContain('green')
})

testInBrowser('a loader after ours gets the code, and never the CSS', async () => {
  const project = createProject({
    'src/App.alef': styled('app', 'color: green'),
    'after.js': "module.exports = (code) => `${code}\ndocument.title = 'processed'`",
  })
  const rules = [{ test: /\.alef$/, use: ['./after.js', 'alef-loader'] }, extractCssRule]
  const page = await openBuilt(project, buildWithWebpack(project, { module: { rules } }))
  expect(await page.title()).toBe('processed')
  expect(await computedStyle(page, '.app', 'color')).toBe(GREEN)
  expect(project.read('dist/main.css')).not.toContain('processed')
})

test('dev follows the mode, unless it is set', async () => {
  const project = createProject({ 'src/App.alef': UNUSED_SELECTOR })
  async function css(mode: string, dev?: boolean) {
    const rules = [alefRule({ dev }), extractCssRule]
    const { files } = await buildWithWebpack(project, { mode, devtool: false, module: { rules } })
    return files['main.css']
  }
  // Only development output keeps an unused rule, as a comment.
  expect(await css('development')).toContain('.unused')
  expect(await css('development', false)).not.toContain('.unused')
  expect(await css('production')).not.toContain('.unused')
  expect(await css('production', true)).toContain('.unused')
})

describe.each([webpack, rspack])('options in $name', ({ build }) => {
  test.each([
    [{ scopename: 'x' }, "unknown property 'scopename'"],
    [{ css: 'external' }, '"extract" | "inject"'],
    [{ dev: 'yes' }, 'options.dev should be a boolean'],
    [{ ignoreWarnings: 'unused-selector' }, 'options.ignoreWarnings should be an array'],
  ])('%j is refused', async (options, message) => {
    const { errors } = await build(createProject({ 'src/App.alef': '<p>text</p>' }), { options })
    expect(errors).toEqual([expect.stringContaining(message)])
  })

  testInBrowser('scopeName names the class in both the code and the CSS', async () => {
    const project = createProject({
      'src/App.alef': parentOf('./404.alef', './ui/my card.alef'),
      'src/404.alef': styled('missing', 'color: green'),
      'src/ui/my card.alef': styled('card', 'color: green'),
    })
    const options = { scopeName: '[name]_[folder]_[hash:6]' }
    const page = await openBuilt(project, build(project, { options }))
    expect(await page.getAttribute('.missing', 'class')).toMatch(/ _404_src_[\da-f]{6}$/)
    expect(await page.getAttribute('.card', 'class')).toMatch(/ my-card_ui_[\da-f]{6}$/)
    expect(await computedStyle(page, '.missing', 'color')).toBe(GREEN)
    expect(await computedStyle(page, '.card', 'color')).toBe(GREEN)
  })
})

test("scopeName's hash depends on neither the checkout nor the file's text", async () => {
  async function scopeClass(folder: string, color: string) {
    const project = createProject({ 'src/App.alef': styled('app', `color: ${color}`) }, folder)
    const files = await cleanFiles(webpack.build(project, { options: { scopeName: 's[hash]' } }))
    return /\.s[\da-f]+/.exec(files['main.css'])![0]
  }
  expect(await scopeClass('one', 'green')).toBe(await scopeClass('two', 'blue'))
})
