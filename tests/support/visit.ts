/** A visit to a page in jsdom: a server renders a program, and the same program hydrates it. */
import { hydrate } from 'alef'
import { load } from './inline'
import { createTarget, render, settle } from './render'
import { chunksOf, loadOnServer, type Program, receive, server } from './server'

/** Gives a function like `fetch`, whose promises wait until the test settles them. */
export function backEnd() {
  const asked: unknown[] = []
  const open: { name: unknown; resolve; reject }[] = []
  const take = (name: unknown) => {
    const index = open.findIndex((request) => request.name === name)
    if (index < 0) throw new Error(`Nothing waits for ${name}. Asked: ${asked}`)
    return open.splice(index, 1)[0]
  }
  return {
    asked,
    open,
    ask: (name: unknown) =>
      new Promise((resolve, reject) => (asked.push(name), open.push({ name, resolve, reject }))),
    async answer(name: unknown, value = name) {
      await settle()
      take(name).resolve(value)
      await settle()
    },
    async refuse(name: unknown) {
      await settle()
      take(name).reject(new Error(`${name} failed`))
      await settle()
    },
  }
}

/** Compiles a program for both sides. */
export function siteOf(program: Program, options = {}) {
  const Served = loadOnServer(program, options).default
  const App = load(program, { dev: true, ...options }).default

  function pageIn(target: Element) {
    return {
      target,
      all: (selector: string) => [...target.querySelectorAll<HTMLInputElement>(selector)],
      text: () => target.textContent,
      hydrate: (props?) => render(App, props, target, hydrate),
    }
  }

  return {
    Served,
    mount: (props?) => render(App, props),

    /** Puts what `render` gives into the document, by way of UTF-8. */
    async visit(props?, renderOptions?) {
      const { html, head } = await server().render(Served, props, renderOptions)
      const target = createTarget()
      receive(document.head, Buffer.from(head).toString())
      receive(target, Buffer.from(html).toString())
      return { ...pageIn(target), html, head }
    },

    /** Puts each chunk into the document as it comes. Call it in `whileLoading`. */
    stream(props?, renderOptions?) {
      const target = createTarget()
      const chunks: string[] = []
      const stream = server().renderToStream(Served, props, {
        document: ({ head, html }) => (receive(document.head, head), html),
        ...renderOptions,
      })
      async function read() {
        for await (const chunk of chunksOf(stream))
          receive(chunks.push(chunk) === 1 ? target : document.body, chunk)
      }
      return { ...pageIn(target), chunks, ended: read() }
    },
  }
}
