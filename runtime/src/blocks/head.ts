/** `<window.head>` */
import { depthOf } from '../components/definition.js'
import { hydration } from '../hydration/hooks.js'
import { earlyEffect } from '../reactivity/effect.js'
import { owner } from '../reactivity/graph.js'
import { afterViews } from '../reactivity/scheduler.js'
import { portal } from './portal.js'
import type { Range, Render } from './range.js'

/** What is in the head, each with the depth of its component. */
const shown = new Map<Range, number>()
/** A browser takes the first title. Where that is not the one that wins, this goes before it. */
let leading: HTMLTitleElement | undefined

export interface HeadPart {
  depth: number
  nodes: ChildNode[]
}

/** Gives what a server has written for components that are not yet hydrated. */
let findServed: (() => HeadPart[]) | undefined

export function setFindServed(hook: typeof findServed): void {
  findServed = hook
}

/** The innermost, and of those the latest. */
function winningTitle(): ChildNode | undefined {
  return [...shown]
    .sort(([a], [b]) => a.id - b.id)
    .map(([range, depth]) => ({ depth, nodes: range.nodes() }))
    .concat(findServed?.() ?? [])
    .sort((a, b) => a.depth - b.depth)
    .flatMap(({ nodes }) => nodes)
    .filter((node) => node.nodeName === 'TITLE')
    .pop()
}

export function updateTitle(): void {
  const winner = winningTitle()
  const first = [...document.head.querySelectorAll('title')].find((title) => title !== leading)
  if (!winner || winner === first) return leading?.remove()
  leading ??= document.createElement('title')
  if (leading.textContent !== winner.textContent) leading.textContent = winner.textContent
  if (document.head.firstChild !== leading) document.head.prepend(leading)
}

export function head(render: Render): void {
  const depth = depthOf(owner)
  const create = () => portal(() => document.head, render)
  const range = hydration ? hydration.inHead(depth, create) : create()
  earlyEffect(() => {
    shown.set(range, depth)
    afterViews().add(updateTitle)
    updateTitle()
    return () => {
      shown.delete(range)
      updateTitle()
    }
  })
}
