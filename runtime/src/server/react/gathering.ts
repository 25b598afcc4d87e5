/**
 * JSX for a React parent, taken apart just as the browser takes it: React's components and text become
 * real children, and anything else is left for React to show.
 */
import type { ReactNode } from 'react'
import { View } from '../../blocks/view.js'
import { Instance } from '../../components/definition.js'
import { unescapeHtml } from '../../dom/escapes.js'
import { reactSide } from '../../interop/crossing/server.js'
import { owner, within } from '../../reactivity/graph.js'
import { Memo } from '../../reactivity/memo.js'
import { Owner } from '../../reactivity/owner.js'

declare module '../../reactivity/owner.js' {
  interface Inherited {
    harvest?: Harvest
  }
}

const ITEM = /\0=(\d+)\0/

/** Holds what one part has made, while it is not known whether that is kept. */
class Trial extends Owner {}

function isInert(scope: Owner): boolean {
  for (let { child } = scope; child; child = child.sibling)
    if (!(child instanceof Instance || child instanceof Memo || child instanceof Trial))
      return false
  return true
}

export class Harvest {
  private readonly scope = new Owner(owner).attach()
  private readonly nodes: ReactNode[] = []
  /** How many parts the current one has had directly in it. */
  private partCount = 0
  /** As in JSX, two expressions or a `map` make an array however few items they give. */
  private isArray = false

  constructor() {
    this.scope.context = { ...this.scope.context, harvest: this }
  }

  /** Gives what makes the value of the prop. */
  gather(render: () => string): () => ReactNode {
    const parts = within(this.scope, render).split(ITEM)
    const items = parts.flatMap((part, index) =>
      index % 2 ? [this.nodes[Number(part)]] : part ? [unescapeHtml(part)] : [],
    )
    const isLone = parts.length === 1 || (items.length === 1 && !this.isArray)
    return () => (isLone ? items[0] : reactSide!.keyed(items))
  }

  /** Gives the text that marks the place of React's content. */
  add(node: ReactNode): string {
    return `\0=${this.nodes.push(node) - 1}\0`
  }

  /** A condition that shows nothing counts too. */
  notePart(isRow = false): void {
    this.isArray ||= isRow || ++this.partCount > 1
  }

  /** A branch, a row or a JSX value. It is left whole unless it is only text and React's content. */
  renderPart(render: () => string, isRow?: boolean): string {
    this.notePart(isRow)
    const { partCount, isArray } = this
    const trial = new Trial(owner).attach()
    this.partCount = 0
    try {
      const html = within(trial, render)
      if (!/<|\0\d/.test(html.split(ITEM).join('#')) && isInert(trial)) return html
    } catch {
      // It happens again if React shows the content.
    } finally {
      this.partCount = partCount
    }
    this.isArray = isArray
    trial.dispose()
    return this.leave(render)
  }

  leave(render: () => string): string {
    return this.add(reactSide!.elementFor(new View(render as never, [], undefined)))
  }
}
