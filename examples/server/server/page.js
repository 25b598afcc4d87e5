import { render, renderToStream } from 'alef/server'
import { randomBytes } from 'node:crypto'
import { Readable } from 'node:stream'
import { finished } from 'node:stream/promises'
import App from '../src/App.alef'

// The script is `async`, since a deferred one would wait for the end of the stream.
const documentOf = ({ head, html }, nonce) => `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<link rel="icon" href="data:,">
<link rel="stylesheet" href="/assets/styles.css">
${head}
</head>
<body>
<div id="app">${html}</div>
<script async nonce="${nonce}" src="/assets/main.js"></script>
</body>
</html>`

export async function sendPage(response, props, { signal, isStreamed }) {
  const nonce = randomBytes(16).toString('base64')
  const scripts = `script-src 'nonce-${nonce}' 'strict-dynamic'`
  response.setHeader('content-security-policy', `default-src 'self'; img-src data:; ${scripts}`)
  response.setHeader('content-type', 'text/html; charset=utf-8')

  const options = { signal, nonce, onError: console.error }
  const document = (rendered) => documentOf(rendered, nonce)
  if (!isStreamed) return response.end(document(await render(App, props, options)))

  const body = Readable.fromWeb(renderToStream(App, props, { ...options, document }))
  // Unlike `pipeline`, this leaves the response open for an error page.
  body.pipe(response)
  await finished(body)
}
