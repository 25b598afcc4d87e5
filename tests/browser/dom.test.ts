import fs from 'node:fs'
import path from 'node:path'
import type { Page } from 'playwright-core'
import { describeInBrowser, openUrl, serve } from '../support/browser'
import { describeInEngines } from '../support/engines'
import { createProject } from '../support/project'
import { buildWithRollup } from '../support/rollup'

const folder = path.join(__dirname, 'dom')
const names = fs.readdirSync(folder).map((file) => path.basename(file, '.alef'))

/** In the page, `show(name, props, target)` replaces `mounted` with an instance of that case. */
const main = `
import { mount, tick } from 'alef'
${names.map((name) => `import * as ${name} from './${name}.alef'`).join('\n')}

const cases = { ${names.join(', ')} }

function show(name, props, target = document.getElementById('app')) {
  window.mounted?.unmount()
  window.mounted = mount(cases[name].default, target, props)
}

Object.assign(window, { show, tick, store: store.store })
`

declare const mounted, show, store, tick

let url: string

beforeAll(async () => {
  const project = createProject({ 'src/main.js': main })
  fs.cpSync(folder, project.path('src'), { recursive: true })
  expect(await buildWithRollup(project)).toMatchObject({ errors: [], warnings: [] })
  project.write({ 'dist/main.css': '' })
  url = await serve(project.root)
})

describeInEngines((page) => {
  beforeEach(() => page.open(url))
  afterEach(async () => expect(await page.takeProblems()).toEqual([]))

  const read = (selector: string, name: string) =>
    page.evaluateAll(selector, ([one], name) => one[name], name)

  const open = (name: string, props = {}) =>
    page.evaluate(([name, props]) => show(name, props), [name, props])

  const focused = () =>
    page.evaluate(() => {
      const { id, value, selectionStart } = document.activeElement as HTMLInputElement
      return { id, value, caret: selectionStart }
    })

  async function placeCaret(id: string, caret: number) {
    await page.evaluateAll(
      `#${id}`,
      ([input], caret) => {
        input.focus()
        input.setSelectionRange(caret, caret)
      },
      caret,
    )
  }

  describe.each([
    ['with', () => {}],
    ['without', () => delete Element.prototype['moveBefore']],
  ])('%s moveBefore', (_, prepare) => {
    test('a row keeps its focus and caret wherever it moves', async () => {
      await page.evaluate(prepare)
      await open('rows', { ids: [...'abcd'] })
      await placeCaret('a', 2)
      for (const ids of ['bcda', 'abcd', 'dbca', 'acbd', 'xdcaby', 'a']) {
        await page.evaluate((ids) => mounted.update({ ids }), [...ids])
        expect(await page.evaluateAll('input', (all) => all.map(({ id }) => id).join(''))).toBe(ids)
        expect(await focused()).toEqual({ id: 'a', value: 'text', caret: 2 })
      }
    })
  })

  describe('a controlled input', () => {
    beforeEach(() => open('controls'))

    test('keeps the caret while the user types in the middle', async () => {
      await placeCaret('text', 1)
      await page.type('bc')
      expect(await focused()).toEqual({ id: 'text', value: 'abcd', caret: 3 })
      expect(await read('output', 'textContent')).toMatch(/^abcd /)
    })

    test('keeps the caret when the handler changes the case', async () => {
      await placeCaret('upper', 1)
      await page.type('bc')
      expect(await focused()).toEqual({ id: 'upper', value: 'ABCD', caret: 3 })
    })

    test('drops what the handler refuses, and keeps the caret', async () => {
      await placeCaret('digits', 1)
      await page.type('x3y4')
      expect(await focused()).toEqual({ id: 'digits', value: '1342', caret: 3 })
    })

    test('lets a number be typed through forms that mean the same', async () => {
      await page.focus('#amount')
      await page.evaluateAll('#amount', ([input]) => input.select())
      await page.type('1.05')
      expect(await read('#amount', 'value')).toBe('1.05')
    })

    test('is not reset before a handler on an ancestor has seen the edit', async () => {
      await page.focus('#late')
      await page.type('ab')
      expect(await read('#late', 'value')).toBe('ab')
    })

    test('follows real clicks and keys, unless they are refused', async () => {
      await page.click('#on')
      await page.click('#never')
      await page.focus('#size')
      await page.press('ArrowDown')
      await page.press('ArrowDown')
      expect([await read('#on', 'checked'), await read('#never', 'checked')]).toEqual([true, false])
      expect(await read('#size', 'value')).toBe('m')
      expect(await read('output', 'textContent')).toMatch(/ true m$/)
    })
  })

  test('a focused input may be removed while its blur handler writes state', async () => {
    await open('editor')
    await page.press('Escape')
    await page.click('button')
    expect(await page.evaluate(() => document.activeElement.localName)).toBe('input')
    await page.click('output')
    expect(await page.count('button')).toBe(1)
  })

  describe('a real click reaches its handlers', () => {
    test("but not past another library's stopPropagation", async () => {
      await open('clicks')
      await page.click('button')
      await page.evaluateAll('p', ([p]) =>
        p.addEventListener('click', (event) => event.stopPropagation()),
      )
      await page.click('button')
      expect(await read('output', 'textContent')).toBe('button,main,button')
    })

    test.each(['open', 'closed'] as const)('in a shadow root that is %s', async (mode) => {
      const { x, y } = await page.evaluate((mode) => {
        const root = (window['root'] = document.getElementById('app').attachShadow({ mode }))
        show('clicks', {}, root)
        return root.querySelector('button').getBoundingClientRect().toJSON()
      }, mode)
      await page.clickAt(x + 5, y + 5)
      expect(await page.evaluate(() => window['root'].querySelector('output').value)).toBe(
        'button,main',
      )
    })

    test('in an iframe', async () => {
      await clickInFrame('clicks', 'button')
      expect(
        await page.evaluate(() => frames[0].document.querySelector('output').textContent),
      ).toBe('button,main')
    })
  })

  async function clickInFrame(name: string, selector: string) {
    const { x, y } = await page.evaluate(
      async ([name, selector]) => {
        const frame = Object.assign(document.createElement('iframe'), {
          width: 700,
          srcdoc: '<!doctype html>',
        })
        await new Promise((loaded) => (document.body.appendChild(frame).onload = loaded))
        show(name, {}, frame.contentDocument.body)
        const [outer, inner] = [frame, frame.contentDocument.querySelector(selector)].map((one) =>
          one.getBoundingClientRect(),
        )
        return { x: outer.x + inner.x, y: outer.y + inner.y }
      },
      [name, selector],
    )
    await page.clickAt(x + 8, y + 8)
  }

  test('typing is controlled in an iframe too', async () => {
    await clickInFrame('controls', '#digits')
    await page.evaluate(() => frames[0].document.activeElement['select']())
    await page.type('3x4y')
    expect(await page.evaluate(() => frames[0].document.querySelector('#digits')['value'])).toBe(
      '34',
    )
  })

  test('a snapshot and the original data can both be cloned', async () => {
    const copies = await page.evaluate(() => {
      const original = { rows: [{ id: 1 }] }
      let copies
      show('copies', { original, report: (given) => (copies = given) })
      document.querySelector('button').click()
      return [...copies, structuredClone(original)]
    })
    expect(copies).toEqual(Array(2).fill({ rows: [{ id: 1 }, { id: 2, twin: { id: 1 } }] }))
  })
})

describeInBrowser('with what only Chromium lets a test do', () => {
  let page: Page
  let problems: string[]

  beforeEach(async () => void ({ page, problems } = await openUrl(url)))
  afterEach(() => expect(problems).toEqual([]))

  test('a controlled input leaves an IME composition alone, and takes its result', async () => {
    const session = await page.context().newCDPSession(page)
    const compose = (text: string) =>
      session.send('Input.imeSetComposition', {
        text,
        selectionStart: text.length,
        selectionEnd: text.length,
      })
    await page.evaluate(() => show('controls'))
    await page.focus('#upper')
    await page.keyboard.press('End')
    await compose('n')
    await compose('ni')
    expect(await page.inputValue('#upper')).toBe('ADni')
    await session.send('Input.insertText', { text: '你a' })
    await page.waitForFunction(() => document.querySelector('#upper')['value'] === 'AD你A')
  })

  describe('against a long-lived store, garbage collection frees', () => {
    /** How many of the weak references that `scenario` returns it made, and how many survive. */
    async function survivors(scenario: () => Promise<WeakRef<object>[]>) {
      const references = await page.evaluateHandle(scenario)
      await page.requestGC()
      await page.requestGC()
      return references.evaluate((all) => [all.length, all.filter((one) => one.deref()).length])
    }

    test('every instance and node of 1,000 mounts', async () => {
      const counts = await survivors(async () => {
        const references = []
        for (let round = 0; round < 1000; round++) {
          show('subscriber', { watch: (object) => void references.push(new WeakRef(object)) })
          store.selected = round % 3
          if (round % 2) await tick()
        }
        show('rows', { ids: [] })
        return references
      })
      expect(counts).toEqual([8000, 0])
    })

    test('the rows that left a list that is still shown', async () => {
      const counts = await survivors(async () => {
        const references = []
        const watch = (node) => void (node.localName === 'li' && references.push(new WeakRef(node)))
        show('subscriber', { watch })
        for (let id = 3; id < 103; id++) {
          store.rows.shift()
          store.rows.push({ id })
          await tick()
        }
        return references
      })
      expect(counts).toEqual([204, 4])
    })
  })
})
