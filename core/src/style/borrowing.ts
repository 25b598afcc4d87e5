/** Rules that borrow the declarations of a class, which a later tool copies into them. */
import parser from 'postcss-selector-parser'
import { forEachSheetNode, type SheetNode } from './sheet'

const processor = parser()

const asAttribute = (name: string) =>
  processor.astSync(`[class~=${JSON.stringify(name)}]`).first.first

function classesIn(selector: parser.Selector): parser.ClassName[] {
  const classes: parser.ClassName[] = []
  selector.walkClasses((node) => void classes.push(node))
  return classes
}

export class Borrowing {
  /** The text of each `@apply`, `@extend` and `composes`. A class that one names is in use. */
  readonly texts: string[] = []
  private readonly applied = new Set<string>()

  constructor(
    sheet: SheetNode[],
    private readonly scopeClass: string,
  ) {
    forEachSheetNode(sheet, (node) => {
      if (node.kind !== 'declaration') return
      if (node.property !== 'composes' && node.property[0] !== '@') return
      const [, keyword, names] = /^@(apply|extend)\b(.*)/s.exec(node.property) ?? []
      if (keyword) this.texts.push(names)
      if (keyword === 'apply') for (const name of names.split(/\s+/)) this.applied.add(name)
      if (node.property === 'composes' && !/\sfrom\s/.test(node.value)) this.texts.push(node.value)
    })
  }

  /**
   * The heads to print a scoped rule under. Tailwind joins the selector of an applied class to that
   * of the rule that applies it: the scope would weigh double, and a class that both have is refused
   * as a circle. So such a rule gets a copy for Tailwind, whose scope is no class and weighs nothing,
   * and itself names the applied class as an attribute, which weighs the same and is not copied.
   */
  headsFor(head: string): string[] {
    if (this.applied.size === 0) return [head]
    const own = processor.astSync(head)
    const copies: string[] = []
    for (const selector of own.nodes) {
      const classes = classesIn(selector)
      const applied = classes.filter(({ value }) => this.applied.has(value))
      if (applied.length === 0 || !classes.some(({ value }) => value === this.scopeClass)) continue
      copies.push(this.withWeightlessScope(String(selector).trim()))
      for (const node of applied) replace(node, asAttribute(node.value))
    }
    return copies.length > 0 ? [copies.join(','), String(own)] : [head]
  }

  private withWeightlessScope(text: string): string {
    const selector = processor.astSync(text).first
    for (const node of classesIn(selector)) {
      if (node.value !== this.scopeClass) continue
      const scope = asAttribute(node.value)
      const isWeightless = node.parent!.parent!.value === ':where'
      replace(node, isWeightless ? scope : processor.astSync(`:where(${scope})`).first.first)
    }
    return String(selector)
  }
}

function replace(node: parser.Node, other: parser.Node): void {
  other.spaces = node.spaces
  node.replaceWith(other)
}
