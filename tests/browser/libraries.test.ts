/** Real libraries, used in the obvious way. Where that cannot work, a warning leads to the way that does. */
import fs from 'node:fs'
import path from 'node:path'
import type { Page } from 'playwright-core'
import { describeInBrowser, openUrl, serve } from '../support/browser'
import { createProject } from '../support/project'
import { buildWithWebpack } from '../support/webpack'

const folder = path.join(__dirname, 'libraries')

/** The page shows the case that its query names. */
const main = `
import { mount } from 'alef'
import(\`./\${location.search.slice(1)}.alef\`).then(({ default: Case }) => {
  window.mounted = mount(Case, document.getElementById('app'))
})
`

describeInBrowser.each(['development', 'production'])('in a %s build', (mode) => {
  let url: string
  let page: Page
  let problems: string[]

  beforeAll(async () => {
    const project = createProject({ 'src/main.js': main })
    fs.cpSync(folder, project.path('src'), { recursive: true })
    const output = { path: project.path('dist'), publicPath: '/dist/' }
    expect(await buildWithWebpack(project, { mode, output, devtool: false })).toMatchObject({
      errors: [],
      warnings: [],
    })
    project.write({ 'dist/main.css': '' })
    url = await serve(project.root)
  })

  async function open(name: string) {
    ;({ page, problems } = await openUrl(`${url}?${name}`))
    page.setDefaultTimeout(15_000)
    await page.waitForFunction('window.mounted')
  }

  const shows = (text: string) =>
    page
      .waitForFunction((wanted) => document.querySelector('output')?.textContent === wanted, text)
      .catch(async () => expect([await page.textContent('output'), ...problems]).toEqual([text]))

  /** Waits for longer than it takes to find a stale view. */
  async function takeProblems() {
    await page.waitForTimeout(400)
    return problems.splice(0).join('\n')
  }

  async function expectWarning(code: string, fix: string) {
    const said = await takeProblems()
    if (mode === 'production') return expect(said).not.toContain('Alef')
    expect(said).toContain(`Alef: ${code}`)
    expect(said).toContain(fix)
  }

  afterEach(async () => {
    const left = await takeProblems()
    await page.close()
    expect(left).toBe('')
  })

  test('CodeMirror keeps its editor while the text goes both ways', async () => {
    await open('codemirror')
    await page.click('.cm-content')
    await page.keyboard.type(' two')
    await shows('one two')
    await page.click('button')
    expect(await page.textContent('.cm-content')).toBe('reset')
    await page.evaluate('mounted.unmount()')
    expect(await page.locator('.cm-editor').count()).toBe(0)
  })

  test('TanStack Query loads each key', async () => {
    await open('query')
    await shows('user 1')
    await page.click('button')
    await shows('user 2')
  })

  test('TanStack Query can be subscribed to in an effect', async () => {
    await open('querySubscribed')
    await shows('user 1')
  })

  test('TanStack Table sorts, and shows a new row', async () => {
    await open('table')
    await shows('b;c;a;')
    await page.click('#sort')
    await shows('a;b;c;')
    await page.click('#add')
    await shows('a;aa;b;c;')
  })

  test('TanStack Table with a row that is pushed is pointed to a new array', async () => {
    await open('table')
    await page.click('#sort')
    await page.click('#push')
    await expectWarning('stale-library', '`rows = [...rows, row]`')
  })

  test('TanStack Virtual follows the scroll position', async () => {
    await open('virtual')
    await shows('0;1;2;')
    await page.hover('#scroller')
    await page.mouse.wheel(0, 2000)
    await shows('100;101;102;')
  })

  test('TanStack Virtual without an announcement is pointed to one', async () => {
    await open('virtualUnannounced')
    await expectWarning('stale-view', '`x = x`')
  })

  test('RxJS pushes values until the component is removed', async () => {
    await open('rxjs')
    await page.fill('input', 'hi')
    await shows('hi HI')
    expect(await page.evaluate('[window.ended, mounted.unmount(), window.ended]')).toEqual([
      undefined,
      undefined,
      true,
    ])
  })

  test('Zustand knows its own objects', async () => {
    await open('zustand')
    await page.click('button')
    await page.click('i')
    await shows('2;3;')
  })

  test('Redux Toolkit takes an object from state, and freezes it', async () => {
    await open('redux')
    for (const text of ['a', 'b']) {
      await page.fill('input', text)
      await page.click('button')
    }
    await page.click('i')
    await shows('a true;b false;')
  })

  test('idb-keyval keeps a snapshot', async () => {
    await open('keyval')
    await page.click('button')
    await page.waitForFunction('window.saved === 1')
    await page.reload()
    await shows('a')
  })

  test('idb-keyval without a snapshot is pointed to one', async () => {
    await open('keyvalUncopied')
    await expectWarning('view-not-cloned', '`snapshot(value)`')
  })

  test.each(['chart', 'chartRemade'])('Chart.js draws what is in state: %s', async (name) => {
    const bars = () =>
      page.evaluate(
        'chart.getDatasetMeta(0).data.map((bar, index) => chart.getDatasetMeta(0).controller.getParsed(index).y)',
      )
    await open(name)
    expect(await bars()).toEqual([1, 2])
    await page.click('#push')
    expect(await bars()).toEqual([1, 2, 3])
    await page.click('#replace')
    expect(await bars()).toEqual([4])
  })

  test('state goes to structuredClone, IndexedDB, history and postMessage as it is', async () => {
    await open('cloning')
    await page.click('button')
    await shows('clone a,b; stored a,b a,b; history a,b; port a,b')
  })

  test('the methods of sets and iterators, and an observer in a cleanup', async () => {
    await open('natives')
    await shows('true 1 2 atrue')
    await page.click('button')
    await shows('true 0 2 afalse')
  })
})
