import { execFileSync } from 'node:child_process'
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { WORK } from './bundle.js'
import { likeComponents } from './components.js'
import { rotated, summarise } from './statistics.js'

const extensions = { Svelte: 'svelte', Alef: 'alef' }
const webpack = fileURLToPath(new URL('webpack.js', import.meta.url))

function writeProject(name, count) {
  const folder = join(WORK, `build-${name}-${count}`)
  mkdirSync(folder)
  const lines = Array.from({ length: count }, (_, n) => {
    writeFileSync(join(folder, `Basket${n}.${extensions[name]}`), likeComponents(50, n * 2)[name])
    return `import Basket${n} from './Basket${n}.${extensions[name]}'\nconsole.log(Basket${n})`
  })
  writeFileSync(join(folder, 'index.js'), lines.join('\n'))
  return folder
}

/** Milliseconds for a build in a new process. Gives `{ count: { framework: summary } }`. */
export function timeBuilds({ builds, components }) {
  const results = {}
  for (const count of [components / 10, components]) {
    const folders = { Svelte: writeProject('Svelte', count), Alef: writeProject('Alef', count) }
    const times = { Svelte: [], Alef: [] }
    for (let round = 0; round < builds; round++) {
      for (const name of rotated(Object.keys(folders), round)) {
        const start = performance.now()
        execFileSync(process.execPath, [webpack, name], { cwd: folders[name], stdio: 'inherit' })
        times[name].push(performance.now() - start)
        const css = readFileSync(join(folders[name], 'dist/main.css'), 'utf8')
        if (!css.includes(`.basket${count * 2 - 1}`)) throw new Error(`${name} lost some CSS`)
      }
    }
    results[count] = { Svelte: summarise(times.Svelte), Alef: summarise(times.Alef) }
  }
  return results
}
