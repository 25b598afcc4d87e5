/** Converting any of an app's components changes nothing that the rest of the app can observe. */
import fc from 'fast-check'
import { describeInEngines, type Tab } from '../support/engines'
import { runs } from '../support/random'
import { filesOf } from './sources'
import { hydrateWith, lostElements, perform, rest, serveFrom, versionsFor } from './stage'
import { apps, steps } from './trees'

declare const $, $$, logged, session

jest.setTimeout(10 * 60_000)

/** Runs in the page. */
function observe() {
  const isWrapper = (node) => /^(span|template)$/.test(node.localName)
  const partsOf = (node) =>
    [...node.childNodes].flatMap((child) => (isWrapper(child) ? partsOf(child) : print(child)))
  function print(node) {
    if (node.nodeType === Node.COMMENT_NODE) return []
    if (node.nodeType === Node.TEXT_NODE) return node.data || []
    const { localName, dataset, value, checked } = node
    return `<${[localName, dataset.id, value, checked].join(' ')}>${partsOf(node).join('')}</>`
  }
  return {
    main: partsOf($('main')).join(''),
    // Portals are in the order of their arrival.
    aside: partsOf($('aside')).sort(),
    focus: (document.activeElement as HTMLElement).dataset.id,
    handlers: logged.splice(0),
    // StrictMode runs React's effects twice, and each library keeps its own order among siblings.
    effects: [...new Set(window['seen']?.splice(0))].sort(),
  }
}

async function take(tab: Tab, { action, target }) {
  if (action === 'session') return tab.click('#session')
  if (action === 'timer') return tab.evaluate(() => session.count())
  const selector = action === 'type' ? 'input[data-id], select' : '[data-id]'
  const point = await tab.evaluate(
    ([selector, target]) => {
      const all = $$(selector).sort((a, b) => a.dataset.id.localeCompare(b.dataset.id))
      const element = all[target % all.length]
      element?.scrollIntoView({ block: 'start' })
      const box = element?.getBoundingClientRect()
      return box && [box.x + (element.localName === 'div' ? 700 : 6), box.y + 6].map(Math.round)
    },
    [selector, target],
  )
  if (!point) return
  await tab.clickAt(point[0], point[1])
  if (action !== 'type') return
  await rest(tab)
  await tab.press('b')
}

async function record(tab: Tab, version: string, files, script, open = perform) {
  await open(tab, version, files)
  const seen = [await tab.evaluate(observe)]
  for (const step of script) {
    await take(tab, step)
    await rest(tab)
    seen.push(await tab.evaluate(observe))
  }
  return { seen, problems: await tab.takeProblems() }
}

/** React renders no portal on a server, and an app that Alef mounts is not React's to hydrate. */
function forServer(app) {
  const replace = (name, value) =>
    name === 'isPortal' || name === 'shell' ? undefined : value === 'popup' ? 'button' : value
  const withHandlers = (_, value) => (value?.kind === 'button' ? { handlers: [], ...value } : value)
  return JSON.parse(JSON.stringify(app, replace), withHandlers)
}

/** What the page is before its script, and once that has run. */
function hydrated(pages: string[]): typeof perform {
  return async (tab, version, files) => {
    await serveFrom(tab, version, files)
    pages.push((await tab.evaluate(observe)).main)
    await hydrateWith(tab, files)
    expect(await lostElements(tab)).toEqual([])
  }
}

describeInEngines((tab) => {
  const adopting = versionsFor(tab).filter((version) => parseInt(version) >= 18)
  test.each(adopting)('on React %s, it also has the same HTML, which is adopted', (version) =>
    fc.assert(
      fc.asyncProperty(apps.map(forServer), steps, async (app, script) => {
        const pages = []
        const before = await record(tab, version, filesOf(app, false), script, hydrated(pages))
        const after = await record(tab, version, filesOf(app, true), script, hydrated(pages))
        expect(pages[1]).toBe(pages[0])
        expect(after).toEqual(before)
      }),
      { ...runs(tab.engine === 'Chromium' ? 8 : 2), endOnFailure: true },
    ),
  )

  test.each(versionsFor(tab))('on React %s, a half-converted app acts as it did', (version) =>
    fc.assert(
      fc.asyncProperty(apps, steps, async (app, script) => {
        const before = await record(tab, version, filesOf(app, false), script)
        const after = await record(tab, version, filesOf(app, true), script)
        expect(after).toEqual(before)
      }),
      { ...runs(tab.engine === 'Chromium' ? 12 : 4), endOnFailure: true },
    ),
  )
})
