import { readFileSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { cpus } from 'node:os'
import { fileURLToPath } from 'node:url'
import { parseArgs } from 'node:util'
import { format, resolveConfig } from 'prettier'
import { launch } from './lib/browser.js'
import { timeBuilds } from './lib/build-time.js'
import { copyApps } from './lib/bundle.js'
import { chart } from './lib/chart.js'
import { timeClasses } from './lib/classes.js'
import { timeCompilers } from './lib/compile-time.js'
import { report } from './lib/report.js'
import { measureHeap, timeApp } from './lib/run-time.js'
import { measureServer } from './lib/server.js'
import { measureSizes } from './lib/size.js'
import { operations } from './operations.js'

const { values: flags, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    quick: { type: 'boolean' },
    write: { type: 'boolean' },
    json: { type: 'boolean' },
    only: { type: 'string' },
    rounds: { type: 'string' },
  },
})

const effort = flags.quick
  ? { rounds: 1, warmUps: 0, builds: 1, components: 10, renders: 2 }
  : { rounds: Number(flags.rounds ?? 20), warmUps: 6, builds: 9, components: 500, renders: 200 }
effort.only = flags.only && new RegExp(flags.only)

let browser
const getBrowser = async () => (browser ??= await launch())

const parts = {
  table: async () => timeApp(await getBrowser(), 'table', effort),
  uncollected: async () => timeApp(await getBrowser(), 'table', { ...effort, isCollected: false }),
  async workloads() {
    const results = {}
    for (const [app, named] of Object.entries(operations)) {
      if (app === 'table' || !Object.keys(named).some((name) => effort.only?.test(name) ?? true))
        continue
      Object.assign(results, await timeApp(await getBrowser(), app, effort))
    }
    return results
  },
  classes: async () => timeClasses(await getBrowser(), effort),
  heap: async () => measureHeap(await getBrowser()),
  size: measureSizes,
  server: () => measureServer(getBrowser, effort),
  compile: () => timeCompilers(effort),
  build: () => timeBuilds(effort),
}

function describeSetting() {
  const version = (name) => createRequire(import.meta.url)(`${name}/package.json`).version
  const software = [
    `Solid ${version('solid-js')}`,
    `Svelte ${version('svelte')}`,
    `Vue ${version('vue')}`,
    `webpack ${version('webpack')}`,
  ]
  if (browser) software.push(`Chromium ${browser.version}`)
  const hardware = `${cpus().length} cores of ${cpus()[0].model.trim()}`
  return `Measured with ${software.join(', ')} and Node ${process.versions.node}, on ${hardware}, in ${effort.rounds} rounds.`
}

async function writeDocs(results) {
  const filepath = fileURLToPath(new URL('../docs/performance.md', import.meta.url))
  const before = readFileSync(filepath, 'utf8')
  const { server, setting, ...others } = results
  let page = before.replace(
    /(?<=\n## On a server\n)[^]*?(?=\n## )/,
    () => `\n${report({ server, setting })}`,
  )
  if (!isServerAlone)
    page = page.replace(/(?<=\n## Figures\n)[^]*/, () => `\n${report({ ...others, setting })}`)
  writeFileSync(filepath, await format(page, { ...(await resolveConfig(filepath)), filepath }))
  if (isServerAlone) return
  writeFileSync(new URL('../docs/performance.svg', import.meta.url), chart(results.table))
}

const unknown = positionals.find((name) => !(name in parts))
if (unknown)
  throw new Error(`There is no part "${unknown}". Choose from: ${Object.keys(parts).join(', ')}`)
// The server's figures are compared only with each other.
const isServerAlone = positionals.join() === 'server'
if (flags.write && ((positionals.length > 0 && !isServerAlone) || flags.quick || flags.only)) {
  throw new Error(
    '--write takes a whole run, or `server` alone, since only figures from one run can be compared',
  )
}

copyApps()
const results = {}
try {
  for (const name of positionals.length > 0 ? positionals : Object.keys(parts)) {
    console.error(`Measuring: ${name}`)
    results[name] = await parts[name]()
  }
} finally {
  await browser?.close()
}
results.setting = describeSetting()
console.log(flags.json ? JSON.stringify(results) : report(results))
if (flags.write) await writeDocs(results)
