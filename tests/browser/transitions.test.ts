import fs from 'node:fs'
import path from 'node:path'
import { serve } from '../support/browser'
import { describeInEngines } from '../support/engines'
import { createProject } from '../support/project'
import { buildWithRollup } from '../support/rollup'

const folder = path.join(__dirname, 'transitions')
const names = fs.readdirSync(folder).map((file) => path.basename(file, '.alef'))

/** Animations are paused as they start and then set to a time, so no test depends on the clock. */
const main = `
import { mount, tick } from 'alef'
${names.map((name) => `import ${name} from './${name}.alef'`).join('\n')}

const cases = { ${names.join(', ')} }
const nextTask = () => new Promise((resolve) => setTimeout(resolve))
let app

window.stage = {
  show(name, props) {
    app = mount(cases[name], document.getElementById('app'), props)
  },
  async update(props, isPaused) {
    app.update(props)
    await tick()
    if (isPaused) for (const animation of document.getAnimations()) animation.pause()
  },
  seek(share) {
    for (const animation of document.getAnimations()) {
      animation.currentTime = share * animation.effect.getComputedTiming().duration
    }
  },
  async end(method) {
    for (const animation of document.getAnimations()) animation[method]()
    await nextTask()
    for (const animation of document.getAnimations()) animation.pause()
  },
  unmount: () => app.unmount(),
}
`

declare const stage

describeInEngines((page) => {
  const testWithMedia = page.engine === 'Chromium' ? test : test.skip

  beforeAll(async () => {
    const project = createProject({ 'src/main.js': main })
    fs.cpSync(folder, project.path('src'), { recursive: true })
    expect(await buildWithRollup(project)).toMatchObject({ errors: [], warnings: [] })
    await page.open(await serve(project.root))
  })

  afterEach(async () => {
    await page.evaluate(() => stage.unmount())
    await page.reduceMotion(false)
    expect(await page.evaluateAll('#app', ([app]) => app.childNodes.length)).toBe(0)
    expect(await page.takeProblems()).toEqual([])
  })

  const call = (method: string, ...values) =>
    page.evaluate(([method, values]) => stage[method](...values), [method, values] as const)
  const show = (name: string, props = {}) => call('show', name, props)
  const update = (props) => call('update', props, true)
  const seek = (share: number) => call('seek', share)
  const finish = () => call('end', 'finish')
  const count = (selector = '#box') => page.count(selector)

  const boxOf = (selector: string) =>
    page.evaluateAll(selector, ([one]) => one.getBoundingClientRect().toJSON())

  /** Not by `:focus`, which matches nothing once Tab has left the page. */
  const focusIn = (selector: string) =>
    page.evaluateAll(
      `${selector} *`,
      (all) => all.filter((one) => one === document.activeElement).length,
    )

  const timings = () =>
    page.evaluate(() => document.getAnimations().map(({ effect }) => effect!.getTiming()))

  /** What the presets change. `after` is where the content below the box starts. */
  const look = () =>
    page.evaluateAll('#box', ([box]) => {
      const { x, y, width, height } = box.getBoundingClientRect()
      const after = document.querySelector('footer')!.getBoundingClientRect().y
      const measures = {
        opacity: Number(getComputedStyle(box).opacity),
        x,
        y,
        width,
        height,
        after,
      }
      return Object.fromEntries(
        Object.entries(measures).map(([name, value]) => [name, Math.round(value * 100) / 100]),
      )
    })

  /** How far each row is below the top of the list, as it is drawn. */
  const tops = () =>
    page.evaluateAll('ul', ([list]) => {
      const topOf = (element: Element) => element.getBoundingClientRect().y
      const rows = [...list.children]
      return Object.fromEntries(rows.map((row) => [row.id, Math.round(topOf(row) - topOf(list))]))
    })

  const own = { opacity: 0.8, x: 38, y: 10, width: 120, height: 80, after: 100 }

  describe.each([
    ['fade', { opacity: 0.4 }],
    ['scale', { opacity: 0.4, x: 44, y: 14, width: 108, height: 72 }],
    ['fly', { opacity: 0.4, y: 22 }],
    ['slide', { y: 8, height: 40, after: 53 }],
  ])('%s', (preset, change) => {
    const halfWay = { ...own, ...change }
    const props = { preset, duration: 100_000, timing: 'linear' }

    test("enters to the element's own look and leaves from it", async () => {
      await show('toggle', props)
      await update({ shown: true })
      await seek(0.5)
      expect(await look()).toEqual(halfWay)
      await finish()
      expect([await look(), await timings()]).toEqual([own, []])

      await update({ shown: false })
      await seek(0)
      expect(await look()).toEqual(own)
      await seek(0.5)
      expect(await look()).toEqual(halfWay)
      await finish()
      expect(await count()).toBe(0)
    })

    test('turns round from where it is, in both directions', async () => {
      await show('toggle', props)
      await update({ shown: true })
      await seek(0.5)
      for (const shown of [false, true]) {
        await update({ shown })
        await seek(0)
        expect([await look(), await timings()]).toEqual([halfWay, [expect.anything()]])
      }
      await finish()
      expect(await look()).toEqual(own)
    })

    testWithMedia('does not animate for a user who prefers reduced motion', async () => {
      await page.reduceMotion(true)
      await show('toggle', props)
      await update({ shown: true })
      expect([await look(), await timings()]).toEqual([own, []])
      await update({ shown: false })
      expect(await count()).toBe(0)
    })
  })

  test.each([
    [{}, { duration: 300, easing: 'ease' }],
    [
      { duration: 600, timing: 'easeInOut' },
      { duration: 600, easing: 'ease-in-out' },
    ],
    [
      { duration: '450', timing: 'ease-out' },
      { duration: 450, easing: 'ease-out' },
    ],
    [{ timing: 'cubic-bezier(0.1, 0, 1, 1)' }, { easing: 'cubic-bezier(0.1, 0, 1, 1)' }],
    [{ timing: 'steps(4, jumpBoth)' }, { easing: 'steps(4, jump-both)' }],
  ])('a preset with %j is timed as %j', async (props, timing) => {
    await show('toggle', { preset: 'fade', ...props })
    await update({ shown: true })
    expect(await timings()).toMatchObject([timing])
  })

  test('a timing that is none is reported, and the node still goes', async () => {
    await show('toggle', { preset: 'fade', shown: true, timing: 'bouncy' })
    // The message is the browser's own.
    const reason = page.engine === 'WebKit' ? 'TypeError' : 'bouncy'
    await update({ shown: false })
    expect([await count(), await page.takeProblems()]).toEqual([
      0,
      [expect.stringContaining(reason)],
    ])
  })

  test.each([
    [false, 0],
    [true, 1],
  ])('the first render with appear=%s starts %i animations', async (appear, expected) => {
    await show('toggle', { preset: 'fade', shown: true, appear, duration: 100_000 })
    expect(await timings()).toHaveLength(expected)
  })

  test('a burst of toggles in real time ends with the right nodes, never two', async () => {
    await show('toggle', { preset: 'slide', duration: 60 })
    const most = await page.evaluate(async () => {
      let most = 0
      for (let index = 0; index < 21; index++) {
        await stage.update({ shown: index % 2 === 0 })
        most = Math.max(most, document.querySelectorAll('#box').length)
        await new Promise((resolve) => setTimeout(resolve, (index * 13) % 80))
      }
      return most
    })
    await page.until(() => page.evaluate(() => !document.getAnimations().length))
    expect([most, await look()]).toEqual([1, own])
    await call('update', { shown: false })
    await page.until(async () => (await count()) === 0)
  })

  describe('a leaving node with a function of the user', () => {
    describe.each(['finish', 'cancel'])('stays until its own animations %s', (method) => {
      test.each(['keyframes', 'transition', 'animate', 'promise'])('%s', async (how) => {
        await show('custom', { how })
        await boxOf('#box')
        await update({ shown: false })
        expect([await count(), await timings()]).toEqual([1, [expect.anything()]])
        await call('end', method)
        expect(await count()).toBe(0)
      })
    })

    test.each(['endless', 'deep'])('does not wait for an animation that is %s', async (how) => {
      await show('custom', { how })
      await update({ shown: false })
      expect(await count()).toBe(0)
    })

    test('takes neither clicks nor focus', async () => {
      await show('custom', { how: 'animate' })
      await page.focus('input')
      const link = await boxOf('a')
      await update({ shown: false })
      await page.until(() => page.evaluate(() => document.activeElement === document.body))
      await page.clickAt(link.x + 5, link.y + 5)
      await page.press('Tab')
      expect([
        await page.evaluate(() => location.href.includes('#')),
        await focusIn('#box'),
      ]).toEqual([false, 0])
    })
  })

  describe('move', () => {
    test('glides reordered rows, which keep their focus, and leaves the others alone', async () => {
      await show('rows', { names: 'abc', move: true })
      await page.click('#a input')
      await update({ names: 'cba' })
      await seek(0.25)
      expect([await tops(), (await timings()).length]).toEqual([{ a: 20, b: 40, c: 60 }, 2])
      await finish()
      expect([await tops(), await focusIn('#a')]).toEqual([{ c: 0, b: 40, a: 80 }, 1])
    })

    test('changes course without a jump', async () => {
      await show('rows', { names: 'abc', move: true })
      await update({ names: 'cba' })
      await seek(0.25)
      await update({ names: 'bac' })
      expect(await tops()).toEqual({ a: 20, b: 40, c: 60 })
      await finish()
      expect(await tops()).toEqual({ b: 0, a: 40, c: 80 })
    })

    test('makes room for a new row, and closes the gap once a row has left', async () => {
      await show('rows', { names: 'bc', move: true })
      await update({ names: 'abc' })
      await seek(0.5)
      expect(await tops()).toEqual({ a: 0, b: 20, c: 60 })
      await finish()
      await update({ names: 'ac' })
      expect(await tops()).toEqual({ a: 0, b: 40, c: 80 })
      await finish()
      await seek(0.5)
      expect(await tops()).toEqual({ a: 0, c: 60 })
    })

    test('glides a row that is put back elsewhere from where it was leaving', async () => {
      await show('rows', { names: 'abc', move: true })
      await update({ names: 'bc' })
      await update({ names: 'bca' })
      await seek(0.5)
      expect([await tops(), await count('li')]).toEqual([{ b: 20, c: 60, a: 40 }, 3])
    })

    test('does not take a shift of the whole list for a move', async () => {
      await show('rows', { names: 'abc', move: true })
      await update({ names: 'acb', gap: 200 })
      expect([await tops(), (await timings()).length]).toEqual([{ a: 0, b: 40, c: 80 }, 2])
    })

    testWithMedia.each([
      ['without the attribute', false, null],
      ['under reduced motion', true, 'reduce' as const],
    ])('does nothing %s', async (_, move, reducedMotion) => {
      await page.reduceMotion(!!reducedMotion)
      await show('rows', { names: 'ab', move })
      await update({ names: 'ba' })
      expect([await tops(), await timings()]).toEqual([{ b: 0, a: 40 }, []])
    })
  })
})
