import { nameCookie } from './api.js'
import { addNote } from './database.js'

async function readForm(request) {
  let body = ''
  for await (const chunk of request.setEncoding('utf8')) body = (body + chunk).slice(0, 10_000)
  return new URLSearchParams(body)
}

/** Takes the form both from the browser itself and from the component's `fetch`. */
export async function receiveNote(request, response, slug) {
  const form = await readForm(request)
  const name = form.get('name')?.trim().slice(0, 30)
  const text = form.get('text')?.trim().slice(0, 200)
  if (!name || !text) {
    response.writeHead(400, { 'content-type': 'text/plain' })
    return response.end('A note needs a name and some text.')
  }

  const note = addNote(slug, name, text)
  response.setHeader('set-cookie', nameCookie(name))
  if (request.headers.accept === 'application/json') {
    response.writeHead(201, { 'content-type': 'application/json' }).end(JSON.stringify(note))
  } else {
    response.writeHead(303, { location: `/trails/${slug}#notes` }).end()
  }
}
