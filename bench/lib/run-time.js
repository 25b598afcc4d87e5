import { operations } from '../operations.js'
import { bundle, FRAMEWORKS } from './bundle.js'
import { rotated, summarise } from './statistics.js'

export const frameworksOf = (app) => (app === 'table' ? FRAMEWORKS : FRAMEWORKS.slice(1))

function sample(page, app, name, isCollected) {
  return page.evaluate(
    async (path) => (await import('/operations.js')).measure(...path),
    [app, name, isCollected],
  )
}

/** Times each operation of an app. Gives `{ operation: { framework: { script, total } } }`. */
export async function timeApp(browser, app, { rounds, warmUps, only, isCollected = true }) {
  const frameworks = frameworksOf(app)
  const pages = {}
  for (const name of frameworks) pages[name] = await browser.open(await bundle(app, name))

  const results = {}
  for (const [operation, { isSlow }] of Object.entries(operations[app])) {
    if (only && !only.test(operation)) continue
    const samples = Object.fromEntries(frameworks.map((name) => [name, []]))
    const scaled = (count) => (isSlow ? Math.ceil(count / 2) : count)
    for (let round = -scaled(warmUps); round < scaled(rounds); round++) {
      for (const name of rotated(frameworks, round + warmUps)) {
        const times = await sample(pages[name], app, operation, isCollected)
        if (round >= 0) samples[name].push(times)
      }
    }
    const summaryOf = (name) => ({
      script: summarise(samples[name].map(({ script }) => script)),
      total: summarise(samples[name].map(({ total }) => total)),
    })
    results[operation] = Object.fromEntries(frameworks.map((name) => [name, summaryOf(name)]))
  }
  for (const page of Object.values(pages)) await page.close()
  return results
}

/** The bytes of JS heap that a fresh page holds with 1,000 rows, and of those, what the rows added. */
export async function measureHeap(browser) {
  const results = {}
  for (const name of FRAMEWORKS) {
    const page = await browser.open(await bundle('table', name))
    const session = await page.context().newCDPSession(page)
    const used = async () => {
      for (let pass = 0; pass < 3; pass++) await session.send('HeapProfiler.collectGarbage')
      return (await session.send('Runtime.getHeapUsage')).usedSize
    }
    // Through the protocol, as Playwright's own helpers would add to the heap.
    const evaluate = async (expression) =>
      (await session.send('Runtime.evaluate', { expression })).result.value
    const empty = await used()
    await evaluate(`document.querySelector('#run').click()`)
    const count = await evaluate(`document.querySelector('tbody').childElementCount`)
    if (count !== 1000) throw new Error(`${name} shows ${count} rows`)
    const total = await used()
    results[name] = { total, rows: total - empty }
    await page.close()
  }
  return results
}
