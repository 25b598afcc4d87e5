/** CSS with its nesting undone: what the later steps work on, and what is printed. */

interface Located {
  /** An offset among the `Sources`. */
  start: number
}

export interface Declaration extends Located {
  kind: 'declaration'
  property: string
  /** Empty when `property` is a hole that stands for whole declarations. */
  value: string
  important: boolean
}

/** One selector of a list, as the user wrote it. */
export interface WrittenSelector extends Located {
  end: number
  text: string
  /** The selectors of the rule that it is nested in. */
  parents: WrittenSelector[]
}

/** One selector, joined with those that it is nested in. */
export interface Selector {
  text: string
  written: WrittenSelector
}

export interface StyleRule extends Located {
  kind: 'rule'
  /** Rules that came from one nested rule share the array. */
  selectors: Selector[]
  /** It is inside `:global { … }`. */
  global: boolean
  declarations: Declaration[]
  /** At-rules that stay between the selector and the declarations, the innermost first. */
  variants?: Group[]
}

/** An at-rule, or a frame of `@keyframes`, or a style rule that has been scoped. */
export interface Group extends Located {
  kind: 'group'
  /** In lower case, without `@` or a vendor's prefix. Empty if it is no at-rule. */
  name: string
  head: string
  global: boolean
  /** Missing for one that ends in a semicolon. */
  children?: SheetNode[]
}

export interface Comment extends Located {
  kind: 'comment'
  text: string
}

export type SheetNode = StyleRule | Group | Declaration | Comment

/** At-rules whose blocks hold descriptors or frames, and so no selectors. */
export const DEFINITIONS = new Set([
  'color-profile',
  'counter-style',
  'font-face',
  'font-feature-values',
  'font-palette-values',
  'function',
  'keyframes',
  'page',
  'position-try',
  'property',
  'theme',
  'utility',
  'view-transition',
  'viewport',
])

export const withoutVendor = (name: string): string => name.toLowerCase().replace(/^-[a-z]+-/, '')

export function forEachSheetNode(nodes: SheetNode[], visit: (node: SheetNode) => void): void {
  for (const node of nodes) {
    visit(node)
    if (node.kind === 'rule') node.declarations.forEach((declaration) => visit(declaration))
    else if (node.kind === 'group' && node.children) forEachSheetNode(node.children, visit)
  }
}
