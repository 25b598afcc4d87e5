/** What a page has for the document's head: the children of `<window.head>`, and styles. */
import { depthOf } from '../components/definition.js'
import { HEAD, TEMPORARY } from '../markers.js'
import { DISPOSED, owner, within } from '../reactivity/graph.js'
import type { Owner } from '../reactivity/owner.js'
import { attribute } from './attributes.js'
import { marked } from './html.js'
import type { Page } from './page.js'

const TITLE = /<title[\s>][^]*?<\/title>/g

interface Entry {
  scope: Owner
  read(): string
}

interface Title {
  scope: Owner
  depth: number
  html: string
}

/** As in a `<style>` of the user's. */
const asStyleText = (css: string) => css.replace(/<(?=\/style)/gi, '\\3c ').replace(/\0/g, '\ufffd')

/** Takes out those whose part of the page has been sent, and drops those that have ended. */
function takeDue<K>(entries: Map<K, Entry>): [K, Entry][] {
  const due = [...entries].filter(([, { scope }]) => scope.context.section!.isSent)
  for (const [key] of due) entries.delete(key)
  return due.filter(([, { scope }]) => !(scope.flags & DISPOSED))
}

export class Head {
  private readonly parts = new Map<object, Entry>()
  private readonly rules = new Map<object, Entry>()
  /** The sheets of files, by their rank. One that has been sent is empty. */
  private readonly sheets: string[] = []
  private titles: Title[] = []
  private title: string | undefined = undefined

  constructor(private readonly page: Page) {}

  addPart(html: string): void {
    this.parts.set({}, { scope: owner!, read: () => this.page.resolve(html) })
  }

  addSheet(rank: number, css: string): void {
    this.sheets[rank] ??= css
  }

  /** An instance may ask for its rules in each of its views. */
  addRules(instance: object, read: () => string): void {
    if (!this.rules.has(instance)) this.rules.set(instance, { scope: owner!, read })
  }

  /** The styles that have not been sent. */
  takeStyles(): string {
    const sheets = this.sheets.filter(Boolean)
    this.sheets.forEach((_, rank) => (this.sheets[rank] = ''))
    // Those of a child come before those of its parent.
    const rules = takeDue(this.rules).reverse()
    const texts = [...sheets, ...rules.map(([, { scope, read }]) => within(scope, read))]
    const attributes = ` ${TEMPORARY}${attribute('nonce', this.page.options.nonce)}`
    return texts.map((css) => css && `<style${attributes}>${asStyleText(css)}</style>`).join('')
  }

  /**
   * All that has not been sent. It has a title only if that now wins. For a head that has been parsed
   * already there is also a copy of that, which goes before the titles that are there.
   */
  take(isLate = false): string {
    if (this.parts.size + this.rules.size + this.sheets.length + this.titles.length === 0) return ''
    const parts = takeDue(this.parts).map(([, { scope, read }]) => ({
      scope,
      depth: depthOf(scope),
      html: read(),
    }))
    const found = parts.map(({ html, ...place }) =>
      (html.match(TITLE) ?? []).map((title) => ({ ...place, html: title })),
    )
    this.titles = [...this.titles, ...found.flat()].filter(({ scope }) => !(scope.flags & DISPOSED))
    const winner = [...this.titles].sort((a, b) => a.depth - b.depth).pop()

    const written = parts.map(({ depth, html }, index) => {
      const titles = found[index].values()
      const own = html.replace(TITLE, (title) => (titles.next().value === winner ? title : ''))
      return marked(HEAD + depth, own)
    })
    const isNew = isLate && winner && winner.html !== this.title
    const copy = isNew ? winner.html.replace('<title', `$& ${TEMPORARY}`) : ''
    this.title = winner?.html
    return copy + written.join('') + this.takeStyles()
  }
}

/** `<window.head>` */
export function head(html: string): string {
  owner!.context.page!.head.addPart(html)
  return ''
}
