import { once } from 'node:events'
import { readFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { chromium } from 'playwright-core'
import { findChromium, NO_BROWSER } from '../../scripts/chromium.cjs'

/** Isolation is what gives `performance.now()` steps of 5 µs instead of 100. */
const headers = {
  'cross-origin-opener-policy': 'same-origin',
  'cross-origin-embedder-policy': 'require-corp',
}

/** Starts Chromium and a server. Each page gets a context, and so a heap, of its own. */
export async function launch() {
  const executablePath = findChromium()
  if (!executablePath) throw new Error(NO_BROWSER)
  const files = new Map()
  for (const name of ['operations.js', 'apps/graph.js']) {
    files.set(`/${name}`, readFileSync(new URL(`../${name}`, import.meta.url)))
  }
  const server = createServer(({ url }, response) => {
    const type = url.endsWith('.js') ? 'text/javascript' : 'text/html'
    response.writeHead(200, { ...headers, 'content-type': type }).end(files.get(url))
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  const args = ['--disable-gpu', '--disable-quic', '--js-flags=--expose-gc']
  const browser = await chromium.launch({ executablePath, args })

  return {
    version: browser.version(),

    async open({ script, css, body = '' }) {
      const name = `/${files.size}`
      files.set(`${name}.js`, script)
      files.set(
        name,
        `<!doctype html><style>${css}</style><script type="module" src="${name}.js"></script><body>${body}`,
      )
      const page = await browser.newPage()
      await page.goto(`http://127.0.0.1:${server.address().port}${name}`)
      return page
    },

    async close() {
      await browser.close()
      server.close()
    },
  }
}
