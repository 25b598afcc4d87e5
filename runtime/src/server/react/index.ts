/** Alef's components in a tree that React renders on a server, and React's content in those. */
import type { ReactNode } from 'react'
import { Instance } from '../../components/definition.js'
import { type IslandRequest, type Served, type ServerSide } from '../../interop/crossing/server.js'
import { describe } from '../../problems/describe.js'
import { owner } from '../../reactivity/graph.js'
import { isCompiledForServer } from '../components.js'
import { content } from '../content.js'
import { Page } from '../page.js'
import { rootOf, startPage } from '../render.js'
import { Harvest } from './gathering.js'

const CONTENT = /\0#(\d+)\0/

/** Of each page that is a part of a React tree. */
const contentsByPage = new WeakMap<Page, ReactNode[]>()
const results = new WeakMap<IslandRequest, Served>()
let islandCount = 0

function start(request: IslandRequest, canWait: boolean): void {
  const { definition, props, parent } = request
  const found: ReactNode[] = []
  let wake: (value?: unknown) => void
  results.set(request, new Promise((resolve) => (wake = resolve)))
  const settle = (served: Served) => {
    results.set(request, served)
    wake()
  }
  const sink = {
    isStream: !canWait,
    send(html: string) {
      const parts = (rootOf(page, html) + page.head.takeStyles()).split(CONTENT)
      const contents = parts.filter((_, index) => index % 2).map((part) => found[Number(part)])
      settle({ pieces: parts.filter((_, index) => index % 2 === 0), contents })
    },
    close() {},
    // An app that is being moved over has components that have never run on a server.
    abort(error: unknown) {
      const scope = new Instance(undefined, definition as never)
      console.warn(describe('left-to-browser', scope), error)
      settle(undefined)
    },
  }
  const page: Page = new Page({}, sink, parent, `${++islandCount}x`)
  contentsByPage.set(page, found)
  startPage(page, definition, props)
  if (canWait) return
  page.end()
  if (results.get(request) instanceof Promise) settle(undefined)
}

export const forReact: ServerSide = {
  owns: (component) => isCompiledForServer(component),

  renderIsland(request, canWait) {
    if (!results.has(request)) start(request, canWait)
    return results.get(request)
  },

  placeContent(read, wrapper) {
    const { page, harvest } = owner!.context
    if (harvest) return harvest.add(read(true))
    // With no React above, the content is the browser's.
    const contents = contentsByPage.get(page!)
    const inner = contents ? `\0#${contents.push(read(false)) - 1}\0` : ''
    return wrapper
      ? `<${wrapper}>${inner}</${wrapper}>`
      : `<span style="display:contents">${inner}</span>`
  },

  show: (value) => content(value),

  gather(read) {
    try {
      return new Harvest().gather(() => content(read()))
    } catch {
      return undefined
    }
  },
}
