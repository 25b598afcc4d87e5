/** The manual's Card.alef, and what every host that is built on webpack has to do with it. */
import type { Page } from 'playwright-core'
import { BLUE, GREEN, SVG } from '../bundlers/components'
import { computedStyle } from '../support/browser'
import type { Command } from '../support/command'
import { recipes, type Host } from './host'

export const recipe = recipes('docs/webpack-hosts.md')

/** With references in its CSS, which each host resolves by rules of its own. */
const CARD = recipe['src/Card.alef'].replace(
  '$style: `',
  `$&
  @import './theme.css';
  section { background-image: url(./dot.svg) }`,
)

export const cardFiles = {
  'src/Card.alef': CARD,
  'src/theme.css': 'button { letter-spacing: 3px }',
  'src/dot.svg': SVG,
}

export const shows = (page: Page, text: string) => page.getByText(text, { exact: true }).waitFor()

const headingTurns = (page: Page, color: string) =>
  page.waitForFunction((wanted) => {
    const heading = document.querySelector('section h2')
    return heading && getComputedStyle(heading).color === wanted
  }, color)

/** The page has one new Card, and a `<h2 id="outside">` that its styles must not reach. */
export async function expectWorkingCard(page: Page) {
  await shows(page, '0 likes')
  await headingTurns(page, GREEN)
  expect(await computedStyle(page, '#outside', 'color')).not.toBe(GREEN)
  expect(await computedStyle(page, 'section > button', 'letter-spacing')).toBe('3px')

  const [, image] = /url\("(.*)"\)/.exec(await computedStyle(page, 'section', 'background-image'))!
  expect(await page.evaluate(async (url) => (await fetch(url)).text(), image)).toBe(SVG)

  await page.click('section > button')
  await shows(page, '1 likes')
}

/** Edits a Card that has been clicked once. Its count shows that the page never reloads. */
export async function expectHotReload(host: Host, server: Command, page: Page) {
  const save = (source: string) => host.write({ 'src/Card.alef': source })
  const counting = (word: string) => CARD.replace('} likes', `} ${word}`)

  save(counting('stars'))
  await shows(page, '1 stars')

  save(counting('stars').replace('green', 'blue'))
  await headingTurns(page, BLUE)
  await shows(page, '1 stars')

  const update = page.waitForResponse(/hot-update\.js$/, { timeout: 3000 }).catch(() => {})
  server.output = ''
  save(`${CARD}\nlet = (`)
  await server.waitForOutput(/src\/Card\.alef:\d+:\d+: /)
  // Some hosts apply the broken version, and some hold it back.
  await update
  save(counting('votes'))
  await shows(page, '1 votes')
  await headingTurns(page, GREEN)

  save(CARD)
  await shows(page, '1 likes')
}
