import type { Borrowing } from './borrowing'
import type { LiveValue, StyledNode } from './description'
import type { Element } from './elements'
import { hasHole, INSTANCE_MARKER, showHoles } from './holes'
import { hasHoleInHead, isAnimation, type Keyframes } from './keyframes'
import type { LiveValues } from './live-values'
import type { RunTimeRules } from './run-time-rules'
import { scopeSelector } from './scope'
import { isUnused, type Match, type Selectors } from './selectors'
import {
  DEFINITIONS,
  forEachSheetNode,
  type Declaration,
  type Group,
  type SheetNode,
  type StyleRule,
} from './sheet'
import { joinScopeHead, splitList, splitScopeHead } from './text'

export interface TransformParts {
  scopeClass: string
  dev: boolean
  /** A value may read a custom property, which has to be looked up where the value is used. */
  valuesReadVariables: boolean
  selectors: Selectors
  keyframes: Keyframes
  liveValues: LiveValues
  runTimeRules: RunTimeRules
  borrowing: Borrowing
}

/** The selectors of a rule that matched, and what they style. */
interface Target {
  matches: Match[]
  anchors: Set<Element>[]
  /** Everything that is styled inherits from an element of this file. */
  inherits: boolean
}

const ANY_ANIMATION = ''

const isDynamic = ({ property, value }: Declaration) => hasHole(property) || hasHole(value)

/** Scopes and prunes a sheet, and takes out of it all that has to wait until run time. */
export class Transform {
  private readonly animated = new Map<string, { anchors: Set<Set<Element>>; inherits: boolean }>()
  private readonly liveKeyframes: (() => void)[] = []
  private readonly hosts = new Map<Set<Element>, Set<StyledNode>>()
  private readonly foreign = new Map<Set<Element>, Element[]>()
  private readonly unplaced: [LiveValue[], Set<Element>[]][] = []
  /** The elements on which a rule sets a custom property. */
  private readonly setters = new Set<Set<Element>>()

  constructor(private readonly parts: TransformParts) {}

  run(sheet: SheetNode[]): SheetNode[] {
    const output = this.list(sheet, [])
    // Only now are all the rules known that start an animation.
    for (const finish of this.liveKeyframes) finish()
    const setters = new Set([...this.setters].flatMap((anchors) => [...anchors]))
    for (const [values, anchors] of this.unplaced) {
      for (const set of anchors) {
        const nodes = this.hostsOf(set, setters)
        for (const value of values) nodes.forEach((node) => value.hosts.add(node))
      }
    }
    return output
  }

  private list(nodes: SheetNode[], outer: Group[]): SheetNode[] {
    const output: SheetNode[] = []
    for (const node of nodes) {
      if (node.kind === 'rule') this.rule(node, outer, output)
      else if (node.kind === 'group') this.atRule(node, outer, output)
      else output.push(node)
    }
    return output
  }

  private atRule(group: Group, outer: Group[], output: SheetNode[]): void {
    if (group.name === 'scope') group.head = this.scopeHead(group)
    if (group.children && !DEFINITIONS.has(group.name)) {
      const children = this.list(group.children, [...outer, group])
      if (hasHole(group.head) || children.every(({ kind }) => kind === 'comment')) {
        // Even an empty layer has its place in the order of layers.
        if (group.name === 'layer' && !hasHole(group.head)) output.push({ ...group, children })
        else for (const child of children) if (child.kind === 'comment') output.push(child)
      } else {
        output.push({ ...group, children })
      }
      return
    }

    const dynamic: Declaration[] = []
    forEachSheetNode([group], (node) => {
      if (node.kind === 'declaration' && isDynamic(node)) dynamic.push(node)
    })
    const name = this.parts.keyframes.nameOf(group)
    if (hasHoleInHead(group) || waitsForRunTime(outer) || (dynamic.length > 0 && !name)) {
      this.parts.runTimeRules.addAtRule(outer, group)
      return
    }
    output.push(group)
    if (dynamic.length > 0) this.liveKeyframes.push(() => this.animate(name!, dynamic))
  }

  /** Live values in keyframes are read by the elements that the animation runs on. */
  private animate(name: string, declarations: Declaration[]): void {
    const values = declarations.flatMap((frame) => this.parts.liveValues.extract(frame))
    const uses = [name, ANY_ANIMATION].flatMap((key) => this.animated.get(key) ?? [])
    this.host(
      values,
      uses.flatMap(({ anchors }) => [...anchors]),
    )
    if (uses.every(({ inherits }) => inherits)) return
    for (const value of values) this.parts.runTimeRules.addValue(value, ':root,:host')
  }

  /** The roots and limits of `@scope` only narrow its rules, which are scoped themselves. */
  private scopeHead(group: Group): string {
    if (!group.head.includes(':global')) return group.head
    const { selectors, scopeClass, dev } = this.parts
    const plain = (list: string) =>
      list &&
      splitList(list)
        .items.map(([text]) => selectors.parse(text.trim(), true, group))
        .map((compounds) => scopeSelector(compounds, scopeClass, !dev))
        .join(',')
    const [roots, limits] = splitScopeHead(group.head)
    return joinScopeHead(plain(roots), plain(limits))
  }

  private rule(rule: StyleRule, outer: Group[], output: SheetNode[]): void {
    const { selectors, runTimeRules, dev } = this.parts
    const fixed: Match[] = []
    const computed: Match[] = []
    const unused: string[] = []
    for (const selector of rule.selectors) {
      const match = selectors.match(selector, rule.global)
      if (isUnused(match)) {
        if (selectors.isOwn(selector.written)) unused.push(selector.text)
      } else if (hasHole(selector.text) || waitsForRunTime(outer)) {
        computed.push(match)
      } else {
        fixed.push(match)
      }
    }

    if (dev && unused.length > 0) {
      const body = rule.declarations.map(({ property, value }) => `${property}: ${value}`)
      const text = showHoles(`(unused) ${unused.join(', ')} { ${body.join('; ')} }`)
      output.push({ kind: 'comment', text, start: rule.start })
    }
    // Each by itself, since one invalid selector would void a whole list.
    for (const match of computed) {
      const target = targetOf([match])
      this.noteAnimations(rule, target)
      runTimeRules.addRule(outer, this.head(target, true), rule.declarations)
      for (const declaration of rule.declarations) runTimeRules.claim(declaration, target.anchors)
    }
    if (fixed.length > 0) this.staticRule(rule, targetOf(fixed), outer, output)
  }

  private staticRule(rule: StyleRule, target: Target, outer: Group[], output: SheetNode[]): void {
    const { liveValues, runTimeRules } = this.parts
    this.noteAnimations(rule, target)
    const children: Declaration[] = []
    const earlier = new Map<string, Declaration>()
    const late: Declaration[] = []

    for (const written of rule.declarations) {
      const declaration = { ...written }
      const { property, value, important } = declaration
      if (property.startsWith('--')) target.anchors.forEach((set) => this.setters.add(set))
      if (hasHole(property) || (hasHole(value) && !target.inherits)) {
        late.push(declaration)
        runTimeRules.claim(declaration, target.anchors)
        continue
      }
      if (hasHole(value)) {
        const fallback = earlier.get(property)
        const kept = fallback?.important === important ? fallback.value : undefined
        this.host(liveValues.extract(declaration, kept), target.anchors)
      } else {
        earlier.set(property, declaration)
      }
      children.push(declaration)
      if (runTimeRules.overrides(declaration, target.anchors)) {
        late.push(declaration)
        runTimeRules.claim(declaration, target.anchors)
      }
    }

    if (late.length > 0) runTimeRules.addRule(outer, this.head(target, true), late)
    if (children.length === 0) return
    let body: SheetNode[] = children
    for (const variant of rule.variants ?? []) body = [{ ...variant, children: body }]
    for (const head of this.parts.borrowing.headsFor(this.head(target, false))) {
      output.push({
        kind: 'group',
        name: '',
        head,
        global: true,
        children: body,
        start: rule.start,
      })
    }
  }

  private head({ matches }: Target, forInstance: boolean): string {
    const { scopeClass, dev } = this.parts
    const instance = forInstance ? INSTANCE_MARKER : undefined
    const texts = matches.map(({ compounds }) =>
      scopeSelector(compounds, scopeClass, !dev, instance),
    )
    return texts.join(dev ? ', ' : ',')
  }

  private host(values: LiveValue[], anchors: Set<Element>[]): void {
    const { runTimeRules } = this.parts
    this.unplaced.push([values, anchors])
    const byRule = anchors.flatMap((set) => this.madeByComponents(set))
    if (byRule.length === 0) return
    runTimeRules.name(new Set(byRule))
    for (const value of values) runTimeRules.addValue(value, `.${INSTANCE_MARKER}`)
  }

  /** Only a rule can reach these. */
  private madeByComponents(anchors: Set<Element>): Element[] {
    if (!this.foreign.has(anchors)) {
      this.foreign.set(
        anchors,
        [...anchors].filter(({ role }) => role !== 'element'),
      )
    }
    return this.foreign.get(anchors)!
  }

  /**
   * Values are set as high up as the file knows its own tree, so that a change is one call. But a
   * value may be a `var()`, and so is never set above an element that sets a custom property.
   */
  private hostsOf(anchors: Set<Element>, setters: Set<Element>): Set<StyledNode> {
    if (this.hosts.has(anchors)) return this.hosts.get(anchors)!
    const hosts = new Set<StyledNode>()
    for (const element of anchors) {
      if (element.role !== 'element') continue
      const top = this.parts.valuesReadVariables ? element : element.root
      let host = element
      while (host !== top && !setters.has(host)) host = host.siblings.parent!
      hosts.add(host.node)
    }
    this.hosts.set(anchors, hosts)
    return hosts
  }

  private noteAnimations(rule: StyleRule, target: Target): void {
    if (this.parts.keyframes.suffixes.size === 0) return
    for (const declaration of rule.declarations) {
      const names = this.parts.keyframes.namesIn(declaration)
      const mayBeAny = isAnimation(declaration.property) && /var\(|\uFDD0/.test(declaration.value)
      for (const name of mayBeAny ? [ANY_ANIMATION] : names) {
        const use = this.animated.get(name) ?? { anchors: new Set(), inherits: true }
        for (const set of target.anchors) use.anchors.add(set)
        use.inherits &&= target.inherits
        this.animated.set(name, use)
      }
    }
  }
}

const waitsForRunTime = (outer: Group[]) => outer.some(({ head }) => hasHole(head))

function targetOf(matches: Match[]): Target {
  const inherits = matches.every((match) => match.anchors && match.inherits)
  const anchors = matches.map((match) => match.anchors).filter((set) => set !== undefined)
  return { matches, anchors, inherits }
}
