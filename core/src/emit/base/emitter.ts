import type * as t from '@babel/types'
import type { Analysis, ComponentInfo } from '../../analyze/analysis'
import type { Binding } from '../../analyze/binding'
import type { Facts } from '../../analyze/facts'
import type { Scopes } from '../../analyze/scopes'
import type { Doubts } from '../../check/survey'
import type { Views } from '../../describe/description'
import { call, thunk } from '../../print/build'
import { bare, type Code } from '../../print/code'
import { Names } from '../../print/names'
import type { SourceFile } from '../../source/file'
import type { Styles } from '../../style/description'
import { strip } from '../../syntax/expressions'
import type { AttributeValue } from '../../syntax/tags'
import { findOwn } from '../../syntax/tree'
import { HotEmitter } from '../hot'
import type { BackEnd } from './back-end'

/** What the phases before have found. By now the file has no error. */
export interface Findings {
  analysis: Analysis
  views: Views
  doubts: Doubts
  styles: Styles | undefined
}

export interface EmitOptions {
  /** Adds the checks of a development build. */
  dev: boolean
  css: 'extract' | 'inject'
  hot: boolean
  /** Run-time errors have their full text. */
  hasMessages: boolean
}

/** The holes of a JSX value, while the function that builds its nodes is being written. */
export type Lifted = Map<unknown, { name: string; value: Code; offset: number }>

/** What the code being written is inside of. */
export interface Surroundings {
  /** The nearest component, and the name of its parameter once that has been asked for. */
  component?: { info: ComponentInfo; props?: string }
  /** Code that runs once for all importers, where nothing owns an effect. */
  isModuleLevel: boolean
  /** Under a condition: the names that have been declared since it. Others may fail its test. */
  guarded?: Set<Binding>
  /** The callback of the nearest list. */
  row?: t.Function
  lifted?: Lifted
  /** Names that are signals elsewhere, but plain values here. */
  plain?: Set<Binding>
  /** `await` is written as `yield`. */
  isGenerator: boolean
  /** Inside the expression of an `await`. */
  isAwaited?: boolean
  /** An expression that runs again when it reads a change, and that has no local variables. */
  isReactive: boolean
}

/** The start of a component or reuse function, which is inside no view or expression. */
export const NEW_BODY: Partial<Surroundings> = {
  isModuleLevel: false,
  isGenerator: false,
  isAwaited: false,
  isReactive: false,
  guarded: undefined,
  row: undefined,
  lifted: undefined,
}

/** What all parts of the emitter share. */
export class Emitter<Target extends BackEnd = BackEnd> {
  readonly analysis: Analysis
  readonly views: Views
  readonly doubts: Doubts
  readonly styles: Styles | undefined
  readonly file: SourceFile
  readonly scopes: Scopes
  readonly facts: Facts
  readonly names: Names
  readonly backEnd: Target
  readonly hot: HotEmitter | undefined
  /** What goes before the file's own statements. */
  readonly hoisted: Code[] = []
  /** The computed keys that a development build reports, each with the place of its object. */
  readonly watchedKeys = new Map<t.Node, string>()
  /** It has every property from the start, so that all copies have one shape. */
  around = {
    ...NEW_BODY,
    isModuleLevel: true,
    component: undefined,
    plain: undefined,
  } as Surroundings
  private siteCount = 0

  constructor(
    { analysis, views, doubts, styles }: Findings,
    readonly options: EmitOptions,
    createBackEnd: (emitter: Emitter<Target>) => Target,
  ) {
    this.analysis = analysis
    this.views = views
    this.doubts = doubts
    this.styles = styles
    this.file = analysis.file
    this.scopes = analysis.scopes
    this.facts = analysis.facts
    this.names = new Names(analysis.scopes.names)
    this.backEnd = createBackEnd(this)
    this.hot = options.hot ? new HotEmitter(this) : undefined
  }

  inside<T>(changes: Partial<Surroundings>, write: () => T): T {
    const outer = this.around
    this.around = { ...outer, ...changes }
    const result = write()
    this.around = outer
    return result
  }

  /** A call of one of the runtime's helpers. */
  call(helper: string, ...values: (Code | undefined)[]): t.CallExpression {
    return call(this.names.helper(helper), ...values)
  }

  /** The same, as text among the user's own code. */
  wrap(helper: string, code: Code): Code {
    return [this.names.helper(helper), '(', bare(code), ')']
  }

  /** What a module creates has no owner, and must not be taken for that of whoever imported it. */
  owned(code: Code): Code {
    if (!this.around.isModuleLevel || this.backEnd.once) return code
    return this.hot?.own(code) ?? this.call('permanent', thunk(code))
  }

  /** The parameter of the nearest component. */
  props(): string {
    return (this.around.component!.props ??= this.names.shared('props'))
  }

  /** The binding of a name that is a signal here. */
  signalOf(node: t.Node): Binding | undefined {
    const binding = this.scopes.bindingOf(node)
    const isSignal = binding?.isSignal && !this.around.plain?.has(binding) && !this.isPlain(binding)
    return isSignal ? binding : undefined
  }

  /** Whether a name that the language makes live needs no signal for this target. */
  isPlain(binding: Binding | undefined): boolean {
    return !!this.backEnd.once?.settled.plain.has(binding!)
  }

  /** Whether a name needs no proxies for its objects. */
  isShallow(binding: Binding | undefined): boolean {
    return !!this.backEnd.once?.settled.shallow.has(binding!)
  }

  /** Whether a value in a view stays as it is for as long as this target shows it. */
  isSettled(value: AttributeValue): boolean {
    const settled = this.backEnd.once?.settled
    if (!settled || typeof value !== 'object') return false
    if (this.around.lifted) return true
    const isQuiet = settled.quiet.has(this.around.component?.info as ComponentInfo)
    return isQuiet && !findOwn(value, (node) => !!this.signalOf(node))
  }

  /** The name of a signal that can be handed on as it is, since no condition has to guard it. */
  passableSignal(node: t.Node): string | undefined {
    const signal = this.signalOf(strip(node))
    const { guarded } = this.around
    return signal && (!guarded || guarded.has(signal)) ? signal.name : undefined
  }

  /** A number that no other call of a reuse function in this file has. */
  nextSite(): number {
    return this.siteCount++
  }
}
