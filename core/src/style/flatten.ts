import type { AtRule, ChildNode, Container, Declaration as Parsed, Rule } from 'postcss'
import { LINE_COMMENT, MISSED_SEMICOLON, NOT_A_STATEMENT, type Block } from './block'
import { isOneHole } from './holes'
import { nest } from './nesting'
import { sassIn } from './sass'
import {
  DEFINITIONS,
  withoutVendor,
  type Declaration,
  type Group,
  type Selector,
  type SheetNode,
  type StyleRule,
  type WrittenSelector,
} from './sheet'
import { joinScopeHead, skeletonOf, splitList, splitScopeHead, squeeze } from './text'

const MAX_DEPTH = 256
const MAX_EXPANSION = 1_000_000

interface Nesting {
  /** Of the nearest rule. Empty outside one. */
  selectors: Selector[]
  written: WrittenSelector[]
  /** Where the nearest rule starts. */
  start: number
  global: boolean
  /** Directly in `@scope`, where `&` and bare declarations mean its root. */
  inScope: boolean
  depth: number
}

const TOP: Nesting = {
  selectors: [],
  written: [],
  start: 0,
  global: false,
  inScope: false,
  depth: 0,
}

/** Undoes the nesting of one block, and refuses what is not CSS. */
export class Flattener {
  private allowance = MAX_EXPANSION

  constructor(
    private readonly block: Block,
    private readonly tight: boolean,
  ) {}

  flatten(into: SheetNode[]): void {
    this.children(this.block.parse(), TOP, into)
  }

  private children(container: Container, nesting: Nesting, into: SheetNode[]): void {
    const inner = { ...nesting, depth: this.deeper(container, nesting.depth) }
    // Declarations after a nested rule stay after it, in a rule of their own.
    let rule: StyleRule | undefined
    for (const node of container.nodes!) {
      this.warnOfSass(node)
      if (node.type === 'decl') {
        if (!rule) into.push((rule = this.ruleFor(node, nesting)))
        rule.declarations.push(this.declaration(node))
      } else if (node.type === 'comment') {
        if (!node.text.startsWith('!') || nesting.depth > 0) continue
        into.push({ kind: 'comment', text: node.text, start: this.block.startOf(node) })
      } else {
        rule = undefined
        if (node.type === 'rule') this.rule(node, inner, into)
        else this.atRule(node, inner, into)
      }
    }
  }

  private warnOfSass(node: ChildNode): void {
    const syntax = sassIn(node)
    if (!syntax) return
    const { sources, sassFix } = this.block
    const start = this.block.startOf(node)
    if (sources.isOwn(start)) sources.own.warn('sass-in-style', { start }, { syntax, fix: sassFix })
  }

  private ruleFor(node: Parsed, nesting: Nesting): StyleRule {
    let { selectors } = nesting
    if (selectors.length === 0) {
      const start = this.block.startOf(node)
      if (isOneHole(node.prop) && !node.value) {
        throw this.block.sources.error('css-dynamic-rule', { start })
      }
      if (!nesting.inScope) {
        throw this.refuse(node, 'A declaration needs a rule around it: `selector { … }`.')
      }
      const text = ':where(:scope)'
      selectors = [{ text, written: { text, start, end: start, parents: [] } }]
    }
    if (nesting.written[0]?.parents.length) {
      for (const selector of selectors) this.spend(selector)
    }
    const { start, global } = nesting
    return { kind: 'rule', selectors, global, declarations: [], start }
  }

  private declaration(node: Parsed): Declaration {
    // PostCSS takes the first character of `*zoom` for white space.
    const property = (/[*_]$/.exec(node.raws.before ?? '')?.[0] ?? '') + node.prop
    const stray = `${node.raws.before}${node.raws.between}`
    const hasComment =
      stray.includes('/') && squeeze(stray.replace(/[:;*_]/g, ':'), true).includes('//')
    if (!/^[*]?[\w\P{ASCII}-]+$/u.test(skeletonOf(property)) || hasComment) {
      throw this.refuse(node, node.prop.startsWith('//') ? LINE_COMMENT : NOT_A_STATEMENT)
    }
    const value = squeeze(node.raws.value?.raw ?? node.value, this.tight)
    // PostCSS looks for a stray colon everywhere but in a word that has an `@`.
    if (value.includes('@') && !property.startsWith('--') && /@[^\s(]*:/.test(skeletonOf(value))) {
      throw this.refuse(node, MISSED_SEMICOLON)
    }
    this.checkBrackets(node, value)
    const start = this.block.startOf(node)
    return { kind: 'declaration', property, value, important: !!node.important, start }
  }

  private rule(node: Rule, nesting: Nesting, into: SheetNode[]): void {
    const source = node.raws.selector?.raw ?? node.selector
    const written = this.writtenList(node, source, nesting)
    if (nesting.selectors.length === 0 && written.length === 1 && written[0].text === ':global') {
      return this.children(node, { ...nesting, global: true }, into)
    }
    const resolved = this.resolve(written, nesting)
    const start = this.block.startOf(node)
    const selectors = this.block.preprocessed?.attribute(resolved, start) ?? resolved
    this.children(node, { ...nesting, selectors, written, start, inScope: false }, into)
  }

  private writtenList(node: ChildNode, source: string, nesting: Nesting) {
    const { items, depth } = splitList(source)
    this.checkDepth(node, depth)
    return items.map(([item, index]): WrittenSelector => {
      const text = squeeze(item, this.tight)
      const from = node.source!.start!.offset + index + Math.max(0, item.search(/\S/))
      const span = this.block.span(from, item.trim().length)
      const syntax = skeletonOf(text)
      if (text === '') throw this.block.syntaxError(span, 'A selector is missing here.')
      if (syntax.includes('//')) throw this.block.syntaxError(span, LINE_COMMENT)
      // PostCSS lets these through inside brackets.
      if (/[{};@]/.test(syntax))
        throw this.block.syntaxError(span, `\`${text}\` is not a selector.`)
      if (nesting.selectors.length === 0 && !nesting.inScope && /&|^[>+~]/.test(syntax)) {
        throw this.block.syntaxError(span, 'This selector continues another: nest it in a rule.')
      }
      const parents = nesting.written
      return { text, start: span.start!, end: span.end!, parents }
    })
  }

  private resolve(list: WrittenSelector[], { selectors: parents }: Nesting): Selector[] {
    if (parents.length === 0) return list.map((written) => ({ text: written.text, written }))
    const selectors: Selector[] = []
    for (const written of list) {
      // Ordinary nesting never runs out, however long the sheet is.
      this.allowance += 1000
      const longest = parents.reduce((sum, { text }) => sum + text.length, 0)
      if (longest * (written.text.split('&').length - 1) > this.allowance) this.overflow(written)
      const nested = nest(parents, written)
      for (let next; !(next = this.step(nested, written)).done;) {
        this.spend(next.value)
        selectors.push(next.value)
      }
    }
    return selectors
  }

  private step(nested: Generator<Selector>, written: WrittenSelector) {
    try {
      return nested.next()
    } catch {
      throw this.block.syntaxError(written, `\`${written.text}\` is not a selector.`)
    }
  }

  private spend({ text, written }: Selector): void {
    this.allowance -= text.length
    if (this.allowance < 0) this.overflow(written)
  }

  private overflow(written: WrittenSelector): never {
    throw this.block.sources.error('css-nesting-too-large', written)
  }

  private atRule(node: AtRule, nesting: Nesting, into: SheetNode[]): void {
    const group = this.group(node, nesting.global)
    if (group.name === 'charset') return
    if (this.block.preprocessed?.wasInGlobal(group.start)) group.global = true
    if ((group.name === 'import' || group.name === 'namespace') && nesting.depth > 1) {
      if (node.parent!.type !== 'rule' || nesting.selectors.length > 0 || nesting.depth > 2) {
        throw this.refuse(node, `Move \`@${group.name}\` to the top level of the style.`)
      }
    }
    if (!node.nodes && nesting.selectors.length > 0 && group.name !== 'layer') {
      // Such as `@apply`, which a later tool expands to declarations.
      return this.nestedStatement(group, nesting, into)
    }
    if (node.nodes && nesting.selectors.length > 0 && group.name === 'variant') {
      return this.variant(node, group, nesting, into)
    }
    into.push(group)
    if (!node.nodes) return
    if (DEFINITIONS.has(group.name)) {
      group.children = this.definition(node, nesting.depth)
    } else if (group.name === 'scope') {
      group.head = this.scopeHead(node, group.head, nesting)
      const { global, depth } = nesting
      const inner = { ...TOP, start: group.start, global, depth, inScope: true }
      this.children(node, inner, (group.children = []))
    } else {
      this.children(node, nesting, (group.children = []))
    }
  }

  private nestedStatement(group: Group, nesting: Nesting, into: SheetNode[]): void {
    const { selectors, global, start } = nesting
    const statement: Declaration = {
      kind: 'declaration',
      property: group.head,
      value: '',
      important: false,
      start: group.start,
    }
    into.push({ kind: 'rule', selectors, global, declarations: [statement], start })
  }

  /** Tailwind adds a variant to the selector around it, so it has to stay inside its rule. */
  private variant(node: AtRule, group: Group, nesting: Nesting, into: SheetNode[]): void {
    const children: SheetNode[] = []
    this.children(node, nesting, children)
    for (const child of children) {
      const isOwn = child.kind === 'rule' && child.selectors === nesting.selectors
      if (isOwn) into.push({ ...child, variants: [...(child.variants ?? []), group] })
      else into.push({ ...group, children: [child] })
    }
  }

  /** In a rule, the roots of `@scope` are relative to that rule. */
  private scopeHead(node: AtRule, head: string, nesting: Nesting): string {
    if (nesting.selectors.length === 0) return head
    const [roots, limits] = splitScopeHead(head)
    const selectors = this.resolve(this.writtenList(node, roots || '&', nesting), nesting)
    return joinScopeHead(selectors.map(({ text }) => text).join(','), limits)
  }

  private group(node: AtRule | Rule, global: boolean): Group {
    const source =
      node.type === 'rule'
        ? (node.raws.selector?.raw ?? node.selector)
        : `@${node.name}${node.raws.afterName ?? ''}${node.raws.params?.raw ?? node.params}`
    this.checkBrackets(node, source)
    const name = node.type === 'rule' ? '' : withoutVendor(node.name)
    const head = squeeze(source, this.tight)
    return { kind: 'group', name, head, global, start: this.block.startOf(node) }
  }

  private definition(container: AtRule | Rule, depth: number): SheetNode[] {
    const inner = this.deeper(container, depth)
    return container.nodes!.flatMap((node): SheetNode[] => {
      if (node.type === 'comment') return []
      if (node.type === 'decl') return [this.declaration(node)]
      return [{ ...this.group(node, true), children: node.nodes && this.definition(node, inner) }]
    })
  }

  private deeper(node: Container, depth: number): number {
    this.checkDepth(node, depth)
    return depth + 1
  }

  private checkBrackets(node: ChildNode, text: string): void {
    const { depth, isBalanced } = splitList(text)
    this.checkDepth(node, depth)
    if (!isBalanced) throw this.refuse(node, 'Its brackets do not match. Close each one, in order.')
  }

  private checkDepth(node: Container | ChildNode, depth: number): void {
    if (depth <= MAX_DEPTH) return
    throw this.block.sources.error('nested-too-deep', { start: this.block.startOf(node) })
  }

  private refuse(node: ChildNode, reason: string): Error {
    const syntax = sassIn(node) ?? (node.parent?.type === 'atrule' && sassIn(node.parent as AtRule))
    const cause = syntax ? `\`${syntax}\` is Sass. ${this.block.sassFix}` : reason
    return this.block.syntaxError({ start: this.block.startOf(node) }, cause)
  }
}
