import type * as t from '@babel/types'
import type { Parsed } from '../parse'
import type { SourceFile } from '../source/file'
import type { FunctionValue, Jsx, Member } from '../syntax/expressions'
import { labelledAssignment, labelOf } from '../syntax/labels'
import { Classes } from './classes'
import { Facts } from './facts'
import type { Flow } from './flow'
import { JsxFacts } from './jsx-facts'
import { Reach } from './reach'
import { Scopes } from './scopes'

export type DeclarationKind =
  /** Stays an ordinary variable. */
  | 'constant'
  | 'state'
  | 'memo'
  /** `$name(…)` */
  | 'reuse'
  | 'prop'
  | 'rest'
  | 'context'
  | 'export'

/** One declarator at the top level of a body, or a `$: name = …` that declares a memo. */
export interface Declaration {
  node: t.VariableDeclarator | t.AssignmentExpression
  keyword: string
  pattern: t.Node
  init: t.Expression | undefined
  kind: DeclarationKind
  /** For a prop or context: the name that it is given under. */
  givenAs?: string
}

export interface ComponentInfo {
  flow: Flow
  /** The names of the props that it takes for itself, and that its rest therefore leaves out. */
  declared: string[]
}

/** A `.map` call that is kept row by row. */
export interface List {
  /** `items.map` */
  callee: Member
  callback: FunctionValue
  flow: Flow
  /** The tags that a row may be, whose `key` is the row's. */
  tags: Jsx[]
}

/** Everything that is known about a file. `analyze` fills it in, and later phases only read it. */
export class Analysis {
  readonly scopes: Scopes
  readonly facts: Facts
  readonly jsxFacts: JsxFacts
  readonly reach: Reach
  readonly classes: Classes

  /** The file's own component, unless the file is a module. */
  component: ComponentInfo | undefined
  /** What runs once: all of a module, or the imports and exports of a component. */
  moduleStatements: t.Statement[] = []
  readonly styleBlocks: t.TemplateLiteral[] = []
  readonly inlineComponents = new Map<t.Function, ComponentInfo>()
  readonly reuseFunctions = new Map<t.Function, Flow>()
  readonly viewStatements = new Set<t.Node>()
  /** The `? :` and `&&` expressions that choose between views. */
  readonly conditions = new Set<t.Node>()
  readonly lists = new Map<t.Node, List>()
  /** JSX that is not shown where it is written. */
  readonly jsxValues = new Set<Jsx>()
  readonly declarations = new Map<t.Node, Declaration>()
  /** The statements at the top level of every body, apart from views. */
  readonly topLevel = new Set<t.Node>()
  /** The statements and JSX that have been given their meaning. Any others are ordinary code. */
  readonly claimed = new Set<t.Node>()
  /** The statements that end an effect with a function. */
  readonly cleanups = new Set<t.Node>()
  /** The expressions of effects that may give JSX, each with a number. If one does, that is shown. */
  readonly undecided = new Map<t.Node, number>()
  /** The property values of exported literals that read state, or may read another file's. */
  readonly liveExports = new Map<t.Node, 'certain' | 'possible'>()

  constructor(
    readonly file: SourceFile,
    readonly parsed: Parsed,
  ) {
    this.scopes = new Scopes(parsed.program)
    this.facts = new Facts(this.scopes)
    this.reach = new Reach(this.scopes, this.facts)
    this.classes = new Classes(this.scopes)
    this.jsxFacts = new JsxFacts(this.scopes)
  }

  /** Whether a statement that is no view is an effect, and not a memo or ordinary code. */
  isEffect(statement: t.Node): boolean {
    return labelOf(statement) === '$' && !this.declarations.has(labelledAssignment(statement)!)
  }
}
