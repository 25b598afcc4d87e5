import { holdsHtml } from '../dom/names.js'
import type { Component } from '../types.js'
import { Page, type RenderOptions, type Sink } from './page.js'
import { type Arguments, type Rendered, rootOf, startPage } from './render.js'
import { DEFINE_PUT, PUT, script, takeValues } from './scripts.js'

export interface StreamOptions extends RenderOptions {
  /** Puts the document around what is ready first. Later parts are sent before its `</body>`. */
  document?(first: Rendered): string
}

/** How many bytes may wait for the reader before the render waits too. */
const BUFFER = 64 * 1024

const TAGS_AND_MARKERS =
  /<(\/?)(svg|math|foreignObject|desc|mtext|annotation-xml)[\s>]|<!--[?#](\d+)-->/g

class Stream implements Sink {
  readonly isStream = true
  readonly page: Page
  private readonly encoder = new TextEncoder()
  /** For each marker in SVG or MathML, the tag inside which its part has to be parsed. */
  private readonly wrappers = new Map<number, string>()
  private definition = DEFINE_PUT
  private ending = ''
  private resume: (() => void) | undefined = undefined

  constructor(
    private readonly controller: ReadableStreamDefaultController<Uint8Array>,
    private readonly options: StreamOptions,
  ) {
    this.page = new Page(options, this)
  }

  send(html: string, id?: number): void {
    const head = this.page.head.take(!!id || !this.options.document)
    const wrapper = this.wrappers.get(id!)
    const wrapped = wrapper ? `<${wrapper}>${html}</${wrapper}>` : html
    this.noteWrappers(wrapped)
    if (id) return this.enqueue(this.part(wrapped, head, `${id},${!!wrapper}`))

    const root = rootOf(this.page, html)
    if (!this.options.document) return this.enqueue(root + (head && this.part('', head, '0')))
    const whole = this.options.document({ html: root, head })
    const end = /<\/body>\s*(<\/html>\s*)?$/i.exec(whole)?.index ?? whole.length
    this.ending = whole.slice(end)
    this.enqueue(whole.slice(0, end))
  }

  close(): void {
    this.enqueue(this.ending)
    this.controller.close()
  }

  abort(error: unknown): void {
    this.controller.error(error)
    this.pulled()
  }

  /** The reader can take more, or wants no more. */
  pulled(): void {
    this.page.pause = undefined
    this.resume?.()
  }

  private part(html: string, head: string, parameters: string): string {
    const code = `${this.definition}${takeValues(this.page)}${PUT}(${parameters});`
    this.definition = ''
    return `<template>${head}</template><template>${html}</template>${script(this.page, code)}`
  }

  private noteWrappers(html: string): void {
    const open: string[] = []
    for (const [, isClosing, tag, id] of html.matchAll(TAGS_AND_MARKERS)) {
      const inner = open[open.length - 1]
      if (isClosing) open.pop()
      else if (tag) open.push(tag)
      else if (inner && !holdsHtml(inner)) this.wrappers.set(Number(id), inner)
    }
  }

  private enqueue(text: string): void {
    const { controller, page } = this
    if (text) controller.enqueue(this.encoder.encode(text))
    if (controller.desiredSize! <= 0)
      page.pause ??= new Promise((resolve) => (this.resume = resolve))
  }
}

/** Sends the page with the fallback of each `<await>` that is not ready, and then each part as it is. */
export function renderToStream<P>(
  component: Component<P>,
  ...rest: Arguments<P, StreamOptions>
): ReadableStream<Uint8Array>
export function renderToStream(
  component: unknown,
  props?: unknown,
  options: StreamOptions = {},
): ReadableStream<Uint8Array> {
  let stream: Stream
  const source: UnderlyingDefaultSource<Uint8Array> = {
    start(controller) {
      stream = new Stream(controller, options)
      startPage(stream.page, component, props)
    },
    // In a form that the build does not shorten, as it does Alef's own `pull`.
    [`pull`]: () => stream.pulled(),
    cancel() {
      stream.page.end()
      stream.pulled()
    },
  }
  return new ReadableStream(source, { highWaterMark: BUFFER, size: (chunk) => chunk.byteLength })
}
