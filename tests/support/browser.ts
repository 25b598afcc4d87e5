import { once } from 'node:events'
import fs from 'node:fs'
import http from 'node:http'
import type { AddressInfo } from 'node:net'
import path from 'node:path'
import { chromium, type Browser, type Page } from 'playwright-core'
import { findChromium, NO_BROWSER } from '../../scripts/chromium.cjs'

const TIMEOUT = 60_000

const CONTENT_TYPES: Record<string, string> = {
  '.css': 'text/css; charset=utf-8',
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.json': 'application/json',
  '.mjs': 'text/javascript; charset=utf-8',
  '.svg': 'image/svg+xml',
}

const executablePath = findChromium()
const skipped = !executablePath && process.env.CI !== 'true'

if (skipped) {
  const { testPath } = expect.getState()
  process.stderr.write(`\n!!! BROWSER TESTS SKIPPED in ${testPath}\n!!! ${NO_BROWSER}\n\n`)
}

/** `describe` and `test` for what needs a browser. Without one they skip, except in CI. */
export const describeInBrowser = skipped ? describe.skip : describe
export const testInBrowser = skipped ? test.skip : test

let browser: Promise<Browser> | undefined
const servers: http.Server[] = []

afterAll(async () => {
  for (const server of servers) {
    server.close()
    server.closeAllConnections()
  }
  await (await browser)?.close()
}, TIMEOUT)

/** Serves a folder until the test file ends, and gives its URL, which ends in a slash. */
export async function serve(
  folder: string,
  headers: Record<string, string> = {},
  requests: string[] = [],
): Promise<string> {
  const server = http.createServer((request, response) => {
    const { pathname } = new URL(request.url!, 'http://127.0.0.1')
    requests.push(pathname)
    const name = path.normalize(decodeURIComponent(pathname.replace(/\/$/, '/index.html')))
    fs.readFile(path.join(folder, name), (error, content) => {
      const type = CONTENT_TYPES[path.extname(name)] ?? 'application/octet-stream'
      response.writeHead(error ? 404 : 200, { 'content-type': type, ...headers }).end(content)
    })
  })
  servers.push(server)
  await once(server.listen(0, '127.0.0.1'), 'listening')
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}/`
}

export interface OpenPage {
  page: Page
  /** Uncaught errors, and errors and warnings on the console, from before the page loads. */
  problems: string[]
}

/** Loads a URL in a page with storage of its own. The page is closed when the test file ends. */
export async function openUrl(url: string): Promise<OpenPage> {
  if (!executablePath) throw new Error(NO_BROWSER)
  browser ??= chromium.launch({ executablePath, args: ['--disable-gpu', '--disable-quic'] })
  const page = await (await browser).newPage()
  const problems: string[] = []
  page.setDefaultTimeout(TIMEOUT)
  page.on('pageerror', (error) => problems.push(error.stack || error.message))
  page.on('console', (message) => {
    if (['error', 'warning'].includes(message.type())) problems.push(message.text())
  })
  await page.goto(url)
  return { page, problems }
}

/** Serves a folder and loads its index.html. */
export async function openFolder(
  folder: string,
  headers?: Record<string, string>,
): Promise<OpenPage> {
  return openUrl(await serve(folder, headers))
}

export function computedStyle(page: Page, selector: string, property: string): Promise<string> {
  return page
    .locator(selector)
    .evaluate((element, name) => getComputedStyle(element).getPropertyValue(name), property)
}
