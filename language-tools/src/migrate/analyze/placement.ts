/** Decides which file each statement goes to. No `.alef` file may need a value from the wrapper's. */
import type { NodePath } from '@babel/traverse'
import * as t from '@babel/types'
import { refuse } from '../refusal'
import { alefFileOf, functionIn } from './react'
import {
  child,
  children,
  closure,
  contains,
  inner,
  isChanged,
  isJsx,
  isTag,
  readsOf,
  within,
} from './syntax'
import type { Item, Module, Unit } from './units'

/** A unit stands for its `.alef` file. */
export type Home = Unit | 'original' | 'shared'

/** Whether evaluating this has no effect, and gives nothing with a state of its own. */
function isPlain(value: NodePath): boolean {
  const bare = inner(value)
  const isActive = (part: NodePath) =>
    /^(Call|OptionalCall|New|TaggedTemplate|Await|Class|Assignment|Update)Expression$/.test(
      part.type,
    ) ||
    (part.isReferencedIdentifier() &&
      /^(window|document|navigator|location|localStorage|globalThis)$/.test(String(part))) ||
    (part.isRegExpLiteral() && /[gy]/.test(part.node.flags))
  return !within(bare).some(
    (part) => isActive(part) && !part.findParent((each) => each.isFunction()),
  )
}

const declaratorsOf = ({ declaration }: Item) =>
  declaration.isVariableDeclaration() ? children(declaration, 'declarations') : []

/** A `let` of the module that some code assigns. */
export const isCounter = (item: Item) =>
  item.names.some((name) => item.statement.scope.getBinding(name)?.constant === false)

function canMove(item: Item): boolean {
  const { declaration, names, statement } = item
  const bindings = names.flatMap((name) => statement.scope.getBinding(name) ?? [])
  if (names.some((name) => /^\$\p{L}/u.test(name))) return false
  if (declaration.isFunctionDeclaration() || declaration.isTSDeclareFunction())
    return !isCounter(item)
  if (declaration.isTSEnumDeclaration() || (declaration.node as t.VariableDeclaration).declare)
    return true
  const declarators = declaratorsOf(item)
  if (declarators.length === 0 || !declarators.every(isPlain)) return false
  if (isCounter(item)) return declarators.length === 1 && child(declarators[0], 'id').isIdentifier()
  return !bindings.some((binding) => readsOf(binding).some(isChanged))
}

export class Placement {
  /** The units that get a `.alef` file. */
  readonly files = new Set<Unit>()
  /** The components that React code goes on using. */
  readonly wrapped = new Set<Unit>()
  /** What the original file still needs. A hook may be among these and have a home elsewhere too. */
  readonly needed: Set<Item>
  private readonly homes = new Map<Item, Home>()

  constructor(readonly module: Module) {
    const { items, units } = module
    const components = units.filter(({ kind }) => kind === 'component')
    const isUsed = (item: Item) =>
      module.mentionsOf(item).some(({ path }) => !contains(item.statement, path))
    const reachesUnit = (item: Item) =>
      [...closure([item], (each) => this.needs(each))].some(({ unit }) => unit)
    const isDefaults = (item: Item) => units.some(({ defaults }) => defaults === item)
    // Such as `Chart.register(…)`, which has to have run wherever the component is imported from.
    const setUp = items.filter(
      (item) => !item.names.length && !item.isExported && !reachesUnit(item),
    )
    const kept = items.filter(
      (item) =>
        !setUp.includes(item) &&
        !isDefaults(item) &&
        (item.isExported || !isUsed(item) || item.unit?.isWrapped),
    )
    this.needed = closure(kept, (item) => this.needs(item, (use) => staysBehind(item, use)))
    for (const unit of components) {
      if (this.needed.has(unit.item)) this.wrapped.add(unit)
      if (this.needed.has(unit.item) || unit.forwardsRef || unit.defaults) this.files.add(unit)
    }

    let owners = this.findOwners()
    const sharedUnit = () =>
      units.find((unit) => !this.files.has(unit) && owners.get(unit.item)!.length > 1)
    for (let unit = sharedUnit(); unit; unit = sharedUnit()) {
      this.files.add(unit)
      owners = this.findOwners()
    }
    const shared = [...setUp]
    for (const item of items) {
      const [owner, ...others] = owners.get(item)!
      const isOwn = others.length === 0 && !this.needed.has(item)
      if (item.unit && this.files.has(item.unit)) this.homes.set(item, item.unit)
      else if (owner && (item.unit || (isOwn && (item.isType || canMove(item)))))
        this.homes.set(item, owner)
      else if (owner && !item.isType) shared.push(item)
    }
    for (const item of closure(shared, (each) => this.needs(each))) this.share(item)
    for (const unit of units.filter(({ isWrapped }) => isWrapped)) this.checkWrapped(unit)
  }

  private needs(item: Item, counts: (use: NodePath) => boolean = () => true): Item[] {
    const { module } = this
    const parts = [item, item.unit?.defaults].flatMap((each) => each?.statement ?? [])
    return parts
      .flatMap((part) => module.mentionsIn(part))
      .filter(({ path }) => counts(path))
      .flatMap(({ name }) => module.itemsNamed(name))
      .filter((other) => other !== item && !this.wrapperIn(other))
  }

  /** For `const Name = toReact(Component)`, which is only used as a tag: the `.alef` file. */
  wrapperIn(item: Item): string | undefined {
    const [declarator, ...others] = declaratorsOf(item)
    const uses = this.module.mentionsOf(item)
    const isInComponent = ({ path }: { path: NodePath }) =>
      isTag(path) &&
      this.module.units.some(({ kind, fn }) => kind === 'component' && contains(fn, path))
    if (
      !declarator ||
      others.length > 0 ||
      item.isExported ||
      !uses.length ||
      !uses.every(isInComponent)
    )
      return undefined
    return alefFileOf(child(declarator, 'init'))
  }

  private findOwners(): Map<Item, Unit[]> {
    const owners = new Map(this.module.items.map((item) => [item, [] as Unit[]]))
    for (const file of this.files) {
      // A type that stays behind is imported from there, with no need of what it mentions.
      const reached = closure([file.item], (item) =>
        item.isType && this.needed.has(item)
          ? []
          : this.needs(item, (use) => !item.unit || !isAround(item.unit, use)).filter(
              ({ unit }) => !unit || !this.files.has(unit),
            ),
      )
      for (const item of reached) owners.get(item)!.push(file)
    }
    return owners
  }

  private share(item: Item): void {
    const { unit, statement } = item
    if (item.isType) return void this.homes.delete(item)
    if (unit || statement.isExportDefaultDeclaration()) {
      const use = this.module
        .mentionsOf(item)
        .find(({ path }) => !isTag(path) && !contains(statement, path))
      refuse(
        use?.path ?? statement,
        `\`${item.names[0]}\` is needed by React code that a component of this file uses in turn.`,
        'Move it, with that code, to a file of its own.',
      )
    }
    this.homes.set(item, 'shared')
    for (const name of item.names) {
      const outside = statement.scope.getBinding(name)?.constantViolations.find((write) => {
        const writer = this.module.items.find((each) => contains(each.statement, write))!
        return (
          writer.unit ||
          (writer.names.length > 0 && this.homeOf(writer) !== 'shared' && !this.needed.has(writer))
        )
      })
      if (outside)
        refuse(
          outside,
          `\`${name}\` is assigned here, and is needed by code that goes to another file.`,
          'Make it a property of an object.',
        )
    }
  }

  private checkWrapped({ item, name }: Unit): void {
    const tag = this.module.mentionsOf(item).find(({ path }) => isTag(path))
    if (tag)
      refuse(
        tag.path,
        `\`${name}\` has React code around it, so it stays a React component.`,
        'Move it to a file of its own.',
      )
  }

  homeOf(item: Item): Home {
    return this.homes.get(item) ?? 'original'
  }

  itemsIn(home: Home): Item[] {
    return this.module.items.filter((item) => this.homeOf(item) === home)
  }

  /** The constants of a `.alef` file that are exported, so that all instances have the same object. */
  moduleLevelIn(home: Unit): Set<Item> {
    const needs = (item: Item) =>
      this.needs(item).filter((each) => !each.isType && this.homeOf(each) === home)
    const hasView = (item: Item) =>
      [...closure([item], needs)].some((each) => each.unit || within(each.statement).some(isJsx))
    const isObject = (declarator: NodePath) => {
      const init = child(declarator, 'init')
      return (
        init.node &&
        !functionIn(init) &&
        within(init).some(({ node }) => t.isObjectExpression(node) || t.isArrayExpression(node))
      )
    }
    const data = this.itemsIn(home).filter(
      (item) => isCounter(item) || (declaratorsOf(item).some(isObject) && !hasView(item)),
    )
    return home.kind === 'hook' ? new Set() : closure(data, needs)
  }
}

/** Whether a mention is in the React code around a unit's function, such as `connect(select)`. */
const isAround = (unit: Unit, use: NodePath) =>
  unit.isWrapped && contains(unit.item.statement, use) && !contains(unit.core, use)

/** Whether a mention in a statement is still there once a component has become its wrapper. */
function staysBehind({ unit, statement }: Item, use: NodePath): boolean {
  if (unit?.kind !== 'component') return true
  const { propsType } = unit
  return (
    (contains(statement, use) && !contains(unit.core, use)) ||
    (!!propsType && contains(propsType, use)) ||
    (!!unit.refType && contains(unit.refType, use))
  )
}
