import type * as t from '@babel/types'
import { formatted, type Formatted, type LiveValue, type Part } from './description'
import type { Element } from './elements'
import { hasHole, isOneHole, splitAtHoles } from './holes'
import { compact, headText, selectorText } from './interpolation'
import type { LiveValues } from './live-values'
import { EVERY_FAMILY, familyOf } from './properties'
import type { Declaration, Group, SheetNode } from './sheet'

/** Collects the rules that each instance adds to the page for itself. */
export class RunTimeRules {
  readonly list: Formatted[] = []
  /** The elements that must tell which instance they belong to. */
  readonly named = new Set<Element>()
  /** For each element, the families of properties that these rules set. */
  private readonly families = new Map<Element, Set<string>>()

  constructor(
    private readonly holes: t.Expression[],
    private readonly liveValues: LiveValues,
  ) {}

  /**
   * These rules come after all static CSS. A static declaration that was written after one of
   * them, and competes with it, has to be repeated here to win as it should.
   */
  overrides({ property, value }: Declaration, subjects: Iterable<Element>): boolean {
    // The bundler would not see the copy of a URL.
    if (this.families.size === 0 || /url\(/i.test(value)) return false
    const family = familyOf(property)
    for (const element of subjects) {
      const set = this.families.get(element)
      if (set && (family === EVERY_FAMILY || set.has(family) || set.has(EVERY_FAMILY))) return true
    }
    return false
  }

  /** Notes that a declaration for these elements is going to be added. */
  claim({ property }: Declaration, subjects: Iterable<Element>): void {
    const family = familyOf(property)
    for (const element of subjects) {
      this.named.add(element)
      this.families.set(element, (this.families.get(element) ?? new Set<string>()).add(family))
    }
  }

  addRule(outer: Group[], selector: string, body: Declaration[]): void {
    const declarations = body.flatMap((declaration) => this.partsOf(declaration))
    this.add(outer, [selectorText(selector, this.holes), '{', ...declarations, '}'])
  }

  addAtRule(outer: Group[], group: Group): void {
    const parts = this.partsOf(group)
    // A browser takes `@import` only ahead of every other rule.
    this.add(outer, parts)
    if (group.name === 'import') this.list.unshift(this.list.pop()!)
  }

  /** Gives a custom property to elements that the file reaches only through their class. */
  addValue({ name, value, hasSwitches }: LiveValue, selector: string): void {
    const declarations = formatted('cssProperty', [name, value, ...(hasSwitches ? ['*'] : [])])
    this.add([], [...splitAtHoles(selector, this.holes), '{', declarations, '}'])
  }

  private add(outer: Group[], parts: Part[]): void {
    const heads = outer.flatMap((group) => [this.headOf(group), '{'])
    this.list.push(formatted('cssRule', compact([...heads, ...parts, '}'.repeat(outer.length)])))
  }

  private headOf({ name, head }: Group): Part {
    if (name === 'scope') return selectorText(head, this.holes)
    if (name !== 'import') return headText(head, this.holes)
    const statement = { property: '', value: head } as Declaration
    return formatted('cssValue', compact(this.liveValues.pieces(statement)))
  }

  private partsOf(node: SheetNode): Part[] {
    if (node.kind === 'group') {
      if (!node.children) return [this.headOf(node), ';']
      return [this.headOf(node), '{', ...node.children.flatMap((child) => this.partsOf(child)), '}']
    }
    if (node.kind !== 'declaration') return []
    const { property, value, important } = node
    if (isOneHole(property) && value === '') {
      return [formatted('cssDeclarations', [splitAtHoles(property, this.holes)[1]])]
    }
    const end = important ? '!important;' : ';'
    if (!hasHole(property + value)) return [`${property}:${value}${end}`]
    const text = formatted('cssValue', compact(this.liveValues.pieces(node)))
    return [formatted('cssRule', compact([headText(property, this.holes), ':', text, end]))]
  }
}
