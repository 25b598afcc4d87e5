/** What is left of the original file, and the module for what it shares with the `.alef` files. */
import type { NodePath } from '@babel/traverse'
import { reactCall } from '../analyze/react'
import { annotationOf, argumentsOf, child, contains } from '../analyze/syntax'
import type { Item, Unit } from '../analyze/units'
import { joinSections, joinStatements, lostComments, restate, withComments } from '../text/layout'
import { Rewriter } from '../text/rewriter'
import type { Written } from './alef-file'
import { alefName, type Conversion } from './context'
import { Imports, sharedFileOf, specifierOf } from './imports'

export function writeShared(conversion: Conversion): Written | undefined {
  const { source, placement, module } = conversion
  const items = placement.itemsIn('shared')
  if (items.length === 0) return undefined
  const rewriter = new Rewriter(source)
  const imports = new Imports(conversion, rewriter, 'shared')
  const isUsedOutside = (item: Item) =>
    item.isExported ||
    module
      .mentionsOf(item)
      .some(({ path }) => !items.some(({ statement }) => contains(statement, path)))
  const statements = items.map((item) =>
    restate(
      rewriter,
      item.statement,
      () => `${isUsedOutside(item) ? 'export ' : ''}${rewriter.print(item.declaration)}`,
    ),
  )
  return { text: joinSections(imports.print(), joinStatements(statements)), rewriter, imports }
}

class WrapperFile {
  readonly rewriter: Rewriter
  readonly imports: Imports

  constructor(
    private readonly conversion: Conversion,
    private readonly others: Written[],
  ) {
    this.rewriter = new Rewriter(conversion.source)
    this.imports = new Imports(conversion, this.rewriter, 'original')
  }

  /** Plain `tsc` cannot read the `.alef` file, so the wrapper keeps the type that callers are checked by. */
  private typeOf(unit: Unit): string | undefined {
    const { rewriter, imports } = this
    const { propsType, refType, fn, item, core } = unit
    const id = item.declaration.isVariableDeclaration()
      ? child(item.declaration, 'declarations.0.id')
      : undefined
    if (fn.node.typeParameters)
      this.conversion.note(fn, `\`${unit.name}\` is generic. Its type parameters are now \`any\`.`)
    if (
      fn.node.typeParameters ||
      (!propsType && !refType) ||
      (id && annotationOf(id) && core === fn && !contains(fn, propsType!) && !unit.isWrapped)
    )
      return undefined
    const props =
      propsType &&
      (propsType.isTSUnionType() ? `(${rewriter.print(propsType)})` : rewriter.print(propsType))
    const ref =
      refType && `${imports.take('react', 'RefAttributes', true)}<${rewriter.print(refType)}>`
    return `${imports.take('react', 'FC', true)}<${[props, ref].filter(Boolean).join(' & ')}>`
  }

  private printWrapper(unit: Unit): string {
    const { rewriter, imports } = this
    const { module, source } = this.conversion
    const { item, fn, core, name } = unit
    const isMentioned = module.mentionsOf(item).some(({ path }) => !this.isMoved(path))
    const isDefault = item.statement.isExportDefaultDeclaration()
    const local = isDefault && !isMentioned ? name : source.freshName(`Alef${name}`)
    imports.add(`./${alefName(unit)}`, 'default', local)
    const type = this.typeOf(unit)
    const wrapper = `${imports.take('alef/react', 'toReact')}(${local})${type ? ` as ${type}` : ''}`
    if (!fn.isFunctionDeclaration()) {
      rewriter.replace(core, wrapper)
      return rewriter.print(item.statement)
    }
    if (isDefault && !isMentioned) return rewriter.statement(`export default ${wrapper}`)
    const declaration = rewriter.statement(`const ${item.names[0]} = ${wrapper}`)
    if (isDefault)
      return `${declaration}\n\n${rewriter.statement(`export default ${item.names[0]}`)}`
    return item.isExported ? `export ${declaration}` : declaration
  }

  private isMoved(use: NodePath): boolean {
    const { module, placement } = this.conversion
    return (
      module.units.some(
        ({ kind, core, defaults }) =>
          (kind === 'component' && contains(core, use)) ||
          (defaults && contains(defaults.statement, use)),
      ) ||
      module.items.some(
        (item) =>
          !item.unit && placement.homeOf(item) !== 'original' && contains(item.statement, use),
      )
    )
  }

  private printItem(item: Item): string {
    const { rewriter, conversion } = this
    const { placement, module, source } = conversion
    const { unit, statement, names } = item
    const home = placement.homeOf(item)
    if (unit && placement.wrapped.has(unit)) {
      // Its comments have gone with it, but callers still see the documentation.
      const above = rewriter.source.text.slice(
        withComments(source, statement.node).start!,
        statement.node.start!,
      )
      const text = this.printWrapper(unit)
      return `\n${/\/\*\*[^]*\*\/\s*$/.exec(above)?.[0] ?? ''}${text}`
    }
    if (home === 'shared' && item.isExported) {
      const from = source.quote(specifierOf(conversion, sharedFileOf(source.filename)))
      return `\n${rewriter.statement(`export { ${names.join(', ')} } from ${from}`)}`
    }
    const isKeptHook = unit?.kind === 'hook' && placement.needed.has(item)
    if (
      (home !== 'original' && !isKeptHook) ||
      placement.wrapperIn(item) ||
      module.units.some(({ defaults }) => defaults === item)
    )
      return ''
    const isBorrowed =
      !item.isExported && this.others.some(({ imports }) => imports.borrowedTypes.has(item))
    return restate(
      rewriter,
      statement,
      () => `${isBorrowed ? 'export ' : ''}${rewriter.print(statement)}`,
    )
  }

  print(): string {
    const { rewriter, imports, others } = this
    const { module, source } = this.conversion
    for (const { item, core } of module.units) {
      for (const { path } of module.mentionsOf(item)) {
        const call = path.parentPath!
        // The wrapper forwards its ref already.
        if (reactCall(call) === 'forwardRef' && call !== core)
          rewriter.replace(call, () => rewriter.print(argumentsOf(call)[0]))
      }
    }
    // A function could be used above its declaration, and the `const` that replaces it cannot.
    const firstUse = (item: Item) =>
      item.unit?.fn.isFunctionDeclaration()
        ? Math.min(
            item.statement.node.start!,
            ...module
              .mentionsOf(item)
              .filter(({ path }) => !this.isMoved(path))
              .map(
                ({ path }) => path.find((each) => !!each.parentPath?.isProgram())!.node.start! - 1,
              ),
          )
        : item.statement.node.start!
    const body = joinStatements(
      module.items
        .toSorted((a, b) => firstUse(a) - firstUse(b))
        .map((item) => this.printItem(item)),
    )
    const importText = imports.print()
    const [first] = source.program.get('body')
    const headerEnd = first.isImportDeclaration()
      ? first.node.start
      : withComments(source, first.node).start
    const header = rewriter.print({ start: 0, end: headerEnd })
    const whole = { start: 0, end: source.text.length }
    const lost = lostComments(rewriter, whole, (comment) =>
      others.some((other) => other.rewriter.hasPrinted(comment)),
    )
    return joinSections(header + importText, body, lost.join('\n'))
  }
}

export const writeWrapper = (conversion: Conversion, others: Written[]) =>
  new WrapperFile(conversion, others).print()
