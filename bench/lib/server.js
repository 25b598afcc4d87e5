import { deepEqual } from 'node:assert/strict'
import { once } from 'node:events'
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { Worker } from 'node:worker_threads'
import { brotliCompressSync } from 'node:zlib'
import { parseFragment } from 'parse5'
import { bundle, WORK } from './bundle.js'
import { rotated, summarise } from './statistics.js'

const alef = (file) => ({
  server: `import { render } from 'alef/server'; import App from './${file}'
    export const page = (shop) => render(App, { shop }).then(({ head, html }) => head + html)`,
  browser: `import { hydrate } from 'alef'; import App from './${file}'
    const start = (target, shop) => hydrate(App, target, { shop })`,
})

const entries = {
  'by hand': { server: `export { page } from './by-hand.js'` },
  Solid: {
    server: `import { createComponent, generateHydrationScript, renderToString } from 'solid-js/web'
      import App from './App.jsx'
      export const page = (shop) =>
        generateHydrationScript() + renderToString(() => createComponent(App, { shop }))`,
    browser: `import { createComponent, hydrate } from 'solid-js/web'; import App from './App.jsx'
      const start = (target, shop) => hydrate(() => createComponent(App, { shop }), target)`,
  },
  Svelte: {
    server: `import { render } from 'svelte/server'; import App from './App.svelte'
      export function page(shop) {
        const { head, body } = render(App, { props: { shop } })
        return head + body
      }`,
    browser: `import { hydrate } from 'svelte'; import App from './App.svelte'
      const start = (target, shop) => hydrate(App, { target, props: { shop } })`,
  },
  Alef: alef('App.alef'),
  'Alef, data in state': alef('InState.alef'),
}

/** The elements, attributes and text below a node, without markers and the space between tags. */
function outline({ childNodes }) {
  const parts = ['']
  for (const node of childNodes) {
    if (node.nodeName === '#text') parts[parts.length - 1] += node.value
    if (!node.tagName || node.tagName === 'script') continue
    const attributes = node.attrs
      .filter(({ name }) => name !== 'data-hk')
      .map(({ name, value }) => `${name}=${value.trim().replace(/ +/g, ' ')}`)
    parts.push([node.tagName, attributes.sort(), outline(node)], '')
  }
  return parts.map((part) => part.trim?.() ?? part)
}

async function startThread(name) {
  const entry = `${entries[name].server}\nexport { loadShop } from './shop.js'`
  const { script } = await bundle('shop', name, { entry, isMinified: false, side: 'server' })
  const file = join(WORK, 'shop', `${name}.server.js`)
  writeFileSync(file, script)
  const workerData = pathToFileURL(file).href
  return new Worker(new URL('render-thread.js', import.meta.url), { workerData })
}

/** Takes `sample(name)` of each in turn. Gives `{ name: summary }`. */
async function takeTurns(names, { rounds, warmUps }, sample) {
  const times = Object.fromEntries(names.map((name) => [name, []]))
  for (let round = 0; round < warmUps + rounds; round++) {
    for (const name of rotated(names, round)) {
      const time = await sample(name)
      if (round >= warmUps) times[name].push(time)
    }
  }
  return Object.fromEntries(names.map((name) => [name, summarise(times[name])]))
}

async function timeRenders(effort) {
  const threads = {}
  const pages = {}
  try {
    for (const name of Object.keys(entries)) threads[name] = await startThread(name)
    const times = await takeTurns(Object.keys(threads), effort, async (name) => {
      threads[name].postMessage(effort.renders)
      const [{ time, ...page }] = await once(threads[name], 'message')
      pages[name] = page
      return time
    })
    return { times, pages }
  } finally {
    for (const thread of Object.values(threads)) await thread.terminate()
  }
}

/** Runs in the page. */
async function hydrateAndCheck() {
  const target = document.querySelector('#app')
  const elements = () => [...target.querySelectorAll(':not(script)')]
  const settle = async () => {
    for (let turn = 0; turn < 10; turn++) await null
  }
  const served = elements()
  const text = target.innerText
  const shop = window.loadShop()
  window.gc()

  const start = performance.now()
  window.start(target, shop)
  await settle()
  const time = performance.now() - start

  const now = elements()
  const isAdopted = now.length === served.length && now.every((node, at) => node === served[at])
  if (!isAdopted || target.innerText !== text) throw new Error('The HTML was not adopted')
  const order = [...target.querySelectorAll('.more:enabled')].at(-1).parentNode
  for (const button of order.children) button.click()
  await settle()
  if (target.querySelector('output').textContent !== '2') throw new Error('The page does not work')
  return time
}

async function timeHydration(browser, pages, { rounds, warmUps }) {
  const apps = {}
  for (const [name, { browser: source }] of Object.entries(entries)) {
    if (!source) continue
    const entry = `${source}\nimport { loadShop } from './shop.js'; Object.assign(window, { start, loadShop })`
    const app = await bundle('shop', name, { entry, side: 'hydrating' })
    apps[name] = { ...app, body: `<div id="app">${pages[name].html}</div>` }
  }
  // Each page is new, so only the browser itself can warm up.
  return takeTurns(Object.keys(apps), { rounds, warmUps: Math.min(warmUps, 1) }, async (name) => {
    const page = await browser.open(apps[name])
    const time = await page.evaluate(hydrateAndCheck).catch((cause) => {
      throw new Error(`${name} failed to hydrate`, { cause })
    })
    await page.close()
    return time
  })
}

/** Gives `{ framework: { render, bytes, compressed, hydrate } }`, with times in milliseconds. */
export async function measureServer(getBrowser, effort) {
  const { times, pages } = await timeRenders(effort)
  const expected = outline(parseFragment(pages['by hand'].html))
  for (const [name, { html }] of Object.entries(pages))
    deepEqual({ [name]: outline(parseFragment(html)) }, { [name]: expected })

  const isHydrated = effort.only?.test('hydrate') ?? true
  const hydration = isHydrated ? await timeHydration(await getBrowser(), pages, effort) : {}
  const figures = Object.entries(pages).map(([name, { html, bytes }]) => [
    name,
    {
      render: times[name],
      bytes,
      compressed: brotliCompressSync(html).length,
      hydrate: hydration[name],
    },
  ])
  return Object.fromEntries(figures)
}
