import type * as t from '@babel/types'
import { formatted, type Formatted, type LiveValue, type Part } from './description'
import type { Element } from './elements'
import { hasHole, isOneHole, splitAtHoles } from './holes'
import { compact, headText, selectorText } from './interpolation'
import type { LiveValues } from './live-values'
import { EVERY_FAMILY, familyOf } from './properties'
import type { Declaration, Group, SheetNode } from './sheet'

/** A selector that matches more elements than this is taken to compete with every other. */
const MANY = 100

/** Collects the rules that each instance adds to the page for itself. */
export class RunTimeRules {
  readonly list: Formatted[] = []
  /** The elements that must tell which instance they belong to. */
  readonly named = new Set<Element>()
  /** For each element, the families of properties that these rules set. */
  private readonly families = new Map<Element, Set<string>>()
  private readonly familiesOfAny = new Set<string>()
  private readonly familiesOfMany = new Set<string>()
  private readonly namedSets = new Set<Set<Element>>()

  constructor(
    private readonly holes: t.Expression[],
    private readonly liveValues: LiveValues,
  ) {}

  /**
   * These rules come after all static CSS. A static declaration that was written after one of
   * them, and competes with it, has to be repeated here to win as it should.
   */
  overrides({ property, value }: Declaration, subjects: Set<Element>[]): boolean {
    // The bundler would not see the copy of a URL.
    if (this.familiesOfAny.size === 0 || /url\(/i.test(value)) return false
    const family = familyOf(property)
    const competes = (set?: Set<string>) =>
      !!set?.size && (family === EVERY_FAMILY || set.has(family) || set.has(EVERY_FAMILY))
    if (!competes(this.familiesOfAny)) return false
    return subjects.some(
      (set) =>
        set.size > MANY ||
        competes(this.familiesOfMany) ||
        [...set].some((element) => competes(this.families.get(element))),
    )
  }

  /** Notes that a declaration for these elements is going to be added. */
  claim({ property }: Declaration, subjects: Set<Element>[]): void {
    const family = familyOf(property)
    for (const set of subjects) {
      this.name(set)
      this.familiesOfAny.add(family)
      if (set.size > MANY) this.familiesOfMany.add(family)
      for (const element of set.size > MANY ? [] : set) {
        this.families.set(element, (this.families.get(element) ?? new Set<string>()).add(family))
      }
    }
  }

  name(elements: Set<Element>): void {
    if (this.namedSets.has(elements)) return
    this.namedSets.add(elements)
    for (const element of elements) this.named.add(element)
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
