/** Converting any of an app's components changes nothing that the rest of the app can observe. */
import fc from 'fast-check'
import { describeInEngines, type Tab } from '../support/engines'
import { runs } from '../support/random'
import { filesOf } from './sources'
import { perform, rest, versionsFor } from './stage'
import { apps, steps } from './trees'

declare const $, $$, logged, session

jest.setTimeout(10 * 60_000)

/** Runs in the page. */
function observe() {
  const isWrapper = (node) => node.localName === 'span'
  const partsOf = (node) =>
    [...node.childNodes].flatMap((child) => (isWrapper(child) ? partsOf(child) : print(child)))
  function print(node) {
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

async function record(tab: Tab, version: string, files, script) {
  await perform(tab, version, files)
  const seen = [await tab.evaluate(observe)]
  for (const step of script) {
    await take(tab, step)
    await rest(tab)
    seen.push(await tab.evaluate(observe))
  }
  return { seen, problems: await tab.takeProblems() }
}

describeInEngines((tab) => {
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
