import { TraceMap } from '@jridgewell/trace-mapping'
import { nodeResolve } from '@rollup/plugin-node-resolve'
import alef from 'rollup-plugin-alef'
import cssOnly from 'rollup-plugin-css-only'
import postcss from 'rollup-plugin-postcss'
import { computedStyle, testInBrowser } from '../support/browser'
import { createProject } from '../support/project'
import { buildWithRollup } from '../support/rollup'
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

const entry = (component: string) => `import { mount } from 'alef'
  import App from './${component}.alef'
  mount(App, document.body)`

describe('without a CSS plugin', () => {
  test('the stylesheet and its map are written, and a log says how to link it', async () => {
    const logs: string[] = []
    const { files } = await buildWithRollup(createProject(family), {
      logLevel: 'info',
      onLog: (_, log) => logs.push(log.message),
      output: { sourcemap: true },
    })
    expect(Object.keys(files)).toEqual(['main.css', 'main.css.map', 'main.js', 'main.js.map'])
    expect(files['main.css']).toContain('sourceMappingURL=main.css.map')
    expect(logs).toEqual([expect.stringMatching(/main\.css.*<link rel="stylesheet">/)])
  })

  test.each([
    ['hidden', ['main.css', 'main.css.map'], /^[^#]*$/],
    ['inline', ['main.css'], /sourceMappingURL=data:/],
  ] as const)("the map follows sourcemap: '%s'", async (sourcemap, names, pattern) => {
    const { files } = await buildWithRollup(createProject(family), { output: { sourcemap } })
    expect(Object.keys(files).filter((name) => name.includes('.css'))).toEqual(names)
    expect(files['main.css']).toMatch(pattern)
  })

  test('it is named after output.file', async () => {
    const project = createProject(family)
    const output = {
      dir: undefined,
      file: project.path('dist/app.min.js'),
      format: 'iife' as const,
    }
    const files = await cleanFiles(buildWithRollup(project, { output }))
    expect(Object.keys(files)).toEqual(['app.min.css', 'app.min.js'])
  })

  test.each([{ entryFileNames: '[name]-[hash].js' }, { assetFileNames: '[name]-[hash][extname]' }])(
    'with %j, the hash in its name changes when only the CSS does',
    async (output) => {
      async function stylesheetName(color: string) {
        const project = createProject({ 'src/App.alef': styled('app', `color: ${color}`) })
        return Object.keys(await cleanFiles(buildWithRollup(project, { output })))[0]
      }
      const name = await stylesheetName('green')
      expect(name).toMatch(/^main-.{8}\.css$/)
      expect(await stylesheetName('blue')).not.toBe(name)
    },
  )

  test.each([
    ['css/[name].[ext]', /^css\/main\.css$/],
    // Rollup's default, which is a choice all the same when it is written out.
    ['assets/[name]-[hash][extname]', /^assets\/main-.{8}\.css$/],
    [({ names }) => `styles/of-${names[0]}`, /^styles\/of-main\.css$/],
  ])('assetFileNames %p names it, and its map follows', async (assetFileNames, expected) => {
    const output = { assetFileNames, sourcemap: true }
    const files = await cleanFiles(buildWithRollup(createProject(family), { output }))
    const [name, ...others] = Object.keys(files).filter((file) => file.includes('.css'))
    expect(name).toMatch(expected)
    expect(others).toEqual([`${name}.map`])
    expect(files[name]).toMatch(/^p\.a-.*blue.*green/)
    expect(files[name]).toContain(`sourceMappingURL=${name.split('/')[1]}.map`)
    expect(new TraceMap(files[`${name}.map`]).sources).toEqual([
      '../../src/Child.alef',
      '../../src/App.alef',
    ])
  })

  test('entries with the same styles each get the file that assetFileNames promises', async () => {
    const project = createProject({ ...family, 'src/other.js': entry('App') })
    const input = [project.path('src/main.js'), project.path('src/other.js')]
    const output = { assetFileNames: '[name][extname]' }
    const files = await cleanFiles(buildWithRollup(project, { input, output }))
    expect(files['main.css']).toContain('green')
    expect(files['other.css']).toBe(files['main.css'])
  })

  test.each([
    ['a list', ['alef', /\.css$/g]],
    ['a function', (id: string) => id === 'alef' || id.endsWith('.css')],
  ])("`external` as %s takes the app's stylesheets, and no component's", async (_, external) => {
    const project = createProject({
      ...family,
      'src/main.js': `import 'kit/a.css'\nimport 'kit/b.css'\n${entry('App')}`,
    })
    const files = await cleanFiles(buildWithRollup(project, { external }))
    expect(files['main.js'].match(/(?<=import ').*\.css/g)).toEqual(['kit/a.css', 'kit/b.css'])
    expect(files['main.js']).toContain("from 'alef'")
    expect(files['main.css']).toMatch(/blue.*green/)
  })

  test('an app without styles gets no stylesheet', async () => {
    const files = await cleanFiles(buildWithRollup(createProject({ 'src/App.alef': '<p>a</p>' })))
    expect(Object.keys(files)).toEqual(['main.js'])
  })

  testInBrowser('a lazy component is its own chunk, and is styled', async () => {
    const project = createProject({
      ...family,
      'src/main.js': `import { mount } from 'alef'
        import('./App.alef').then((module) => mount(module.default, document.body))`,
    })
    await expectStyledFamily(await openBuilt(project, buildWithRollup(project)))
    expect(project.read('dist/main.js')).not.toContain('"parent')
    expect(Object.keys(project.readFolder('dist'))).toContainEqual(expect.stringMatching(/^App-/))
  })

  test('each entry gets the CSS of what it imports, shared chunks included', async () => {
    const project = createProject({
      'src/shop.js': entry('Shop'),
      'src/admin.js': entry('Admin'),
      'src/Shop.alef': parentOf('./Logo.alef') + styled('shop', 'top: 0'),
      'src/Admin.alef': parentOf('./Logo.alef') + styled('admin', 'top: 0'),
      'src/Logo.alef': styled('logo', 'top: 0'),
    })
    const input = [project.path('src/shop.js'), project.path('src/admin.js')]
    const files = await cleanFiles(buildWithRollup(project, { input }))
    const classes = (css: string) => css.match(/logo|shop|admin/g)
    expect(classes(files['shop.css'])).toEqual(['logo', 'shop'])
    expect(classes(files['admin.css'])).toEqual(['logo', 'admin'])
  })

  testInBrowser('an @import in a later component still applies', async () => {
    const project = createProject({
      'src/App.alef': parentOf('./First.alef', './Second.alef'),
      'src/First.alef': styled('first', 'color: green'),
      'src/Second.alef': '<p className="second">b</p>\n$style: `@import "/theme.css";`',
      'theme.css': '.second { color: blue }',
    })
    const page = await openBuilt(project, buildWithRollup(project))
    expect(await computedStyle(page, '.first', 'color')).toBe(GREEN)
    expect(await computedStyle(page, '.second', 'color')).toBe(BLUE)
  })

  test('a url() of a source file is a warning, as nothing copies that file', async () => {
    const project = createProject({
      'src/App.alef': styled('app', 'background: url(./dot.svg), url(/logo.svg), url(#shape)'),
      'src/dot.svg': SVG,
    })
    const { warnings } = await buildWithRollup(project)
    expect(warnings).toEqual([expect.stringMatching(/"\.\/dot\.svg".*css-file-not-bundled/)])
  })
})

describe.each([
  ['rollup-plugin-css-only', () => cssOnly({ output: 'main.css' })],
  ['rollup-plugin-postcss', () => postcss({ extract: true })],
])('with %s', (_, cssPlugin) => {
  const files = {
    ...family,
    'src/main.js': `import './global.css'\n${entry('App')}`,
    'src/global.css': 'body { margin: 7px }',
  }

  testInBrowser.each(['before', 'after'])("%s ours, CSS joins the app's own", async (place) => {
    const project = createProject(files)
    const plugins = [alef(), nodeResolve()]
    plugins.splice(place === 'before' ? 0 : 2, 0, cssPlugin())
    const page = await openBuilt(project, buildWithRollup(project, { plugins }))
    await expectStyledFamily(page)
    expect(await computedStyle(page, 'body', 'margin')).toBe('7px')
    expect(Object.keys(project.readFolder('dist'))).toEqual(['main.css', 'main.js'])
  })
})

testInBrowser('rollup-plugin-postcss can inject the CSS, with its own plugins', async () => {
  const project = createProject({
    'src/App.alef': styled('app', 'color: brand'),
    ...pageWithoutStylesheet,
  })
  const brand = {
    postcssPlugin: 'brand',
    Once: (root) => root.replaceValues('brand', 'blue'),
  }
  const plugins = [alef(), nodeResolve(), postcss({ plugins: [brand] })]
  const page = await openBuilt(project, buildWithRollup(project, { plugins }))
  expect(await computedStyle(page, '.app', 'color')).toBe(BLUE)
  expect(Object.keys(project.readFolder('dist'))).toEqual(['main.js'])
})

test('CSS Modules for every file are an error that says what to change', async () => {
  const project = createProject({ 'src/App.alef': styled('app', 'color: green') })
  const build = (options: object) =>
    buildWithRollup(project, {
      plugins: [alef(), nodeResolve(), postcss({ extract: true, ...options })],
    })
  expect((await build({ modules: true })).errors).toEqual([expect.stringContaining('CSS Modules')])
  const files = await cleanFiles(build({ modules: { globalModulePaths: [/\.alef\?/] } }))
  expect(files['main.css']).toMatch(/^\s*\.app\.a-/)
})
