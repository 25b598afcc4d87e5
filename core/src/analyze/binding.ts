import type * as t from '@babel/types'
import { strip } from '../syntax/expressions'
import { isFunction } from '../syntax/tree'

export type Reference = t.Identifier | t.JSXIdentifier

export type BindingKind =
  | 'var'
  | 'let'
  | 'const'
  | 'parameter'
  | 'function'
  | 'class'
  | 'enum'
  | 'import'
  /** Of an enum, or an exported variable of a namespace: really a property. */
  | 'member'

/**
 * All but `plain` are signals at run time, and are read as `name.value`. `argument` is the item or
 * index of a list, or a parameter of a reuse function.
 */
export type Role = 'plain' | 'state' | 'memo' | 'prop' | 'context' | 'argument'

export class Binding {
  role: Role = 'plain'
  /** Every mention but its declaration, the writes among them. */
  readonly references: Reference[] = []
  readonly writes: t.Identifier[] = []
  /** It is declared at the top level of a component, a module, a reuse function or a branch. */
  isTopLevel = false
  /** Its role is still to be decided, so nothing may be assumed of it. */
  isPending = false
  isExported = false
  /** It is never an object or a function. */
  isPrimitive = false
  /** For a `member`, the name of the object that it is a property of. */
  holder: string | undefined

  constructor(
    readonly id: t.Identifier,
    readonly kind: BindingKind,
    /** The declarator, function, class, import or `$:` assignment that declares it. */
    readonly declaration: t.Node,
    readonly scope: Scope,
  ) {}

  get name(): string {
    return this.id.name
  }

  get isSignal(): boolean {
    return this.role !== 'plain'
  }

  /** What it is initialised with, unless it is part of a pattern. */
  get init(): t.Expression | undefined {
    const { declaration: node, id } = this
    if (node.type === 'VariableDeclarator' && node.id === id) return node.init ?? undefined
    return node.type === 'AssignmentExpression' && node.left === id ? node.right : undefined
  }

  /** The function that it is declared as, or with. It holds that for good only if it `isFixed`. */
  get function(): t.Function | undefined {
    const node = strip(this.init ?? this.declaration)
    return this.kind !== 'parameter' && isFunction(node) ? node : undefined
  }

  get isFixed(): boolean {
    return this.writes.length === 0 && !this.isSignal
  }
}

export class Scope {
  readonly depth: number

  constructor(
    readonly parent: Scope | undefined,
    readonly node: t.Node,
    /** Whether `var` stops here. */
    readonly holdsVars = false,
    readonly bindings = new Map<string, Binding>(),
  ) {
    this.depth = parent ? parent.depth + 1 : 0
  }

  find(name: string): Binding | undefined {
    return this.bindings.get(name) ?? this.parent?.find(name)
  }

  get varScope(): Scope {
    return this.holdsVars ? this : this.parent!.varScope
  }
}
