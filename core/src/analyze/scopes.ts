import type * as t from '@babel/types'
import { isTransparent, isWriteTarget, type Jsx, namesIn, strip } from '../syntax/expressions'
import { labelledAssignment, styleBlockOf } from '../syntax/labels'
import { variableOfTag } from '../syntax/tags'
import { childrenOf, isFunction, parentOf } from '../syntax/tree'
import { isTypeOnly } from '../syntax/types'
import { Binding, type BindingKind, type Reference, Scope } from './binding'

/** One walk over the program, which finds what every name refers to, and indexes what it passes. */
export class Scopes {
  readonly top: Scope
  /** Every name that is declared or used, which generated ones must avoid. */
  readonly names = new Set<string>()
  readonly declaredNames = new Set<string>()
  /** The globals that the file vouches for with `declare`. */
  readonly ambient = new Set<string>()
  readonly bindings: Binding[] = []
  /** Names that are both imported and declared. The parser allows it, as one could be a type. */
  readonly clashes: t.Identifier[] = []
  /** The mentions of names that the file does not declare. */
  readonly globals: Reference[] = []
  /** The names of types that the file declares or imports, with the module of an imported one. */
  readonly types = new Map<string, string | undefined>()
  readonly classes: t.Class[] = []
  /** Whether any tag has a `ref`. */
  hasRef = false
  /** Whether anything is declared with `var`. */
  hasVar = false
  /** Whether there is an `import()`. */
  importsLazily = false
  /** The first `import … = require(…)` or `export =`. */
  commonJs: t.Node | undefined
  /** These three are in source order, so outer ones come first. */
  readonly functions: t.Function[] = []
  readonly jsx: Jsx[] = []
  readonly statements: (t.LabeledStatement | t.ExpressionStatement)[] = []
  /** Strings and template chunks outside `$style`. */
  readonly texts: (t.StringLiteral | t.TemplateElement | t.DirectiveLiteral)[] = []

  private readonly resolved = new Map<t.Node, Binding>()
  private readonly merged = new Map<string, Map<string, Binding>>()
  private readonly mentions: [Reference, Scope][] = []
  private readonly assignments: [t.AssignmentExpression, Scope][] = []

  constructor(program: t.Program) {
    this.top = new Scope(undefined, program, true)
    this.visitAll(program.body, this.top)
    for (const [assignment, scope] of this.assignments) this.declareAssigned(assignment, scope)
    for (const [reference, scope] of this.mentions) this.resolve(reference, scope)
  }

  /** For a declared or mentioned name. A global has none. */
  bindingOf(node: t.Node): Binding | undefined {
    return this.resolved.get(node)
  }

  bindingsIn(pattern: t.Node): Binding[] {
    const bindings: Binding[] = []
    for (const name of namesIn(pattern)) {
      const binding = this.bindingOf(name)
      if (binding) bindings.push(binding)
    }
    return bindings
  }

  isGlobal(node: t.Node, name?: string): node is t.Identifier {
    return node.type === 'Identifier' && !this.bindingOf(node) && (!name || node.name === name)
  }

  /** Whether this is the name in `import * as name`. */
  isNamespace(node: t.Node): boolean {
    return this.bindingOf(strip(node))?.declaration.type === 'ImportNamespaceSpecifier'
  }

  /** Whether a name stands for a type of the file's, and for no value. */
  isTypeName(node: t.Node): boolean {
    return this.isGlobal(node) && this.types.has(node.name)
  }

  private declare(id: t.Identifier, kind: BindingKind, declaration: t.Node, scope: Scope): Binding {
    let binding = scope.bindings.get(id.name)
    if (!binding) {
      scope.bindings.set(id.name, (binding = new Binding(id, kind, declaration, scope)))
      this.bindings.push(binding)
    } else if (kind === 'import' || binding.kind === 'import') {
      this.clashes.push(id)
    } else if (kind === 'var') {
      binding.writes.push(id)
    }
    this.names.add(id.name)
    this.declaredNames.add(id.name)
    this.resolved.set(id, binding)
    return binding
  }

  private declareAssigned(assignment: t.AssignmentExpression, scope: Scope): void {
    const names = namesIn(assignment.left)
    if (names.some((id) => scope.find(id.name))) return
    for (const id of names) this.declare(id, 'const', assignment, scope)
  }

  private resolve(reference: Reference, scope: Scope): void {
    if (this.resolved.has(reference)) return
    this.names.add(reference.name)
    const binding = scope.find(reference.name)
    if (!binding) return void this.globals.push(reference)
    this.resolved.set(reference, binding)
    binding.references.push(reference)
    if (reference.type === 'Identifier' && isWriteTarget(reference)) binding.writes.push(reference)
  }

  private visitAll(nodes: readonly (t.Node | null | undefined)[], scope: Scope): void {
    for (const node of nodes) if (node) this.visit(node, scope)
  }

  /** The names in a pattern are declared already. This visits its defaults and computed keys. */
  private declarePattern(
    pattern: t.Node,
    kind: BindingKind,
    node: t.Node,
    scope: Scope,
  ): Binding[] {
    const target = kind === 'var' ? scope.varScope : scope
    const bindings = namesIn(pattern).map((id) => this.declare(id, kind, node, target))
    if (pattern.type !== 'Identifier') this.visit(pattern, scope)
    return bindings
  }

  private noteTypes(node: t.Node): void {
    if (node.type === 'ImportDeclaration') {
      for (const { local } of node.specifiers) this.types.set(local.name, node.source.value)
    } else if (node.type === 'TSInterfaceDeclaration' || node.type === 'TSTypeAliasDeclaration') {
      this.types.set(node.id.name, undefined)
    } else if (node.type === 'TSModuleDeclaration' && node.id.type === 'Identifier') {
      this.types.set(node.id.name, undefined)
    } else if (node.type === 'ExportNamedDeclaration' && node.declaration) {
      this.noteTypes(node.declaration)
    }
  }

  private noteAmbient(node: t.Node): void {
    if (!('declare' in node && node.declare)) return
    for (const part of node.type === 'VariableDeclaration' ? node.declarations : [node]) {
      if ('id' in part && part.id?.type === 'Identifier') this.ambient.add(part.id.name)
    }
  }

  private visit(node: t.Node, scope: Scope): void {
    // Nearly half of all nodes are names.
    if (node.type === 'Identifier') return void this.mentions.push([node, scope])
    if (scope === this.top) this.noteTypes(node)
    if (isTypeOnly(node)) return this.noteAmbient(node)
    if (isFunction(node)) return this.visitFunction(node, scope)
    if (isTransparent(node)) return this.visit(node.expression, scope)

    switch (node.type) {
      case 'StringLiteral':
      case 'TemplateElement':
      case 'DirectiveLiteral':
        return void this.texts.push(node)
      case 'MemberExpression':
      case 'OptionalMemberExpression':
        this.visit(node.object, scope)
        return node.computed ? this.visit(node.property, scope) : undefined
      case 'ObjectProperty':
      case 'ClassProperty':
      case 'ClassPrivateProperty':
      case 'ClassAccessorProperty':
        return this.visitAll([...(node.decorators ?? []), keyToVisit(node), node.value], scope)
      case 'BreakStatement':
      case 'ContinueStatement':
      case 'MetaProperty':
      case 'PrivateName':
      case 'JSXClosingElement':
      case 'JSXIdentifier':
      case 'JSXText':
        return
      case 'LabeledStatement':
        return this.visitLabelled(node, scope)
      case 'ExpressionStatement':
        this.statements.push(node)
        break
      case 'JSXElement':
      case 'JSXFragment':
        this.jsx.push(node)
        break
      case 'JSXOpeningElement': {
        const variable = variableOfTag(node.name)
        this.hasRef ||= node.attributes.some((part) => 'name' in part && part.name.name === 'ref')
        if (variable) this.mentions.push([variable, scope])
        return this.visitAll(node.attributes, scope)
      }
      case 'VariableDeclaration':
        return this.visitVariables(node, scope)
      case 'ClassDeclaration':
      case 'ClassExpression': {
        this.classes.push(node)
        const inner = new Scope(scope, node)
        if (node.id)
          this.declare(node.id, 'class', node, node.type === 'ClassExpression' ? inner : scope)
        return this.visitAll([...(node.decorators ?? []), node.superClass, node.body], inner)
      }
      case 'CatchClause': {
        const inner = new Scope(scope, node)
        if (node.param) this.declarePattern(node.param, 'parameter', node, inner)
        return this.visit(node.body, inner)
      }
      case 'SwitchStatement':
        this.visit(node.discriminant, scope)
        return this.visitAll(node.cases, new Scope(scope, node))
      case 'BlockStatement':
      case 'ForStatement':
      case 'ForInStatement':
      case 'ForOfStatement':
        return this.visitAll(childrenOf(node), new Scope(scope, node))
      case 'StaticBlock':
        return this.visitAll(node.body, new Scope(scope, node, true))
      case 'TSModuleBlock':
        return this.visitNamespace(node, scope)
      case 'ImportDeclaration':
        for (const specifier of node.specifiers) {
          if (!isTypeOnly(specifier)) this.declare(specifier.local, 'import', specifier, scope)
        }
        return
      case 'ExportNamedDeclaration':
        return node.source
          ? undefined
          : this.visitAll([node.declaration, ...node.specifiers], scope)
      case 'ExportSpecifier':
        return this.visit(node.local, scope)
      case 'ExportAllDeclaration':
        return
      case 'Import':
      case 'ImportExpression':
        this.importsLazily = true
        break
      case 'TSExportAssignment':
        this.commonJs ??= node
        break
      case 'TSImportEqualsDeclaration':
        if (node.moduleReference.type === 'TSExternalModuleReference') this.commonJs ??= node
        this.declare(node.id, 'import', node, scope)
        return this.visit(node.moduleReference, scope)
      case 'TSQualifiedName':
        return this.visit(node.left, scope)
      case 'TSEnumDeclaration':
        return this.visitEnum(node, scope)
      case 'TSModuleDeclaration': {
        const isNested = parentOf(node).type === 'TSModuleDeclaration'
        const inner = isNested ? new Scope(scope, node) : scope
        this.declare(node.id as t.Identifier, 'enum', node, inner)
        return this.visit(node.body!, inner)
      }
    }
    this.visitAll(childrenOf(node), scope)
  }

  private visitLabelled(node: t.LabeledStatement, scope: Scope): void {
    this.statements.push(node)
    const styles = styleBlockOf(node)
    if (styles) return this.visitAll(styles.expressions, scope)
    const assignment = labelledAssignment(node)
    if (assignment) this.assignments.push([assignment, scope])
    // Each effect becomes a function, so a `var` in it is its own.
    this.visit(node.body, node.label.name === '$' ? new Scope(scope, node, true) : scope)
  }

  private visitVariables(node: t.VariableDeclaration, scope: Scope): void {
    const parent = parentOf(node)
    const namespace =
      parent.type === 'ExportNamedDeclaration' && scope.node.type === 'TSModuleBlock'
        ? (parentOf(scope.node) as t.TSModuleDeclaration)
        : undefined
    const kind = node.kind === 'var' || node.kind === 'let' ? node.kind : 'const'
    this.hasVar ||= kind === 'var'
    for (const declarator of node.declarations) {
      const bindings = this.declarePattern(
        declarator.id,
        namespace ? 'member' : kind,
        declarator,
        scope,
      )
      for (const binding of bindings) binding.holder = (namespace?.id as t.Identifier)?.name
      if (declarator.init) this.visit(declarator.init, scope)
    }
  }

  private visitFunction(node: t.Function, scope: Scope): void {
    this.functions.push(node)
    if (node.type === 'FunctionDeclaration') {
      if (node.id) this.declare(node.id, 'function', node, scope)
    } else if (node.type === 'FunctionExpression') {
      if (node.id) this.declare(node.id, 'function', node, (scope = new Scope(scope, node)))
    } else if (node.type !== 'ArrowFunctionExpression') {
      this.visitAll([...(node.decorators ?? []), keyToVisit(node)], scope)
    }

    const parameters = new Scope(scope, node)
    for (const parameter of node.params)
      this.declarePattern(parameter, 'parameter', node, parameters)
    const body = new Scope(parameters, node.body, true)
    this.visitAll(node.body.type === 'BlockStatement' ? childrenOf(node.body) : [node.body], body)
  }

  /** Each block of a namespace sees what the others export, as properties of their one object. */
  private visitNamespace(node: t.TSModuleBlock, scope: Scope): void {
    const declaration = parentOf(node) as t.TSModuleDeclaration
    const exported = this.sharedScope(declaration, scope)
    const inner = new Scope(exported, node, true)
    this.visitAll(node.body, inner)
    for (const { id, declaration: part } of inner.bindings.values()) {
      const statement = part.type === 'VariableDeclarator' ? parentOf(part) : part
      if (parentOf(statement).type === 'ExportNamedDeclaration')
        this.share(id, declaration, exported)
    }
  }

  /** The names that all declarations of one namespace or enum have in common. */
  private sharedScope(node: t.TSModuleDeclaration | t.TSEnumDeclaration, scope: Scope): Scope {
    const path = [(node.id as t.Identifier).name]
    let outer = parentOf(node)
    for (; /^(TSModule|ExportNamed)/.test(outer.type); outer = parentOf(outer)) {
      if (outer.type === 'TSModuleDeclaration') path.push((outer.id as t.Identifier).name)
    }
    const key = `${outer.start} ${path}`
    if (!this.merged.has(key)) this.merged.set(key, new Map())
    return new Scope(scope, node, false, this.merged.get(key))
  }

  private share(id: t.Identifier, owner: t.TSModuleDeclaration, scope: Scope) {
    const binding = new Binding(id, 'member', this.bindingOf(id)!.declaration, scope)
    binding.holder = (owner.id as t.Identifier).name
    scope.bindings.set(id.name, binding)
  }

  private visitEnum(node: t.TSEnumDeclaration, scope: Scope): void {
    this.declare(node.id, 'enum', node, scope)
    const inner = this.sharedScope(node, scope)
    for (const member of node.members) {
      if (member.id.type !== 'Identifier') continue
      this.declare(member.id, 'member', member, inner).holder = node.id.name
    }
    this.visitAll(
      node.members.map((member) => member.initializer),
      inner,
    )
  }
}

/** A key is a name of the program's only when it is computed, and text when it is quoted. */
function keyToVisit(node: t.Node & { key: t.Node; computed?: boolean }): t.Node | undefined {
  return node.computed || node.key.type === 'StringLiteral' ? node.key : undefined
}
