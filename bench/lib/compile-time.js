import { compile as compileAlef } from 'alef-core'
import { compile as compileSvelte } from 'svelte/compiler'
import { likeComponents, styledComponents } from './components.js'
import { rotated, summarise } from './statistics.js'

/** Both give code, CSS and a source map for each. */
const compilers = {
  Svelte: (source) => compileSvelte(source, { filename: 'Basket.svelte', runes: true }).js.map,
  Alef: (source) => compileAlef(source, { filename: 'Basket.alef' }).map,
}

const tasks = [
  ...[50, 500, 5000].map((lines) => [lines, lines, likeComponents]),
  ...[500, 5000].map((lines) => [`${lines} styled`, lines, styledComponents]),
]

/** Milliseconds for one warm compile. Gives `{ task: { framework: summary } }`. */
export function timeCompilers({ rounds, warmUps }) {
  const results = {}
  for (const [task, lines, write] of tasks) {
    const sources = write(lines)
    const times = { Svelte: [], Alef: [] }
    // Short files are compiled more often, so that each size gets about the same time.
    const scaled = (count) => Math.ceil((count * 500) / lines)
    for (let round = 0; round < scaled(warmUps * 4) + scaled(rounds * 2); round++) {
      for (const name of rotated(Object.keys(compilers), round)) {
        const start = performance.now()
        const { mappings } = compilers[name](sources[name])
        if (round >= scaled(warmUps * 4)) times[name].push(performance.now() - start)
        if (!mappings) throw new Error(`${name} gave no source map`)
      }
    }
    results[task] = { Svelte: summarise(times.Svelte), Alef: summarise(times.Alef) }
  }
  return results
}
