/** The option `css: 'inject'`. */
import { earlyEffect } from '../reactivity/effect.js'
import { owner } from '../reactivity/graph.js'
import {
  addStyleElement,
  adopt,
  canAdopt,
  constructSheet,
  documentOf,
  rootOf,
  type StyleRoot,
} from './roots.js'

/** What the page has of one file. It outlasts a module that hot reload replaces. */
interface Placed {
  rank: number
  elements: WeakMap<StyleRoot, HTMLStyleElement>
  constructed: WeakMap<Document, { sheet: CSSStyleSheet; text?: string }>
}

const files = new Map<string, Placed>()

function adoptInto(root: StyleRoot, { rank, constructed }: Placed, text: string): void {
  const page = documentOf(root)
  const shared = constructed.get(page) ?? { sheet: constructSheet(root, rank) }
  constructed.set(page, shared)
  if (shared.text !== text) shared.sheet.replaceSync((shared.text = text))
  adopt(root, shared.sheet)
}

function addTo(root: StyleRoot, placed: Placed, text: string): void {
  // Beside a component's own nodes, an element would change what `:last-child` matches.
  if ('host' in root && canAdopt(root) && !/@import/i.test(text))
    return adoptInto(root, placed, text)
  let style = placed.elements.get(root)
  if (!style?.parentNode) style = addStyleElement(root, placed.rank, text)
  else if (style.textContent !== text) style.textContent = text
  placed.elements.set(root, style)
  const isBlocked = style.isConnected && !style.sheet
  if (isBlocked && canAdopt(root)) adoptInto(root, placed, text)
}

/**
 * Gives the function to call wherever the file is shown. A module runs after those that it imports,
 * so the order of these calls puts a parent's rules after its children's.
 */
export function styleSheet(scopeClass: string, text: string): () => void {
  const placed = files.get(scopeClass) ?? {
    rank: files.size,
    elements: new WeakMap(),
    constructed: new WeakMap(),
  }
  files.set(scopeClass, placed)
  const apps = new WeakSet<object>()

  return () => {
    const { context } = owner!
    const add = () => addTo(rootOf(context), placed, text)
    const app = context.root ?? context
    if (!context.root && context.portalTarget) {
      earlyEffect(add)
    } else if (!apps.has(app)) {
      apps.add(app)
      add()
    }
  }
}
