import { ROOT_END, ROOT_START } from '../markers.js'
import type { Component, PropsArgument } from '../types.js'
import { component as renderComponent } from './components.js'
import { Page, type RenderOptions } from './page.js'
import { script, takeValues } from './scripts.js'

export interface Rendered {
  /** For the element that `hydrate` gets as its target. */
  html: string
  /** For the document's `<head>`. */
  head: string
}

/** The props, and after them options of some kind. */
export type Arguments<P, Options> = [...props: PropsArgument<P>, options?: Options]

/** A page's HTML with its awaited values, between the markers that `hydrate` looks for. */
export function rootOf(page: Page, html: string): string {
  return `<!--${ROOT_START}-->${html}${script(page, takeValues(page))}<!--${ROOT_END}-->`
}

export function startPage(page: Page, component: unknown, props: unknown): void {
  page.start(() => renderComponent(component, { ...(props as object) }))
}

/** Renders a component to HTML, once all that it waits for is there. */
export function render<P>(
  component: Component<P>,
  ...rest: Arguments<P, RenderOptions>
): Promise<Rendered>
export function render(
  component: unknown,
  props?: unknown,
  options: RenderOptions = {},
): Promise<Rendered> {
  return new Promise((resolve, reject) => {
    const page: Page = new Page(options, {
      isStream: false,
      send(html) {
        // First, as a part of it may have values too.
        const head = page.head.take()
        resolve({ html: rootOf(page, html), head })
      },
      close() {},
      abort: reject,
    })
    startPage(page, component, props)
  })
}
