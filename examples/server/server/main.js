import { readFile } from 'node:fs/promises'
import { createServer } from 'node:http'
import { join } from 'node:path'
import { parseArgs } from 'node:util'
import { apiFor } from './api.js'
import { findTrail } from './database.js'
import { receiveNote } from './notes.js'
import { sendPage } from './page.js'

const TYPES = { js: 'text/javascript', css: 'text/css', map: 'application/json' }

async function answer(request, response, signal) {
  const { pathname: path, searchParams } = new URL(request.url, 'http://localhost')
  const api = apiFor(request, signal)

  const [, file, extension] = /^\/assets\/([\w.]+\.(js|css|map))$/.exec(path) ?? []
  const asset = file && (await readFile(join(__dirname, '../browser', file)).catch(() => null))
  if (asset) return response.writeHead(200, { 'content-type': TYPES[extension] }).end(asset)

  const [, method] = /^\/api\/(\w+)$/.exec(path) ?? []
  if (Object.hasOwn(api, method)) {
    const json = JSON.stringify(await api[method](searchParams.get('slug')))
    return response.writeHead(200, { 'content-type': 'application/json' }).end(json)
  }

  const trail = findTrail(/^\/trails\/([\w-]+)$/.exec(path)?.[1])
  if (trail && request.method === 'POST') return receiveNote(request, response, trail.slug)

  response.statusCode = trail || path === '/' ? 200 : 404
  await sendPage(response, { path, api }, { signal, isStreamed: !searchParams.has('whole') })
}

const server = createServer((request, response) => {
  const controller = new AbortController()
  response.on('close', () => controller.abort())
  answer(request, response, controller.signal).catch((error) => {
    if (controller.signal.aborted) return console.log(`Stopped ${request.url}: the visitor left`)
    console.error(error)
    if (response.headersSent) response.destroy()
    else response.writeHead(500, { 'content-type': 'text/plain' }).end('Something went wrong.')
  })
})

const { port } = parseArgs({ options: { port: { type: 'string', default: '3000' } } }).values
server.listen(port, 'localhost', () => {
  console.log(`Serving http://localhost:${server.address().port}/`)
})
