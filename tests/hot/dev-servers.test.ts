import type { Page } from 'playwright-core'
import { describeInBrowser, testInBrowser } from '../support/browser'
import {
  startDevServer,
  viteDevServer,
  webpackDevServer,
  type Served,
} from '../support/dev-servers'
import { createProject, type Project } from '../support/project'

const COUNTER = `let count = 0

<button onClick={() => count++}>first {count}</button>
`

const STYLE = '$style: `button { color: rgb(0, 128, 0) }`\n'

/** Each app has a folder of its own, so that the edits of one test reach no other. */
const apps = {
  view: { 'App.alef': COUNTER + STYLE },
  css: { 'App.alef': `$: window.runs = (window.runs ?? 0) + 1\n${COUNTER}${STYLE}` },
  unstyled: { 'App.alef': COUNTER },
  family: {
    'App.alef': "import Child from './Child.alef'\n<h1>parent</h1>\n<Child />\n<input />",
    'Child.alef': COUNTER,
  },
  helper: {
    'App.alef': `import { label } from './label.js'\n${COUNTER.replace('first', '{label}')}`,
    'label.js': "export const label = 'first'",
  },
  store: {
    'App.alef': `import { cart, label } from './cart.alef'
<button onClick={() => cart.items.push(1)}>{label} {cart.items.length}</button>`,
    'cart.alef': "export const cart = { items: [] }\nexport const label = 'first'",
  },
  exports: {
    'App.alef': "import Child, { title } from './Child.alef'\n<h1>{title}</h1>\n<Child />",
    'Child.alef': `export const title = 'old title'\n${COUNTER}`,
  },
  syntax: { 'App.alef': COUNTER + STYLE },
  quick: { 'App.alef': COUNTER },
  throws: { 'App.alef': COUNTER },
  meanwhile: {
    'App.alef': "import Middle from './Middle.alef'\n<Middle />",
    'Middle.alef': "import Child from './Child.alef'\n<h1>parent</h1>\n<Child />",
    'Child.alef': COUNTER,
  },
  lazy: {
    'App.alef': `const { label } = await import('./label.js')\n${COUNTER.replace('first', '{label}')}`,
    'label.js': "export const label = 'first'",
  },
  cycle: {
    'App.alef': "import { a } from './a.alef'\n<p>{a()}</p>",
    'a.alef': "import { b } from './b.alef'\nexport const a = () => 'first ' + b(false)",
    'b.alef': "import { a } from './a.alef'\nexport const b = (again) => again ? a() : 'b'",
  },
  stillborn: { 'App.alef': `missing()\n${COUNTER}` },
}

const names = Object.keys(apps)

const files = {
  'src/main.js': `import { mount } from 'alef'
    ${names.map((name) => `import ${name}_ from './${name}/App.alef'`).join('\n')}
    const apps = { ${names.map((name) => `${name}: ${name}_`)} }
    mount(apps[location.search.slice(1)], document.querySelector('#app'))`,
  ...Object.fromEntries(
    Object.entries(apps).flatMap(([app, own]) =>
      Object.entries(own).map(([name, text]) => [`src/${app}/${name}`, text]),
    ),
  ),
}

const shows = (page: Page, text: string) => page.waitForSelector(`#app :text-is("${text}")`)

const hasColor = (page: Page, color: string) =>
  page.waitForFunction(
    (wanted) => getComputedStyle(document.querySelector('button')!).color === wanted,
    color,
  )

describeInBrowser.each([
  webpackDevServer('extract'),
  webpackDevServer('style-loader'),
  webpackDevServer('inject'),
  viteDevServer('extract'),
  viteDevServer('inject'),
])('$name', (server) => {
  let project: Project
  let served: Served
  let open: Page

  beforeAll(async () => {
    project = createProject({ ...server.files, ...files })
    served = await startDevServer(server, project)
  })
  afterEach(() => open.close())
  afterAll(() => served.command.stop())

  async function visit(app: keyof typeof apps) {
    const { page, problems } = await served.open(`?${app}`)
    open = page
    function edit(name: string, from: string, to: string) {
      const file = `src/${app}/${name}`
      expect(project.read(file)).toContain(from)
      project.write({ [file]: project.read(file).replace(from, to) })
    }
    return { page, problems, edit }
  }

  /** The app after two clicks. Only a page that was never reloaded can still show "2". */
  async function use(app: keyof typeof apps) {
    const visited = await visit(app)
    await visited.page.click('button', { clickCount: 2 })
    await shows(visited.page, 'first 2')
    return visited
  }

  test('an edit keeps state, until its initialiser changes', async () => {
    const { page, problems, edit } = await use('view')
    edit('App.alef', 'first', 'second')
    await shows(page, 'second 2')
    await page.click('button')
    await shows(page, 'second 3')
    edit('App.alef', 'count = 0', 'count = 10')
    await shows(page, 'second 10')
    await hasColor(page, 'rgb(0, 128, 0)')
    expect(await page.locator('button').count()).toBe(1)
    expect(problems).toEqual([])
  })

  test('an edit of the CSS alone remounts nothing', async () => {
    const { page, problems, edit } = await use('css')
    const button = (await page.$('button'))!
    edit('App.alef', 'color: rgb(0, 128, 0)', '\n  margin: 0;\n  color: rgb(0, 0, 255)\n')
    await hasColor(page, 'rgb(0, 0, 255)')
    // Updates apply in order, so the code of the first has run when the second shows.
    edit('App.alef', '0, 0, 255', '255, 0, 0')
    await hasColor(page, 'rgb(255, 0, 0)')
    expect(await button.evaluate((node) => node.isConnected)).toBe(true)
    expect(await page.evaluate('runs')).toBe(1)
    expect(problems).toEqual([])
  })

  test('a style block can be added and deleted, and remounts nothing', async () => {
    const { page, problems, edit } = await use('unstyled')
    const button = (await page.$('button'))!
    edit('App.alef', '</button>\n', `</button>\n${STYLE}`)
    await hasColor(page, 'rgb(0, 128, 0)')
    edit('App.alef', STYLE, '')
    await hasColor(page, 'rgb(0, 0, 0)')
    expect(await button.evaluate((node) => node.isConnected)).toBe(true)
    expect(problems).toEqual([])
  })

  test("a child's edit leaves its parent alone, and a parent's keeps the child's state", async () => {
    const { page, problems, edit } = await use('family')
    await page.fill('input', 'typed')
    edit('Child.alef', 'first', 'second')
    await shows(page, 'second 2')
    expect(await page.inputValue('input')).toBe('typed')
    edit('App.alef', 'parent', 'edited')
    await shows(page, 'edited')
    expect(await page.innerText('#app')).toMatch(/^edited\s+second 2\s*$/)
    expect(problems).toEqual([])
  })

  test('an edit of an ordinary module reaches the components that import it', async () => {
    const { page, problems, edit } = await use('helper')
    edit('label.js', 'first', 'second')
    await shows(page, 'second 2')
    expect(problems).toEqual([])
  })

  test("a module's state outlives edits of its importers", async () => {
    const { page, problems, edit } = await use('store')
    edit('App.alef', '{label} ', '{label}: ')
    await shows(page, 'first: 2')
    edit('cart.alef', 'first', 'second')
    await shows(page, 'second: 2')
    expect(problems).toEqual([])
  })

  test("an edit of a component's other exports reaches their importers", async () => {
    const { page, problems, edit } = await use('exports')
    edit('Child.alef', 'old title', 'new title')
    await shows(page, 'new title')
    await shows(page, 'first 2')
    expect(problems).toEqual([])
  })

  test('after a syntax error, the next good save recovers', async () => {
    const { page, edit } = await use('syntax')
    // Vite reloads the page if the first update that it gets is the one that ends an error.
    edit('App.alef', 'first', 'second')
    await shows(page, 'second 2')
    edit('App.alef', '</button>', '</buton>')
    await page.waitForSelector(server.overlay, { state: 'attached' })
    edit('App.alef', 'second {count}</buton>', 'third {count}</button>')
    await shows(page, 'third 2')
    await page.waitForSelector(server.overlay, { state: 'detached' })
    await hasColor(page, 'rgb(0, 128, 0)')
    edit('App.alef', 'third', 'fourth')
    await shows(page, 'fourth 2')
  })

  test.each([
    ['the component', 'missing()\n', 'second'],
    ['the module', 'export const value = missing()\n', 'third'],
  ])('after %s throws, the next good save recovers', async (_, fault, label) => {
    const { page, problems, edit } = await visit('throws')
    await page.click('button', { clickCount: 2 })
    edit('App.alef', 'let count', `${fault}let count`)
    await until(() => problems.join().includes('missing is not defined'))
    edit('App.alef', `${fault}let count`, 'let count')
    edit('App.alef', '{count}', `${label} {count}`)
    await page.waitForSelector(`#app :text-matches("${label} 2$")`)
  })

  test('the later of two quick saves is the one that shows', async () => {
    const { page, problems, edit } = await use('quick')
    let shown = 'first'
    for (const gap of [0, 3, 10, 20, 30, 40, 50]) {
      edit('App.alef', shown, 'unformatted')
      await new Promise((resolve) => setTimeout(resolve, gap))
      edit('App.alef', 'unformatted', (shown = `after${gap}`))
      await shows(page, `${shown} 2`)
    }
    expect(problems).toEqual([])
  })

  test('an importer that was saved while a file was broken is updated with the fix', async () => {
    const { page, edit } = await use('meanwhile')
    edit('Child.alef', 'first', 'second')
    await shows(page, 'second 2')
    edit('Child.alef', '</button>', '</buton>')
    await page.waitForSelector(server.overlay, { state: 'attached' })
    const { length } = served.command.output
    edit('Middle.alef', 'parent', 'edited')
    await until(() => /compiled|Middle\.alef/.test(served.command.output.slice(length)))
    edit('Child.alef', 'second {count}</buton>', 'third {count}</button>')
    await shows(page, 'edited')
    await shows(page, 'third 2')
  })

  test('an edit of a module that is imported lazily reaches the component', async () => {
    const { page, edit } = await use('lazy')
    edit('label.js', 'first', 'second')
    await shows(page, 'second 2')
  })

  test('an edit among modules that import each other comes to an end', async () => {
    const { page, edit } = await visit('cycle')
    await shows(page, 'first b')
    edit('a.alef', 'first', 'second')
    await shows(page, 'second b')
    edit('b.alef', "'b'", "'c'")
    await shows(page, 'second c')
  })

  test('an app that threw as it started comes up with the next good save', async () => {
    const { page, problems, edit } = await visit('stillborn')
    await until(() => problems.join().includes('missing is not defined'))
    edit('App.alef', 'missing()', '')
    await shows(page, 'first 0')
  })
})

testInBrowser('under webpack, an app of one component recovers from a syntax error', async () => {
  const server = webpackDevServer('extract')
  const project = createProject({ ...server.files, 'src/App.alef': COUNTER })
  const { page } = await (await startDevServer(server, project)).open()
  await shows(page, 'first 0')
  project.write({ 'src/App.alef': `${COUNTER}let = (` })
  await page.waitForSelector(server.overlay, { state: 'attached' })
  project.write({ 'src/App.alef': COUNTER.replace('first', 'second') })
  await shows(page, 'second 0')
  await page.click('button')
  project.write({ 'src/App.alef': COUNTER.replace('first', 'third') })
  await shows(page, 'third 1')
})

async function until(condition: () => boolean) {
  for (let waited = 0; waited < 60_000 && !condition(); waited += 50) {
    await new Promise((resolve) => setTimeout(resolve, 50))
  }
  expect(condition()).toBe(true)
}
