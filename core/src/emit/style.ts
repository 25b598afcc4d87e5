/** The code that a file's styles need: live values, run-time rules and the injected sheet. */
import type * as t from '@babel/types'
import type { Formatted, LiveValue, Part, StyledNode } from '../style/description'
import { findAwait } from '../syntax/expressions'
import { topStatementOf, walk } from '../syntax/tree'
import { type ElementNode, forEachViewNode, type ViewNode } from '../view/description'
import { array, constant, pure, statement, thunk } from './build'
import { type Code, Origin, quote } from './code'
import type { Emitter } from './emitter'
import { reactiveValue } from './script'
import { lift } from './view/holes'
import type { Steps } from './view/steps'

/** Classes that never change. They have a `text` unless they name the instance. */
export interface Scope {
  text?: string
  code: Code
}

/** The variables of the styles, for one instance or else for the module. */
interface Variables {
  isModule: boolean
  names: Map<object | string, string>
  declarations: Code[]
}

/** The last statement of the instance that some parts depend on, and the name that they use. */
interface Dependency {
  statement: t.Node
  reference: t.Identifier
}

export class StyleEmitter {
  private readonly valuesOn = new Map<StyledNode, LiveValue[]>()
  private variables: Variables
  /** What can be computed only after an early return, by the statement that it waits for. */
  private readonly waiting = new Map<t.Node, (() => Code)[]>()
  private readonly moduleStatements: Set<t.Node>
  private firstStatements = new Set<t.Node>()
  private sheet: string | undefined

  constructor(private readonly emitter: Emitter) {
    this.variables = { isModule: true, names: new Map(), declarations: emitter.hoisted }
    this.moduleStatements = new Set(emitter.analysis.moduleStatements)
    for (const live of emitter.styles?.liveValues ?? []) {
      for (const host of live.hosts) {
        if (!this.valuesOn.has(host)) this.valuesOn.set(host, [])
        this.valuesOn.get(host)!.push(live)
      }
    }
  }

  /** The classes that scope the file's rules to an element, or that a component is handed. */
  scopeOf(node: StyledNode, among = this.emitter.styles?.scoped): Scope | undefined {
    const { styles } = this.emitter
    if (!styles || !among?.has(node)) return undefined
    const text = styles.scopeClass
    if (!styles.named.has(node)) return { text, code: quote(text) }
    return { code: [quote(`${text} `), ' + ', this.reach(this.instance())] }
  }

  /** Sets on an element the live values that it, or something in it, reads. */
  emitValues(steps: Steps, node: ElementNode, element: () => string): void {
    const { emitter } = this
    for (const live of this.valuesOn.get(node) ?? []) {
      const { name, property, value, hasSwitches } = live
      const signal = this.signal(live, `live-${property}`, [value], () => this.part(value))
      const parameters = [element(), quote(name), `${this.reach(signal)}.value`]
      steps.bind((last) =>
        emitter.call('setLiveValue', ...parameters, last, hasSwitches ? 'true' : undefined),
      )
    }
  }

  /** Statements for the start of a view, which bring the file's rules to where it is shown. */
  setUp(nodes: ViewNode[]): Code[] {
    const { styles, analysis } = this.emitter
    if (!styles?.views.has(nodes)) return []
    if (nodes !== analysis.component?.view) {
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
    for (const live of styles.liveValues) {
      this.signal(live, `live-${live.property}`, [live.value], () => this.part(live.value))
    }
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
    const { css, scopeClass, runTimeRules: rules } = emitter.styles!
    const calls: Code[] = []
    if ((css || emitter.hot) && emitter.options.css === 'inject') {
      if (!this.sheet) {
        this.sheet = emitter.names.unique('addStyles')
        const parameters = `${quote(scopeClass)}, ${quote(css?.code ?? '')}`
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
    return `${lift(emitter, name, -1, () => name)}.value`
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
      emitter.call('instanceClass', quote(emitter.styles!.scopeClass)),
    )
  }

  /** It is computed when it is first read, by which time the names that it uses have values. */
  private signal(key: object, hint: string, parts: Formatted[], write: () => Code): string {
    const { emitter } = this
    const { isModule } = this.variables
    const compute = () =>
      emitter.inside({ lifted: undefined, plain: undefined, row: undefined }, write)
    return this.variable(key, hint, (name) => {
      const needed = this.dependencyOf(parts)
      if (isModule && needed) {
        const { reference } = needed
        throw emitter.file.error('style-reads-instance', reference, { name: reference.name })
      }
      if (needed && !this.firstStatements.has(needed.statement)) {
        const writes = this.waiting.get(needed.statement) ?? []
        writes.push(() => statement(emitter.call('bind', thunk([name, '.value = ', compute()]))))
        this.waiting.set(needed.statement, writes)
        return emitter.call('state')
      }
      const memo = emitter.call('lazyMemo', thunk(compute()))
      return isModule ? emitter.call('permanent', thunk(memo)) : memo
    })
  }

  private dependencyOf(parts: Part[], latest?: Dependency): Dependency | undefined {
    const { scopes, file } = this.emitter
    for (const part of parts) {
      if (typeof part === 'string' || part.type === 'Instance' || part.type === 'Keyframes')
        continue
      if (part.type === 'Formatted') {
        latest = this.dependencyOf(part.parts, latest)
        continue
      }
      const awaited = findAwait(part)
      if (awaited) throw file.error('await-in-style', awaited)
      walk(part, (reference) => {
        const binding = scopes.bindingOf(reference)
        if (binding?.scope !== scopes.top) return
        const node = topStatementOf(binding.declaration)
        if (this.moduleStatements.has(node) || node.start! < (latest?.statement.start ?? 0)) return
        latest = { statement: node, reference: reference as t.Identifier }
      })
    }
    return latest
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
