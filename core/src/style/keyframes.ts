import valueParser from 'postcss-value-parser'
import { hasHole, INSTANCE_MARKER } from './holes'
import {
  forEachSheetNode,
  withoutVendor,
  type Declaration,
  type Group,
  type SheetNode,
} from './sheet'
import { unescape } from './text'

/** In the shorthand, the first word from each of these groups is that keyword and no name. */
const KEYWORDS = [
  ['linear', 'ease', 'ease-in', 'ease-out', 'ease-in-out', 'step-start', 'step-end'],
  ['infinite'],
  ['normal', 'reverse', 'alternate', 'alternate-reverse'],
  ['none', 'forwards', 'backwards', 'both'],
  ['running', 'paused'],
]

export const isAnimation = (property: string): boolean =>
  /^animation(-name)?$/.test(withoutVendor(property))

/** Whether `@keyframes` has a hole anywhere but in a value, and so is made at run time. */
export function hasHoleInHead(node: SheetNode): boolean {
  if (node.kind === 'declaration') return hasHole(node.property)
  return node.kind === 'group' && (hasHole(node.head) || !!node.children?.some(hasHoleInHead))
}

/** The `@keyframes` of a file, and the declarations that name them. */
export class Keyframes {
  /** What is added to each scoped name. */
  readonly suffixes = new Map<string, string>()
  private readonly names = new Map<Group, string>()
  private readonly used = new Map<Declaration, string[]>()

  /** Renames in place. */
  constructor(sheet: SheetNode[], scopeClass: string) {
    const groups: Group[] = []
    const declarations: Declaration[] = []
    forEachSheetNode(sheet, (node) => {
      if (node.kind === 'declaration') declarations.push(node)
      else if (node.kind === 'group' && node.name === 'keyframes') groups.push(node)
    })
    if (groups.length === 0) return

    for (const group of groups) this.declare(group, scopeClass)
    for (const [group, name] of this.names) {
      const suffix = this.suffixes.get(name) ?? ''
      group.head = group.head.replace(/["']?$/, (quote) => suffix + quote)
    }
    for (const declaration of withVariables(declarations)) this.rename(declaration)
  }

  nameOf(group: Group): string | undefined {
    return this.names.get(group)
  }

  /** Whether a declaration may start the animation of that name. */
  namesIn(declaration: Declaration): string[] {
    return this.used.get(declaration) ?? []
  }

  private declare(group: Group, scopeClass: string): void {
    const [, keyword, written] = /^(@[\w-]*) ?([^]*)$/.exec(group.head)!
    const unwrapped = /^:global\(([^]*)\)$/.exec(written)?.[1]
    const name = unescape((unwrapped ?? written).replace(/^["']|["']$/g, ''))
    group.head = `${keyword} ${unwrapped ?? written}`
    // A name that is computed is the user's to keep apart from others.
    if (group.global || unwrapped !== undefined || hasHole(name)) return
    this.names.set(group, name)
    if (hasHoleInHead(group)) this.suffixes.set(name, `-${INSTANCE_MARKER}`)
    else if (!this.suffixes.has(name)) this.suffixes.set(name, `-${scopeClass}`)
  }

  private rename(declaration: Declaration): void {
    const parsed = valueParser(declaration.value)
    const isShorthand = !/-name$/i.test(declaration.property) && isAnimation(declaration.property)
    const names: string[] = []
    let unseen = KEYWORDS
    const visit = (node: valueParser.Node) => {
      if (node.type === 'div' && node.value === ',') unseen = KEYWORDS
      if (node.type === 'function') {
        if (/^(cubic-bezier|steps|linear)$/i.test(node.value)) {
          unseen = unseen.filter((group) => group !== KEYWORDS[0])
        }
        if (/^var$/i.test(node.value)) node.nodes.slice(2).forEach(visit)
      }
      if (node.type !== 'word' && node.type !== 'string') return
      const keywords = unseen.find((group) => group.includes(node.value.toLowerCase()))
      if (isShorthand && keywords && node.type === 'word') {
        unseen = unseen.filter((group) => group !== keywords)
      } else if (this.suffixes.has(unescape(node.value))) {
        names.push(unescape(node.value))
        node.value += this.suffixes.get(unescape(node.value))
      }
    }
    parsed.nodes.forEach(visit)
    declaration.value = parsed.toString()
    this.used.set(declaration, names)
  }
}

/** The declarations of animations, and those of the custom properties that they read. */
function withVariables(declarations: Declaration[]): Set<Declaration> {
  const found = new Set(declarations.filter(({ property }) => isAnimation(property)))
  const byProperty = new Map<string, Declaration[]>()
  for (const declaration of declarations) {
    const { property } = declaration
    if (!property.startsWith('--')) continue
    if (!byProperty.has(property)) byProperty.set(property, [])
    byProperty.get(property)!.push(declaration)
  }
  for (const { value } of found) {
    for (const [, name] of value.matchAll(/var\((--[^\s,)]+)/gi)) {
      byProperty.get(name)?.forEach((declaration) => found.add(declaration))
      byProperty.delete(name)
    }
  }
  return found
}
