import type { Page } from 'playwright-core'
import { computedStyle, describeInBrowser, openFolder, openUrl } from '../support/browser'
import { run } from '../support/command'
import type { Project } from '../support/project'
import { copyExample, edit, startDevServer } from './example'

describeInBrowser('the half-migrated shop', () => {
  let project: Project
  let url: string
  let page: Page
  let problems: string[]

  const card = (name: string) => page.locator('article', { hasText: name })
  const buy = (name: string) => card(name).getByLabel('More').click()
  const texts = (selector: string) => page.locator(selector).allTextContents()

  beforeAll(async () => {
    project = copyExample('migration')
    url = await startDevServer(project)
  })

  beforeEach(async () => {
    ;({ page, problems } = await openUrl(url))
    await card('Basil').getByLabel('More').waitFor()
  })

  afterEach(async () => {
    await page.close()
    expect(problems).toEqual([])
  })

  test('one store drives both libraries', async () => {
    await buy('Basil')
    await buy('Basil')
    expect(await texts('output.chosen')).toEqual(['2 in the basket'])
    expect(await texts('aside p')).toEqual(['2 × Basil €4.00', 'Total €4.00'])
    await page.getByText('Empty the basket').click()
    expect(await texts('output')).toEqual(Array(4).fill('0 in the basket'))
    expect(await card('Basil').getByLabel('Fewer').isDisabled()).toBe(true)
  })

  test("React's context reaches React components and children inside Alef", async () => {
    await page.getByLabel('Currency').selectOption('USD')
    expect(await texts('section strong')).toEqual(['$3.75', '$2.50', '$5.00', '$6.25', '$25.00'])
  })

  test("an Alef field edits React's state, and keeps its caret", async () => {
    await page.getByPlaceholder('Search').pressSequentially('sr')
    expect(await texts('section > p.muted')).toEqual(['No seeds match “sr”.'])
    await page.keyboard.press('ArrowLeft')
    await page.keyboard.type('unflowe')
    expect(await page.getByPlaceholder('Search').inputValue()).toBe('sunflower')
    expect(await texts('h3')).toEqual(['Sunflower'])
  })

  test('React components move with their Alef rows', async () => {
    await buy('Tomato')
    await page.getByLabel('Cheapest first').check()
    expect(await texts('article header')).toEqual([
      'Basil€2.00',
      'Tomato€3.00',
      'Sunflower€4.00',
      'Lavender€5.00',
    ])
    await buy('Tomato')
    expect(await card('Tomato').locator('output').textContent()).toBe('2 in the basket')
  })

  test('global CSS, CSS Modules and scoped CSS work side by side', async () => {
    await buy('Basil')
    expect(await computedStyle(page, 'section', 'border-top-left-radius')).toBe('12px')
    expect(await computedStyle(page, 'aside', 'display')).toBe('grid')
    expect(await computedStyle(page, '.chosen', 'font-weight')).toBe('700')
    expect(await computedStyle(page, 'section h2', 'flex-grow')).toBe('1')
    expect(await computedStyle(page, 'aside h2', 'flex-grow')).toBe('0')
  })

  test('an edit to an Alef component keeps the state of both libraries', async () => {
    await buy('Basil')
    await page.getByLabel('Cheapest first').check()
    await page.getByLabel('Currency').selectOption('USD')
    edit(project, 'src/alef/Catalogue.alef', '<h2>Catalogue</h2>', '<h2>Seeds</h2>')
    await page.getByRole('heading', { name: 'Seeds' }).waitFor()
    expect(await page.locator('article').first().textContent()).toMatch(
      /^Basil\$2\.50.*1 in the basket/,
    )
  })

  test('the production build works too', async () => {
    expect(await run(project.root, 'npm', 'run', 'build')).toContain('compiled successfully')
    await page.close()
    ;({ page, problems } = await openFolder(project.path('dist')))
    await buy('Lavender')
    expect(await texts('output.chosen, aside p')).toEqual([
      '1 in the basket',
      '1 × Lavender €5.00',
      'Total €5.00',
    ])
  })
})
