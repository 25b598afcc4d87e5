import { computedStyle, testInBrowser } from '../support/browser'
import { bundlers } from '../support/bundlers'
import { createProject } from '../support/project'
import {
  BLUE,
  BROKEN,
  cleanFiles,
  expectStyledFamily,
  family,
  GREEN,
  openBuilt,
  pageWithoutStylesheet,
  parentOf,
  styled,
  UNUSED_SELECTOR,
} from './components'

describe.each(bundlers)('$name', ({ name, build }) => {
  testInBrowser("extracts scoped CSS, with a parent's rules after its children's", async () => {
    const project = createProject(family)
    await expectStyledFamily(await openBuilt(project, build(project)))
    expect(project.read('dist/main.css')).toMatch(/background-color:[^]*[^-]color:/)
    expect(project.read('dist/main.js')).not.toContain('background-color')
  })

  testInBrowser("with css: 'inject', writes no stylesheet and is styled all the same", async () => {
    const project = createProject({ ...family, ...pageWithoutStylesheet })
    const page = await openBuilt(project, build(project, { options: { css: 'inject' } }))
    await expectStyledFamily(page)
    expect(Object.keys(project.readFolder('dist'))).toEqual(['main.js'])
  })

  test('under "sideEffects": false, keeps the CSS of used components only', async () => {
    const project = createProject({
      'package.json': '{ "name": "app", "sideEffects": false }',
      'src/App.alef': "import { Used } from './kit.js'\n<Used />",
      'src/kit.js': `export { default as Used } from './Used.alef'
        export { default as Spare } from './Spare.alef'`,
      'src/Used.alef': styled('used', 'color: green'),
      'src/Spare.alef': styled('spare', 'color: blue'),
    })
    const files = await cleanFiles(build(project))
    expect(files['main.css']).toContain('.used')
    expect(files['main.css'] + files['main.js']).not.toContain('spare')
  })

  testInBrowser('compiles dependencies, and keeps two versions of one apart', async () => {
    const kit = (folder: string, version: string, color: string) => ({
      [`${folder}/kit/package.json`]: JSON.stringify({ name: 'kit', version, sideEffects: false }),
      [`${folder}/kit/Tag.alef`]: styled('tag', `color: ${color}`),
    })
    const project = createProject({
      'src/App.alef': parentOf('kit/Tag.alef', 'legacy/Old.alef'),
      'node_modules/legacy/package.json': '{ "name": "legacy", "version": "1.0.0" }',
      'node_modules/legacy/Old.alef': parentOf('kit/Tag.alef'),
      ...kit('node_modules', '2.0.0', 'green'),
      ...kit('node_modules/legacy/node_modules', '1.0.0', 'blue'),
    })
    const page = await openBuilt(project, build(project))
    expect(await computedStyle(page, '.tag >> nth=0', 'color')).toBe(GREEN)
    expect(await computedStyle(page, '.tag >> nth=1', 'color')).toBe(BLUE)
  })

  testInBrowser('builds from paths with spaces, # and accents', async () => {
    const files = {
      'src/App.alef': parentOf('./C# déjà vu/Café #1.alef'),
      'src/C# déjà vu/Café #1.alef': styled('cafe', 'color: green'),
    }
    // Rspack cannot extract even a plain stylesheet from a path with a #.
    const injected = name === 'Rspack'
    const project = createProject({ ...files, ...(injected && pageWithoutStylesheet) }, 'mon café')
    const options = { css: injected ? 'inject' : 'extract' }
    const page = await openBuilt(project, build(project, { options }))
    expect(await computedStyle(page, '.cafe', 'color')).toBe(GREEN)
  })

  test('does not hide a real App.alef.css', async () => {
    const project = createProject({
      'src/App.alef': styled('own', 'color: green'),
      'src/App.alef.css': '.neighbour { color: blue }',
    })
    const files = await cleanFiles(build(project))
    expect(files['main.css']).toContain('.own')
    expect(files['main.css']).not.toContain('.neighbour')
  })

  test('gives identical bytes in two folders', async () => {
    const [first, second] = [createProject(family, 'one'), createProject(family, 'another one')]
    const files = await cleanFiles(build(first, { sourceMap: true }))
    expect(Object.keys(files)).toEqual(expect.arrayContaining(['main.css', 'main.js.map']))
    expect(await cleanFiles(build(second, { sourceMap: true }))).toEqual(files)
    expect(Object.values(files).join()).not.toContain(first.root)
  })

  test('reports an error once, with its file, line, frame and code', async () => {
    const { errors } = await build(createProject({ 'src/App.alef': BROKEN }))
    expect(errors).toEqual([expect.stringMatching(/src\/App\.alef:3:\d+/)])
    expect(errors[0]).toContain('<p>oops</b>')
    expect(errors[0]).toContain('(syntax-error)')
    expect(errors[0]).not.toMatch(/core\/dist/)
  })

  test('reports a warning once, unless it is in ignoreWarnings', async () => {
    const project = createProject({ 'src/App.alef': UNUSED_SELECTOR })
    const { errors, warnings } = await build(project, { options: { ignoreWarnings: ['other'] } })
    expect(errors).toEqual([])
    expect(warnings).toEqual([expect.stringMatching(/src\/App\.alef:5:\d+/)])
    expect(warnings[0]).toContain('.unused { top: 0 }')
    expect(warnings[0]).toContain('(unused-selector)')
    await cleanFiles(build(project, { options: { ignoreWarnings: ['unused-selector'] } }))
  })
})

test('every bundler gives a file the same scope class', async () => {
  const project = createProject({ 'src/App.alef': styled('app', 'color: green') })
  const classes = new Set()
  for (const { build } of bundlers) {
    const files = await cleanFiles(build(project))
    classes.add(/\.a-\w+/.exec(files['main.css'])![0])
  }
  expect(classes.size).toBe(1)
})
