import type { Page } from 'playwright-core'
import { computedStyle, describeInBrowser, openUrl, serve } from '../support/browser'
import { run } from '../support/command'
import { copyExample, edit, startDevServer } from './example'

let page: Page
let problems: string[]

const titles = () => page.locator('.todo-list label').allTextContents()
const row = (title: string) => page.locator('.todo-list li', { hasText: title })

async function add(...newTitles: string[]) {
  for (const title of newTitles) {
    await page.fill('.new-todo', title)
    await page.press('.new-todo', 'Enter')
  }
}

async function rename(title: string, text: string) {
  await row(title).locator('label').dblclick()
  await page.fill('.edit', text)
}

async function choose(filter: string) {
  await page.getByRole('link', { name: filter }).click()
  await page.locator('.filters .selected', { hasText: filter }).waitFor()
}

afterEach(async () => {
  await page.close()
  expect(problems).toEqual([])
})

describeInBrowser('the production build', () => {
  let url: string

  beforeAll(async () => {
    const project = copyExample('webpack')
    expect(await run(project.root, 'npm', 'run', 'build')).toContain('compiled successfully')
    url = await serve(project.path('dist'))
  })

  beforeEach(async () => {
    ;({ page, problems } = await openUrl(url))
  })

  test('starts with only the field, focused and styled', async () => {
    await page.waitForSelector('.new-todo:focus')
    expect(await page.locator('.main, .footer').count()).toBe(0)
    expect(await computedStyle(page, 'h1', 'color')).toBe('rgb(184, 63, 69)')
  })

  test('adds trimmed titles as text, and ignores blank ones', async () => {
    await add('  Milk ', '   ', '<b>Eggs</b>')
    expect(await titles()).toEqual(['Milk', '<b>Eggs</b>'])
    expect(await page.inputValue('.new-todo')).toBe('')
    expect(await page.textContent('.todo-count')).toBe('2 items left')
  })

  test('completes one or all, and clears them', async () => {
    await add('Milk', 'Eggs')
    expect(await page.locator('.clear-completed').count()).toBe(0)
    await row('Milk').locator('.toggle').check()
    expect(await page.textContent('.todo-count')).toBe('1 item left')
    expect(await page.isChecked('.toggle-all')).toBe(false)

    await page.click('[for=toggle-all]')
    expect(await page.locator('li.completed .toggle:checked').count()).toBe(2)
    await page.click('[for=toggle-all]')
    expect(await page.locator('li.completed, .toggle:checked').count()).toBe(0)

    await row('Eggs').locator('.toggle').check()
    await page.click('.clear-completed')
    expect(await titles()).toEqual(['Milk'])
  })

  test('deletes with the pointer or the keyboard', async () => {
    await add('Milk', 'Eggs')
    await row('Eggs').hover()
    await row('Eggs').locator('.destroy').click()
    expect(await titles()).toEqual(['Milk'])
    await row('Milk').locator('.toggle').focus()
    await page.keyboard.press('Tab')
    await page.keyboard.press('Enter')
    expect(await page.locator('.main').count()).toBe(0)
  })

  test('saves an edit on Enter or blur, drops it on Escape, and deletes when it is blank', async () => {
    await add('Milk', 'Eggs')
    await row('Milk').locator('label').dblclick()
    expect(await page.inputValue('li.editing .edit:focus')).toBe('Milk')
    await page.fill('.edit', ' Cream ')
    await page.keyboard.press('Enter')
    await rename('Eggs', 'Flour')
    await page.click('.new-todo')
    await rename('Flour', 'Sugar')
    await page.keyboard.press('Escape')
    expect(await titles()).toEqual(['Cream', 'Flour'])

    await rename('Cream', ' ')
    await page.keyboard.press('Enter')
    expect(await titles()).toEqual(['Flour'])
    expect(await page.locator('.editing').count()).toBe(0)
  })

  test('filters by route, and follows the back button', async () => {
    await add('Milk', 'Eggs')
    await choose('Completed')
    expect(await page.textContent('.empty')).toBe('Nothing is completed.')
    expect(await computedStyle(page, '.empty', 'font-style')).toBe('italic')
    await choose('Active')
    await row('Milk').locator('.toggle').click()
    expect(await titles()).toEqual(['Eggs'])
    await page.goBack()
    await row('Milk').waitFor()
    expect(await titles()).toEqual(['Milk'])
  })

  test('keeps the list and the route over a reload', async () => {
    await add('Milk', 'Eggs')
    await row('Milk').locator('.toggle').check()
    await choose('Active')
    await page.reload()
    await add('Flour')
    expect(await titles()).toEqual(['Eggs', 'Flour'])
    await choose('All')
    expect(await titles()).toEqual(['Milk', 'Eggs', 'Flour'])
  })

  test('follows another tab', async () => {
    const [other] = await Promise.all([page.waitForEvent('popup'), page.evaluate('void open("/")')])
    await add('Milk')
    expect(await other.textContent('.todo-list label')).toBe('Milk')
  })

  test('starts when the storage holds something else', async () => {
    await page.evaluate(() => localStorage.setItem('todos-alef', '{"broken'))
    await page.reload()
    await add('Milk')
    expect(await titles()).toEqual(['Milk'])
    expect(problems.splice(0)).toEqual([expect.stringContaining('could not be read')])
  })
})

describeInBrowser('npm start', () => {
  test('applies edits to views and styles, and keeps what was typed', async () => {
    const project = copyExample('webpack')
    ;({ page, problems } = await openUrl(await startDevServer(project)))
    await add('Milk')
    await choose('Completed')
    await page.fill('.new-todo', 'Half a thou')

    edit(project, 'src/Header.alef', '<h1>todos</h1>', '<h1>chores</h1>')
    await page.getByRole('heading', { name: 'chores' }).waitFor()
    expect(await page.inputValue('.new-todo')).toBe('Half a thou')

    edit(project, 'src/App.alef', 'font-size: 16px', 'font-size: 30px')
    await page.waitForFunction(
      () => getComputedStyle(document.querySelector('.empty')).fontSize === '30px',
    )
    expect(await page.inputValue('.new-todo')).toBe('Half a thou')
  })
})
