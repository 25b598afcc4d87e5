/** The bundler puts a component's CSS in the page, from where it does not reach a shadow root. */

/** For each shadow root, its copy of each of the page's stylesheets. */
const mirrors = new Map<ShadowRoot, Map<Element, Element>>()
let observer: MutationObserver | undefined

const pageSheets = () => [...document.querySelectorAll('link[rel~=stylesheet], style')]

function mirror(root: ShadowRoot, sheets: Element[]): void {
  const copies = mirrors.get(root)!
  for (const [sheet, copy] of copies) {
    if (sheets.includes(sheet) && sheet.isEqualNode(copy)) continue
    copy.remove()
    copies.delete(sheet)
  }
  // A copy that is still right is not moved, because that would load it again.
  let previous: Element | undefined
  for (const sheet of sheets) {
    if (!copies.has(sheet)) {
      const copy = sheet.cloneNode(true) as Element
      copies.set(sheet, copy)
      if (previous) previous.after(copy)
      else root.prepend(copy)
    }
    previous = copies.get(sheet)
  }
}

/**
 * Keeps copies of the page's stylesheets in `root`, through lazy chunks and hot reload, until the
 * function that it returns is called.
 */
export function mirrorStylesheets(root: ShadowRoot): () => void {
  if (mirrors.size === 0) {
    observer = new MutationObserver(() => {
      const sheets = pageSheets()
      for (const each of mirrors.keys()) mirror(each, sheets)
    })
    const everything = { subtree: true, childList: true, characterData: true, attributes: true }
    observer.observe(document.head, everything)
  }
  mirrors.set(root, new Map())
  mirror(root, pageSheets())

  return () => {
    mirror(root, [])
    mirrors.delete(root)
    if (mirrors.size === 0) observer!.disconnect()
  }
}

export function linkStylesheets(root: ShadowRoot, urls: readonly string[]): void {
  for (const href of urls) {
    root.append(Object.assign(document.createElement('link'), { rel: 'stylesheet', href }))
  }
}
