import { copyFileSync } from 'node:fs'
import { join } from 'node:path'
import { bundle, WORK } from './bundle.js'
import { rotated, summarise } from './statistics.js'

/** Milliseconds for classes that are in no state. Gives `{ work: { plain, Alef } }`. */
export async function timeClasses(browser, { rounds, warmUps }) {
  const folder = join(WORK, 'classes')
  copyFileSync(join(folder, 'work.js'), join(folder, 'work.alef'))
  const pages = {}
  for (const [name, file] of Object.entries({ plain: 'work.js', Alef: 'work.alef' })) {
    const entry = `import { work } from './${file}'; window.work = work()`
    pages[name] = await browser.open(await bundle('classes', name, { entry }))
  }

  const results = {}
  for (const work of await pages.plain.evaluate('Object.keys(work)')) {
    const times = { plain: [], Alef: [] }
    const answers = new Set()
    for (let round = 0; round < warmUps + rounds; round++) {
      for (const name of rotated(Object.keys(pages), round)) {
        const [answer, time] = await pages[name].evaluate((key) => {
          const start = performance.now()
          return [window.work[key](), performance.now() - start]
        }, work)
        answers.add(answer)
        if (round >= warmUps) times[name].push(time)
      }
    }
    if (answers.size !== 1) throw new Error(`"${work}" gave ${[...answers].join(' and ')}`)
    results[work] = { plain: summarise(times.plain), Alef: summarise(times.Alef) }
  }
  for (const page of Object.values(pages)) await page.close()
  return results
}
