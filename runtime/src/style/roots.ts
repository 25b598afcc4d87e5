/** Putting CSS into the document or shadow root where something is shown. */
import type { Inherited } from '../reactivity/owner.js'

export type StyleRoot = Document | ShadowRoot
type Sheet = HTMLStyleElement | CSSStyleSheet

/** Where each of our sheets belongs among the others: higher is later. */
const ranks = new WeakMap<object, number>()

export const documentOf = (node: Node): Document => node.ownerDocument ?? (node as Document)

/** In a portal, this depends on its target. */
export function rootOf({ root, portalTarget }: Inherited): StyleRoot {
  const target = root?.target ?? portalTarget?.value ?? document
  const top = target.getRootNode() as ShadowRoot
  return top.nodeType === 11 && top.host ? top : documentOf(target)
}

/** Browsers hide the value of the attribute, but not that of the property. */
function nonceOf(page: Document): string | undefined {
  const holder =
    page.querySelector<HTMLElement>('meta[property=csp-nonce]') ??
    page.querySelector<HTMLElement>('style[nonce], link[nonce]') ??
    page.querySelector<HTMLElement>('script[nonce]')
  return (
    holder?.nonce || holder?.getAttribute('nonce') || holder?.getAttribute('content') || undefined
  )
}

const comesAfter = (rank: number) => (sheet: Sheet | Element) => (ranks.get(sheet) ?? -1) > rank

export function addStyleElement(root: StyleRoot, rank: number, text: string): HTMLStyleElement {
  const page = documentOf(root)
  const parent = root === page ? (page.head ?? page.documentElement) : root
  const style = page.createElement('style')
  const nonce = nonceOf(page)
  if (nonce) style.setAttribute('nonce', nonce)
  style.textContent = text
  ranks.set(style, rank)
  return parent.insertBefore(style, [...parent.children].find(comesAfter(rank)) ?? null)
}

export const canAdopt = (root: StyleRoot): boolean =>
  !!root.adoptedStyleSheets && !!documentOf(root).defaultView

/** A constructed sheet serves only the document of the window that made it. */
export function constructSheet(root: StyleRoot, rank: number): CSSStyleSheet {
  const sheet = new (documentOf(root).defaultView!.CSSStyleSheet)()
  ranks.set(sheet, rank)
  return sheet
}

export function adopt(root: StyleRoot, sheet: CSSStyleSheet): void {
  const sheets = [...root.adoptedStyleSheets]
  if (sheets.includes(sheet)) return
  const index = sheets.findIndex(comesAfter(ranks.get(sheet)!))
  sheets.splice(index < 0 ? sheets.length : index, 0, sheet)
  root.adoptedStyleSheets = sheets
}
