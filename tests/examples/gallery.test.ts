import fs from 'node:fs'
import type { Locator, Page } from 'playwright-core'
import { computedStyle, describeInBrowser, openFolder } from '../support/browser'
import { run } from '../support/command'
import type { Project } from '../support/project'
import { copyExample } from './example'

describeInBrowser('the gallery', () => {
  let project: Project
  let page: Page
  let demo: Locator
  let problems: string[]

  const press = (name: string) => demo.getByRole('button', { name }).first().click()
  const texts = (selector: string) => demo.locator(selector).allTextContents()

  async function visit(title: string) {
    await page.locator('nav').getByRole('link', { name: title, exact: true }).click()
    await page.getByRole('heading', { level: 1, name: title, exact: true }).waitFor()
    await demo.locator('> *').first().waitFor()
  }

  beforeAll(async () => {
    project = copyExample('rollup')
    // Rollup starts each warning with this mark.
    expect(await run(project.root, 'npm', 'run', 'build')).not.toContain('(!)')
    ;({ page, problems } = await openFolder(project.root))
    demo = page.getByRole('region', { name: 'Demo' })
  })

  afterEach(() => expect(problems.splice(0)).toEqual([]))

  test('links every page, loads it as a chunk of its own, and shows its source', async () => {
    const shown = []
    await page.waitForSelector('nav a')
    for (const title of await page.locator('nav a').allTextContents()) {
      await visit(title)
      const source = page.getByRole('region', { name: 'Source' })
      const file = await source.locator('[aria-pressed=true]').textContent()
      expect(await source.locator('pre').textContent()).toBe(
        project.read(`src/pages/${file}`).trim(),
      )
      expect(fs.readdirSync(project.path('dist')).join()).toContain(file.replace('.alef', '-'))
      shown.push(file)
    }
    expect(shown.sort()).toEqual(fs.readdirSync(project.path('src/pages')).sort())
  })

  test('State', async () => {
    await visit('State')
    await press('Count')
    await press('Add a pear')
    expect(await texts('output')).toEqual(['Clicked 1 time', 'apple, pear'])
    await press('Empty')
    expect(await texts('output')).toContain('The basket is empty')
  })

  test('Memos', async () => {
    await visit('Memos')
    await demo.getByLabel('Bill').fill('100')
    await demo.getByLabel('Table').fill('5')
    expect(await texts('output')).toEqual(['€115.00 in all, €23.00 each'])
  })

  test('Effects', async () => {
    await visit('Effects')
    await press('Start')
    await demo.locator('output', { hasNotText: /^0\.0/ }).waitFor()
    await press('Stop')
    await press('Reset')
    await page.waitForTimeout(200)
    expect(await texts('output')).toEqual(['0.0 s'])
  })

  test('Conditions', async () => {
    await visit('Conditions')
    await press('Sign in')
    await demo.getByLabel('Temperature').fill('110')
    expect(await texts('output, p')).toEqual(['Signed in as guest', 'At 110 °C water is steam.'])
    await press('Sign out')
    await demo.getByLabel('Temperature').fill('-5')
    expect(await texts('output, p')).toEqual(['At -5 °C water is ice.'])
  })

  test('Lists', async () => {
    await visit('Lists')
    await demo.getByLabel('Note on Mars').fill('red')
    await press('Sort by size')
    await press('Remove')
    expect(await texts('strong')).toEqual(['1. Mars', '2. Venus', '3. Earth'])
    expect(await demo.locator('input').first().inputValue()).toBe('red')
  })

  test('Attributes', async () => {
    await visit('Attributes')
    await press('Finish')
    expect(await demo.locator('.arc').getAttribute('stroke-dasharray')).toBe('100 100')
    expect(await computedStyle(page, '.arc', 'stroke')).toBe('rgb(46, 139, 87)')
    expect(await computedStyle(page, 'svg text', 'font-size')).toBe('24px')
    expect(await demo.getByRole('button').isDisabled()).toBe(true)
  })

  test('Events', async () => {
    await visit('Events')
    await demo.locator('.pad').click({ position: { x: 40, y: 80 } })
    await demo.locator('.pad').click({ position: { x: 140, y: 80 } })
    await press('Dot')
    expect(await demo.getByRole('button').count()).toBe(1)
    await page.keyboard.press('q')
    expect(await texts('kbd')).toEqual(['KeyQ'])
  })

  test('Forms', async () => {
    await visit('Forms')
    await demo.getByLabel('Drink').selectOption('cocoa')
    await demo.getByLabel('large').check()
    await demo.getByLabel('With milk').check()
    await demo.getByLabel('Voucher').pressSequentially('4a2b')
    expect(await demo.getByLabel('Voucher').inputValue()).toBe('42')
    expect(await texts('output')).toEqual([
      '{"drink":"cocoa","size":"large","milk":true,"voucher":"42"}',
    ])
  })

  test('Scoped styles', async () => {
    await visit('Scoped styles')
    const borders = await demo
      .locator('p')
      .evaluateAll((all) => all.map((p) => getComputedStyle(p).borderLeftWidth))
    expect(borders).toEqual(['0px', '4px'])
  })

  test('Live theme', async () => {
    await visit('Live theme')
    const card = (property: string) => computedStyle(page, '.plans article:first-child', property)
    await demo.getByLabel('One column below').fill('200')
    await demo.getByLabel('Hue').fill('0')
    await demo.getByLabel('Corners').fill('30')
    await demo.getByLabel('Dark').check()
    expect(await card('background-color')).toBe('rgb(73, 18, 18)')
    expect(await card('border-radius')).toBe('30px')
    expect(await card('flex-basis')).toBe('0%')
    await demo.getByLabel('One column below').fill('900')
    expect(await card('flex-basis')).toBe('100%')
  })

  test('Props', async () => {
    await visit('Props')
    await press('8 of 10')
    expect(await texts('output')).toEqual(['4 / 5', '8 / 10'])
    expect(await texts('[title] output')).toEqual(['8 / 10'])
  })

  test('Slots', async () => {
    await visit('Slots')
    await press('Like')
    expect(await texts('h2')).toEqual(['Every slot filled', 'Untitled'])
    expect(await texts('p')).toEqual([expect.stringContaining('Likes: 1'), 'Nothing here yet.'])
    expect(await texts('footer')).toEqual(['LikeReset', ''])
  })

  test('Function children', async () => {
    await visit('Function children')
    await press('Next')
    await press('Next')
    expect(await texts('p, output')).toEqual(['tet, yod', '9–10 of 10'])
  })

  test('Inline components', async () => {
    await visit('Inline components')
    await press('src')
    expect(await texts('li:not(:has(button))')).toEqual(['main.css', 'index.html'])
  })

  test('Dynamic tags', async () => {
    await visit('Dynamic tags')
    expect(await demo.locator('svg rect:visible').count()).toBe(6)
    await press('Line')
    expect(await demo.locator('svg :is(rect, polyline):visible').count()).toBe(1)
    await demo.getByLabel('Scratchpad').fill('draft')
    await press('Start again')
    expect(await demo.getByLabel('Scratchpad').inputValue()).toBe('')
  })

  test('Reuse functions', async () => {
    await visit('Reuse functions')
    await demo.getByRole('textbox').fill('alef')
    await demo.locator('output', { hasText: 'alef' }).waitFor()
    await page.setViewportSize({ width: 1100, height: 700 })
    expect(await demo.getByText('1100').textContent()).toBe('The window is 1100 × 700.')
  })

  test('Context', async () => {
    await visit('Context')
    await demo.getByLabel('Locale').selectOption('de-DE')
    await demo.getByLabel('Currency').selectOption('GBP')
    expect(await texts('strong')).toEqual(['$1,234.00', '1.234,00\xa0£', '1.234\xa0¥'])
  })

  test('Portal', async () => {
    await visit('Portal')
    await press('Save')
    expect(await page.textContent('body > aside')).toContain('Saved version 1')
    expect(await computedStyle(page, 'body > aside', 'position')).toBe('fixed')
    await visit('State')
    expect(await page.locator('aside').count()).toBe(0)
  })

  test('Lazy loading', async () => {
    await visit('Lazy loading')
    await demo.getByText('Ganymede').waitFor()
    await demo.getByLabel('Wrong address').check()
    await press('Mars')
    expect(await texts('[role=status], dt')).toEqual(['Loading the moons of Mars…'])
    expect(await demo.getByRole('alert').textContent()).toContain('The server answered 404.')
    expect(problems.splice(0)).toEqual([expect.stringContaining('404')])
    await demo.getByLabel('Wrong address').uncheck()
    await press('Retry')
    await demo.getByText('Phobos').waitFor()
  })

  test('Transitions', async () => {
    await visit('Transitions')
    await press('Remove')
    await press('Add')
    await press('Reverse')
    await page.waitForFunction(() => !document.getAnimations().length)
    expect(await texts('strong')).toEqual(['Card 3', 'Card 2', 'Card 4'])
  })

  test('Shared state', async () => {
    await visit('Shared state')
    await press('Figs')
    await press('Figs')
    await visit('State')
    await visit('Shared state')
    await press('Bread')
    expect(await texts('.box > *')).toEqual(['2 × Figs', '1 × Bread', 'Total €11'])
  })
})
