/** Says where the server's HTML is not what the browser renders. Only a development build has one. */
import { MATH, SVG } from '../dom/names.js'
import { TEMPORARY } from '../markers.js'
import { development } from '../problems/problem.js'
import { owner } from '../reactivity/graph.js'
import type { Owner } from '../reactivity/owner.js'
import { isText } from './region.js'

const quoted = (text: string) => JSON.stringify(text.length > 60 ? `${text.slice(0, 60)}…` : text)

function nameOf(node: Node | null): string {
  if (isText(node)) return `the text ${quoted(node.data)}`
  const { localName, namespaceURI } = (node ?? {}) as Partial<Element>
  const kind = namespaceURI === SVG ? ' of SVG' : namespaceURI === MATH ? ' of MathML' : ''
  return localName ? `<${localName}>${kind}` : 'nothing'
}

/** The last few steps of a selector. */
function pathOf(node: Node | null): string {
  const steps: string[] = []
  for (; node && (node as Element).localName && steps.length < 4; node = node.parentNode) {
    const { localName, id } = node as Element
    steps.unshift(id ? `${localName}#${id}` : localName)
    if (id || localName === 'body') break
  }
  return steps.join(' > ') || 'a part of the stream'
}

/** Each side counts its own instances, for the class that only one of them has. */
const withoutInstances = (text?: string) => asHtml(text)?.replace(/-[is]\w*\d\b/g, '')

/** HTML cannot hold a null character or half of a pair, so the server could do no better. */
const asHtml = (text?: string) => text?.replace(/[\0\p{Surrogate}]/gu, '\ufffd')

function ownText(container: Node): string {
  const texts: string[] = []
  for (let node = container.firstChild; node; node = node.nextSibling)
    if (isText(node)) texts.push(node.data)
  return asHtml(texts.join(''))!
}

/** Where the server cannot write what the browser renders, or leaves it out on purpose. */
const INEXACT = /^(script|style|textarea|noscript|iframe|head)$/

export class Mismatches {
  /** What is new has nothing to be compared with, at any depth. */
  private readonly fresh = new Set<Node>()
  /** One difference among the children of a node brings others. */
  private readonly told = new Set<Node>()
  /** Texts are written over rather than matched, so they are compared when all have been. */
  private readonly texts = new Map<Node, { text: string; scope: Owner | undefined }>()

  /** Says nothing of an element, or of what is inside it. */
  exempt(node: Node): void {
    this.fresh.add(node)
  }

  /** Says nothing of the children of a node. */
  exemptChildren(container: Node): void {
    this.told.add(container)
  }

  missing(container: Node, found: Node | null, wanted: Node): void {
    this.tellOnce(container, nameOf(found), nameOf(wanted))
    this.exempt(wanted)
  }

  surplus(container: Node, nodes: Node[]): void {
    const found = nodes.find((node) => (node as Element).hasAttribute?.(TEMPORARY) === false)
    if (found) this.tellOnce(container, nameOf(found), 'nothing')
  }

  attribute(element: Element, name: string, found?: string, wanted?: string, scope = owner): void {
    // They have been taken off, for the view to set.
    if (element.localName === 'input' && /^(value|checked)$/.test(name)) return
    const comparable = name === 'class' ? withoutInstances : asHtml
    if (comparable(found) === comparable(wanted)) return
    const show = (text?: string) =>
      text === undefined ? `no \`${name}\`` : `${name}=${quoted(text)}`
    this.tell(element, show(found), show(wanted), scope)
  }

  watchText(container: Node): void {
    if (!this.texts.has(container))
      this.texts.set(container, { text: ownText(container), scope: owner })
  }

  compareTexts(): void {
    for (const [container, { text, scope }] of this.texts) {
      const now = ownText(container)
      if (now !== text) this.tellOnce(container, quoted(text), quoted(now), scope)
    }
  }

  private tellOnce(container: Node, found: string, wanted: string, scope = owner): void {
    if (!this.told.has(container)) this.tell(container, found, wanted, scope)
    this.told.add(container)
  }

  private tell(place: Node, found: string, wanted: string, scope: Owner | undefined): void {
    for (let node: Node | null = place; node; node = node.parentNode)
      if (this.fresh.has(node) || INEXACT.test((node as Element).localName)) return
    const detail = `In ${pathOf(place)} the server wrote ${found}, and the browser renders ${wanted}`
    development!.warn('hydration-mismatch', detail, undefined, scope)
  }
}
