/** The top level of a file: its components and hooks, its other statements, and what each needs. */
import type { NodePath } from '@babel/traverse'
import * as t from '@babel/types'
import path from 'node:path'
import { refuse } from '../refusal'
import type { Source } from '../text/source'
import { hookCalled, isHookName, reactCall, reactName } from './react'
import {
  annotationOf,
  argumentsOf,
  bindingOf,
  calleeOf,
  capitalise,
  child,
  children,
  type Fn,
  inner,
  isCall,
  isCapitalised,
  isInType,
  isJsx,
  keyOf,
  nameOf,
  outcomesOf,
  resultsOf,
  typeArgumentsOf,
  within,
} from './syntax'

/** A statement at the top level, other than an import. */
export interface Item {
  statement: NodePath
  /** The statement without `export`. */
  declaration: NodePath
  names: string[]
  isType: boolean
  isExported: boolean
  unit?: Unit
}

/** A component or a custom hook. */
export interface Unit {
  kind: 'component' | 'hook'
  name: string
  item: Item
  fn: Fn
  /** What the wrapper replaces: the function, with any `forwardRef` around it. */
  core: NodePath
  forwardsRef: boolean
  /** Whether something that the converter does not know stands around it, such as `connect(…)`. */
  isWrapped: boolean
  propsType?: NodePath
  /** The `T` of `forwardRef<T>`. */
  refType?: NodePath
  /** `const { a, b } = props`, where that is the only use of the parameter. */
  propsDeclarator?: NodePath
  /** The statement `Name.defaultProps = { … }`. */
  defaults?: Item
}

/** A mention of a name that is imported or declared at the top level. */
export interface Mention {
  name: string
  path: NodePath
  isType: boolean
}

const isTypeDeclaration = (node: t.Node) =>
  t.isTSInterfaceDeclaration(node) || t.isTSTypeAliasDeclaration(node)

function itemOf(statement: NodePath): Item {
  const isExported = statement.isExportDeclaration()
  const hasDeclaration = 'declaration' in statement.node && statement.node.declaration
  const declaration = hasDeclaration ? child(statement, 'declaration') : statement
  const { node } = declaration
  const { id } = node as { id?: t.Node }
  const own = t.isDeclaration(node) && t.isIdentifier(id) ? [id.name] : []
  const names = t.isVariableDeclaration(node) ? Object.keys(t.getBindingIdentifiers(node)) : own
  return { statement, declaration, names, isExported, isType: isTypeDeclaration(node) }
}

function nameFromFile(filename: string): string {
  const { name, dir } = path.parse(path.resolve(filename))
  const words = (name === 'index' ? path.basename(dir) : name).match(/\p{L}[\p{L}\d]*/gu)
  return words?.map(capitalise).join('') ?? 'Component'
}

const returnsJsx = (fn: NodePath) => resultsOf(fn).flatMap(outcomesOf).some(isJsx)

/** The function inside `memo(…)`, `forwardRef(…)`, `connect(…)(…)` and the like. */
function unwrap(value: NodePath): Pick<Unit, 'fn' | 'isWrapped'> | undefined {
  const bare = inner(value)
  if (bare.isFunction()) return { fn: bare, isWrapped: false }
  const [first, second] = isCall(bare) ? argumentsOf(bare) : []
  const found = first && unwrap(first)
  if (!found) return undefined
  if (/^(memo|forwardRef)$/.test(reactCall(bare) ?? '') && !second) return found
  return returnsJsx(found.fn) ? { ...found, isWrapped: true } : undefined
}

function unitOf(item: Item, filename: string): Unit | undefined {
  const { declaration, statement } = item
  const declarators = declaration.isVariableDeclaration() && children(declaration, 'declarations')
  const values = declarators ? declarators.map((each) => child(each, 'init')) : [declaration]
  const found = values.map((value) => value.node && unwrap(value)).find(Boolean)
  if (!found) return undefined
  const { fn } = found
  const isDefault = statement.isExportDefaultDeclaration()
  const own = item.names[0] ?? (fn.node as t.FunctionExpression).id?.name
  const name = isDefault && !isHookName(own ?? '') ? capitalise(own ?? nameFromFile(filename)) : own
  const kind = isHookName(name ?? '') ? 'hook' : 'component'
  const isReactCode = within(fn).some(
    (each) => isJsx(each) || hookCalled(each) || reactCall(each) === 'createElement',
  )
  if (!name || (kind === 'component' && !(isCapitalised(name) && isReactCode))) return undefined
  if (values.length > 1)
    refuse(declaration, `\`${name}\` is declared together with others.`, 'Give each a statement.')
  const forwarding = fn.findParent((each) => reactCall(each) === 'forwardRef')
  const core = forwarding ?? fn
  const propsDeclarator = kind === 'component' ? findPropsDeclarator(fn) : undefined
  const types = findTypes(fn, declarators ? child(declarators[0], 'id') : undefined)
  return { kind, name, item, ...found, ...types, core, propsDeclarator, forwardsRef: !!forwarding }
}

/** The types of the props and the ref: on the parameters, in `forwardRef<R, P>`, or in `FC<P>`. */
function findTypes(fn: Fn, id: NodePath | undefined): Pick<Unit, 'propsType' | 'refType'> {
  const [props, ref] = fn.get('params').map(annotationOf)
  const call = fn.parentPath
  const given = /^(memo|forwardRef)$/.test(reactCall(call) ?? '') ? typeArgumentsOf(call) : []
  const isForwarded = reactCall(call) === 'forwardRef'
  const declared = typeArgumentsOf(id && annotationOf(id))
  return {
    propsType: props ?? given[isForwarded ? 1 : 0] ?? declared.at(-1),
    refType: (isForwarded ? given[0] : undefined) ?? typeArgumentsOf(ref)[0],
  }
}

function findPropsDeclarator(fn: Fn): NodePath | undefined {
  const [parameter] = fn.get('params')
  const [use, ...others] = (parameter && bindingOf(parameter)?.referencePaths) ?? []
  if (use?.key !== 'init' || others.length > 0) return undefined
  const declarator = use.parentPath!
  const declaration = declarator.parentPath!
  const isAlone = children(declaration, 'declarations').length === 1
  const isInBody = declaration.parent === fn.node.body
  return isAlone && isInBody && child(declarator, 'id').isObjectPattern() ? declarator : undefined
}

function isMention(path: NodePath): boolean {
  const { node, parent, key } = path
  if (t.isJSXIdentifier(node))
    return key === 'object' || (t.isJSXOpeningElement(parent) && isCapitalised(node.name))
  if (!t.isIdentifier(node)) return false
  if (t.isTSQualifiedName(parent)) return key === 'left'
  if (
    key === 'id' ||
    path.listKey === 'parameters' ||
    t.isImportDeclaration(path.parentPath!.parent)
  )
    return false
  return key === 'left' || t.isReferenced(node, parent, path.parentPath!.parent)
}

export class Module {
  readonly items: Item[]
  readonly units: Unit[] = []
  readonly imports: NodePath<t.ImportDeclaration>[]
  /** Globals are included. */
  readonly mentions: Mention[]

  constructor(readonly source: Source) {
    const { program } = source
    const statements = program.get('body')
    this.imports = statements.filter((each) => each.isImportDeclaration())
    this.items = statements.filter((each) => !each.isImportDeclaration()).map(itemOf)
    for (const item of this.items) {
      item.unit = unitOf(item, source.filename)
      if (item.unit) this.units.push(item.unit)
    }
    this.mentions = within(program)
      .filter(isMention)
      .map((path) => ({ path, name: nameOf(path)!, isType: isInType(path) }))
      .filter(({ path, name }) => path.scope.getBinding(name)?.scope.path.isProgram() ?? true)
    for (const unit of this.units) this.findAdditions(unit)
  }

  /** Notes `forwardRef(Name)` and `Name.defaultProps`, which stand apart from the function. */
  private findAdditions(unit: Unit): void {
    for (const { path } of this.mentionsOf(unit.item)) {
      const parent = path.parentPath!
      if (reactCall(parent) === 'forwardRef') unit.forwardsRef = true
      if (keyOf(parent) !== 'defaultProps') continue
      const statement = parent.parentPath!.parentPath
      unit.defaults = this.items.find((item) => item.statement === statement)
      if (!unit.defaults || !t.isObjectExpression((parent.parent as t.AssignmentExpression).right))
        refuse(parent, 'These defaults cannot be read.', 'Write them in the parameters.')
    }
  }

  itemsNamed(name: string): Item[] {
    return this.items.filter(({ names }) => names.includes(name))
  }

  mentionsOf({ names }: Item): Mention[] {
    return this.mentions.filter(({ name }) => names.includes(name))
  }

  mentionsIn({ node }: NodePath): Mention[] {
    return this.mentions.filter(
      ({ path }) => node.start! <= path.node.start! && path.node.end! <= node.end!,
    )
  }

  /** The statement that declares what an identifier names, if that is at the top level. */
  itemAt(path: NodePath): Item | undefined {
    const mention = this.mentions.find((each) => each.path.node === path.node)
    return mention && this.itemsNamed(mention.name).find(({ isType }) => !isType)
  }

  /** The hook of this file that is called here. */
  hookAt(call: NodePath): Unit | undefined {
    const unit = isCall(call) ? this.itemAt(calleeOf(call))?.unit : undefined
    return unit?.kind === 'hook' ? unit : undefined
  }

  findClassComponent(): NodePath | undefined {
    return within(this.source.program).find((each) => {
      const base = each.isClass() && each.node.superClass && child(each, 'superClass')
      return base && /^(Pure)?Component$/.test(reactName(base) ?? '')
    })
  }
}
