/** The code that a file's styles need: live values, run-time rules and the injected sheet. */
import type * as t from '@babel/types'
import { type ElementNode, forEachViewNode, type ViewNode } from '../../describe/description'
import { array, constant, pure, statement, thunk } from '../../print/build'
import { type Code, Origin, quote, words } from '../../print/code'
import { Dependencies, expressionsIn } from '../../style/dependencies'
import type { Formatted, LiveValue, Part, StyledNode } from '../../style/description'
import { functionAround } from '../../syntax/tree'
import type { BackEnd } from '../base/back-end'
import type { Emitter } from '../base/emitter'
import { reactiveValue } from '../script/rewrite'
import { isCostly, lift } from './values'

/** The variables that hold the classes which the styles give a node. They never change. */
export interface StyleClasses {
  variables: string[]
  /** One of them names the instance, and so cannot be in a template. */
  isPerInstance: boolean
}

/** The variables of the styles, for one instance or else for the module. */
interface Variables {
  isModule: boolean
  names: Map<object | string, string>
  declarations: Code[]
}

/** An emitter whose back end writes styles with the class below. */
export type ViewEmitter = Emitter<BackEnd & { styles: StyleEmitter }>

export class StyleEmitter {
  private readonly valuesByHost = new Map<StyledNode, LiveValue[]>()
  private variables: Variables
  /** What can be computed only after an early return, by the statement that it waits for. */
  private readonly waiting = new Map<t.Node, (() => Code)[]>()
  private readonly dependencies: Dependencies
  private firstStatements = new Set<t.Node>()
  private sheet: string | undefined
  private scopeName: string | undefined

  constructor(private readonly emitter: Emitter) {
    this.variables = { isModule: true, names: new Map(), declarations: emitter.hoisted }
    this.dependencies = new Dependencies(emitter.analysis)
    for (const live of emitter.styles?.liveValues ?? []) {
      for (const host of live.hosts) {
        if (!this.valuesByHost.has(host)) this.valuesByHost.set(host, [])
        this.valuesByHost.get(host)!.push(live)
      }
    }
  }

  /** The classes that scope the file's rules to an element, or that a component is handed. */
  classesOf(node: StyledNode, among = this.emitter.styles?.scoped): StyleClasses | undefined {
    const { styles } = this.emitter
    if (!styles || !among?.has(node)) return undefined
    const isPerInstance = styles.named.has(node)
    const variables = [this.scopeClass(), ...(isPerInstance ? [this.reach(this.instance())] : [])]
    return { variables, isPerInstance }
  }

  private scopeClass(): string {
    const { names, hoisted, styles } = this.emitter
    if (!this.scopeName) {
      this.scopeName = names.unique('scopeClass')
      hoisted.unshift(constant(this.scopeName, quote(styles!.scopeClass)))
    }
    return this.scopeName
  }

  /** The live values that an element has to set, since it or something in it reads them. */
  valuesOn(node: ElementNode): { live: LiveValue; code: string }[] {
    return (this.valuesByHost.get(node) ?? []).map((live) => ({
      live,
      code: `${this.reach(this.signalOf(live))}.value`,
    }))
  }

  private signalOf(live: LiveValue): string {
    const write = () => this.part(live.value)
    return this.signal(live, `live-${live.property}`, [live.value], write, this.isWorthAMemo(live))
  }

  /** Not if it is cheap, and is set on one element that is in no row. */
  private isWorthAMemo({ hosts, value }: LiveValue): boolean {
    const [host] = hosts
    const gains = (expression: t.Expression) =>
      isCostly(this.emitter, expression) ||
      functionAround(expression) !== functionAround(host.source)
    return hosts.size > 1 || expressionsIn([value]).some(gains)
  }

  /** Statements for the start of a view, which bring the file's rules to where it is shown. */
  setUp(nodes: ViewNode[]): Code[] {
    const { styles, analysis, views } = this.emitter
    if (!styles?.views.has(nodes)) return []
    if (nodes !== views.components.get(analysis.component!)) {
      return this.show(!analysis.component || this.hasNamed(nodes))
    }

    const [first] = nodes
    const { declarations } = (this.variables = {
      isModule: false,
      names: new Map(),
      declarations: [],
    })
    this.firstStatements = new Set(first?.kind === 'body' ? first.statements : [])
    // Declared now, because the statements that come next may have views in them.
    if (styles.named.size > 0) this.instance()
    for (const live of styles.liveValues) this.signalOf(live)
    const shown = this.show(true)
    return [...declarations, ...shown]
  }

  /** What has waited for one of these statements. */
  after(statements: t.Node[]): Code[] {
    if (this.waiting.size === 0) return []
    return statements.flatMap((node) => this.waiting.get(node) ?? []).map((write) => write())
  }

  /** A module with no views is never shown, so its rules apply from when it is loaded. */
  moduleEnd(): Code[] {
    const { emitter } = this
    if (!emitter.styles || !this.isViewless()) return []
    return this.calls(true).map((code) =>
      statement(emitter.hot?.perRun(code) ?? emitter.call('permanent', thunk(code))),
    )
  }

  private isViewless(): boolean {
    const { component, inlineComponents, jsxValues } = this.emitter.analysis
    return !component && inlineComponents.size + jsxValues.size === 0
  }

  private show(withRules: boolean): Code[] {
    return this.calls(withRules).map(statement)
  }

  private calls(withRules: boolean): Code[] {
    const { emitter } = this
    const { css, runTimeRules: rules } = emitter.styles!
    const calls: Code[] = []
    if ((css || emitter.hot) && emitter.options.css === 'inject') {
      if (!this.sheet) {
        this.sheet = emitter.names.unique('addStyles')
        const parameters = `${this.scopeClass()}, ${quote(css?.code ?? '')}`
        const sheet = emitter.hot?.styleSheet(parameters) ?? emitter.wrap('styleSheet', parameters)
        emitter.hoisted.push(constant(this.sheet, pure(sheet)))
      }
      calls.push(`${this.sheet}()`)
    }
    if (withRules && rules.length > 0) {
      const write = () => array(rules.map((rule) => this.part(rule)))
      calls.push(emitter.call('addRules', this.reach(this.signal(rules, 'rules', rules, write))))
    }
    return calls
  }

  private hasNamed(nodes: ViewNode[]): boolean {
    const named: Set<ViewNode> = this.emitter.styles!.named
    let found = false
    if (named.size > 0) forEachViewNode(nodes, (node) => (found ||= named.has(node)))
    return found
  }

  /** The function that builds a JSX value is outside the instance, so it is handed the variable. */
  private reach(name: string): string {
    const { emitter } = this
    if (!emitter.around.lifted || this.variables.isModule) return name
    return `${lift(emitter, name, name, () => name)}.value`
  }

  /** Declares a variable on first use. */
  private variable(key: object | string, hint: string, write: (name: string) => Code): string {
    const { names, declarations } = this.variables
    if (!names.has(key)) {
      const name = this.emitter.names.unique(hint)
      names.set(key, name)
      declarations.push(constant(name, write(name)))
    }
    return names.get(key)!
  }

  private instance(): string {
    const { emitter } = this
    return this.variable('instance', 'instance', () =>
      emitter.call('instanceClass', this.scopeClass()),
    )
  }

  /** It is computed when it is first read, by which time the names that it uses have values. */
  private signal(
    key: object,
    hint: string,
    parts: Formatted[],
    write: () => Code,
    isMemo = true,
  ): string {
    const { emitter } = this
    const { isModule } = this.variables
    const compute = () =>
      emitter.inside({ lifted: undefined, plain: undefined, row: undefined }, write)
    return this.variable(key, hint, (name) => {
      const needed = this.dependencies.of(parts)
      if (needed && !this.firstStatements.has(needed.statement)) {
        const writes = this.waiting.get(needed.statement) ?? []
        writes.push(() => statement(emitter.call('bind', thunk([name, '.value = ', compute()]))))
        this.waiting.set(needed.statement, writes)
        return emitter.call('state')
      }
      if (!isMemo && !isModule) return emitter.call('getter', thunk(compute()))
      const memo = emitter.call('lazyMemo', thunk(compute()))
      return isModule ? emitter.call('permanent', thunk(memo)) : memo
    })
  }

  private part(part: Part): Code {
    const { emitter } = this
    if (typeof part === 'string') return quote(part)
    switch (part.type) {
      case 'Instance':
        return this.instance()
      case 'Keyframes':
        return this.variable('keyframes', 'keyframes', () => {
          const pairs = emitter.styles!.keyframes.map(([name, suffix]) =>
            array([quote(name), emitter.call('cssRule', ...suffix.map((one) => this.part(one)))]),
          )
          return ['new globalThis.Map(', array(pairs), ')']
        })
      case 'Formatted':
        return emitter.call(part.format, ...part.parts.map((inner) => this.part(inner)))
      default:
        return [new Origin(part.start!), reactiveValue(emitter, part)]
    }
  }
}

export function textOfClasses(classes: StyleClasses | undefined): string | undefined {
  return classes && words('', ...classes.variables)
}
