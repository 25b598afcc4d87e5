import { chromium } from './chromium'
import { firefox } from './firefox'
import { Tab } from './tab'
import { webkit } from './webkit'

export type { Tab }

/** The Jest project says which. */
const engines = [chromium, firefox, webkit].filter(({ name }) =>
  globalThis.ALEF_ENGINES.includes(name),
)

/** Defines tests once for each engine. One that this machine lacks is left out, except in CI. */
export function describeInEngines(define: (tab: Tab) => void) {
  for (const { name, missing, start } of engines) {
    const isSkipped = missing && process.env.CI !== 'true'
    if (isSkipped) {
      const { testPath } = expect.getState()
      process.stderr.write(`\n!!! ${name} TESTS SKIPPED in ${testPath}\n!!! ${missing}\n\n`)
    }

    ;(isSkipped ? describe.skip : describe)(`in ${name}`, () => {
      const tab = new Tab(name)

      beforeAll(async () => {
        if (missing) throw new Error(missing)
        await tab.attach(await start())
      })
      afterAll(() => tab.close())

      define(tab)
    })
  }
}
