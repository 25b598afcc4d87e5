import { addStyleElement, adopt, canAdopt, constructSheet, type StyleRoot } from './roots.js'

/** Holds the place of a rule that is left out, or that the browser refuses. */
const NO_RULE = '@media not all{}'

/** All instances share one sheet, because a browser matches each element against each sheet. */
const sharedIn = new WeakMap<StyleRoot, { sheet: CSSStyleSheet; slots: RuleSlot[] }>()

/** The place of one run-time rule in one root. */
export class RuleSlot {
  private text: string | undefined = undefined
  private element: HTMLStyleElement | undefined = undefined

  constructor(private readonly root: StyleRoot) {
    if (!canAdopt(root)) return
    const shared = sharedIn.get(root) ?? { sheet: constructSheet(root, Infinity), slots: [] }
    sharedIn.set(root, shared)
    adopt(root, shared.sheet)
    shared.sheet.insertRule(NO_RULE, shared.slots.push(this) - 1)
  }

  write(text: string): void {
    if (text === this.text) return
    this.text = text
    const shared = sharedIn.get(this.root)
    if (this.element) {
      this.element.textContent = text
    } else if (!shared || /^@import/i.test(text)) {
      // A constructed sheet imports nothing. What is imported goes before the rules that use it.
      this.element = addStyleElement(this.root, shared ? -1 : Infinity, text)
    } else {
      const index = shared.slots.lastIndexOf(this)
      shared.sheet.deleteRule(index)
      try {
        shared.sheet.insertRule(text || NO_RULE, index)
      } catch {
        shared.sheet.insertRule(NO_RULE, index)
      }
    }
  }

  remove(): void {
    this.element?.remove()
    const shared = sharedIn.get(this.root)
    if (!shared) return
    const index = shared.slots.indexOf(this)
    shared.slots.splice(index, 1)
    shared.sheet.deleteRule(index)
    if (shared.slots.length > 0) return
    this.root.adoptedStyleSheets = this.root.adoptedStyleSheets.filter(
      (sheet) => sheet !== shared.sheet,
    )
  }
}
