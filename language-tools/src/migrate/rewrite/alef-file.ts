/** Writes the `.alef` file of one component or hook, with the code that only it uses. */
import type { NodePath } from '@babel/traverse'
import type { Analysis } from '../analyze'
import { isCounter } from '../analyze/placement'
import { annotationOf, child, children, contains, ownParts } from '../analyze/syntax'
import type { Item, Unit } from '../analyze/units'
import { refuse } from '../refusal'
import {
  dropRulesOfHooks,
  joinSections,
  joinStatements,
  lostComments,
  restate,
  withComments,
} from '../text/layout'
import { Rewriter } from '../text/rewriter'
import { checkBranches } from './branches'
import { type Conversion, type Output, reuseName } from './context'
import { checkCrossings } from './crossings'
import { rewriteElements } from './elements'
import { rewriteHooks } from './hooks'
import { Imports } from './imports'
import { printProps } from './props'
import { renameRead } from './state'
import { exits, Statements } from './statements'
import { Tags } from './tags'
import { printBody } from './views'

export interface Written {
  text: string
  rewriter: Rewriter
  imports: Imports
}

function writerFor(output: Output, analysis: Analysis): Statements {
  return new Statements(output, analysis, rewriteHooks(output, analysis))
}

/** An inline component or a reuse function, which keeps its parameters and its `return`s. */
function printFunction(output: Output, unit: Unit): string {
  const { rewriter } = output
  const { fn, item } = unit
  const writer = writerFor(output, output.analyses.get(unit)!)
  const body = child(fn, 'body')
  const blocks = ownParts(fn).filter(
    (part) =>
      part.isBlockStatement() &&
      (part === body || (exits(part) && part.parentPath!.isIfStatement())),
  )
  for (const block of blocks) {
    const statements = children(block, 'body')
    if (block === body || statements.length > 1)
      rewriter.replace(block, () =>
        rewriter.block(writer.print(statements), ...lostComments(rewriter, block.node)),
      )
  }
  if (output.analyses.get(unit)!.effects.some(({ call }) => call === body))
    rewriter.replace(body, () => rewriter.block(rewriter.statement(rewriter.print(body))))

  const name = unit.kind === 'hook' ? reuseName(unit) : unit.name
  const exported = unit === output.main ? 'export ' : ''
  if (fn.isFunctionDeclaration()) {
    rewriter.replace(child(fn, 'id'), name)
    return exported + rewriter.print(fn)
  }
  const type =
    item.declaration.isVariableDeclaration() &&
    annotationOf(child(item.declaration, 'declarations.0.id'))
  return rewriter.statement(
    `${exported}const ${name}${type ? `: ${rewriter.print(type)}` : ''} = ${rewriter.print(fn)}`,
  )
}

/** A `let` of the module would be state of each instance, so it becomes a property of one object. */
function printCounter(output: Output, item: Item): string {
  const { rewriter, imports } = output
  const declarator = child(item.declaration, 'declarations.0')
  const [init, type] = [child(declarator, 'init'), annotationOf(child(declarator, 'id'))]
  const raw = `${imports.take('alef', 'raw')}${type ? `<{ value: ${rewriter.print(type)} }>` : ''}`
  return rewriter.statement(
    `const ${item.names[0]} = ${raw}({ value: ${init.node ? rewriter.value(init) : 'undefined'} })`,
  )
}

function printComponent(output: Output): string {
  const { rewriter, main, source } = output
  const analysis = output.analyses.get(main)!
  const props = printProps(output, analysis)
  const writer = writerFor(output, analysis)
  const body = child(main.fn, 'body')
  const isUnpacking = (statement: NodePath) => statement === main.propsDeclarator?.parentPath
  const view = printBody(
    writer,
    body.isBlockStatement() ? children(body, 'body').filter((each) => !isUnpacking(each)) : body,
  )
  const { node } = main.item.statement
  const above = rewriter.print({ start: withComments(source, node).start, end: node.start }).trim()
  const left = lostComments(rewriter, { start: main.fn.node.body.start, end: main.fn.node.end })
  return joinSections(above, props, view, left.join('\n'))
}

/** The body's names go to the top level, where they must not hide what the file's other code means. */
function checkNames(output: Output): void {
  const { main, module, parts, analyses } = output
  for (const { name, path, isType } of parts.flatMap((part) => module.mentionsIn(part))) {
    if (isType && /^(Prop|Rest|Slots|Context)$/.test(name))
      refuse(path, `The type \`${name}\` has a meaning of its own in Alef.`, 'Rename it.')
  }
  if (main.kind === 'hook') return
  const mentions = parts.flatMap((part) => module.mentionsIn(part)).filter(({ isType }) => !isType)
  for (const { name, binding } of analyses.get(main)!.variables.all) {
    const other = binding.scope.path === main.fn && mentions.find((each) => each.name === name)
    if (other)
      refuse(
        other.path,
        `\`${name}\` means something else in \`${main.name}\`, and both go to the top level of one file.`,
        'Rename one of them.',
      )
  }
}

export function writeAlefFile(conversion: Conversion, main: Unit): Written {
  const { source, placement } = conversion
  const rewriter = new Rewriter(source)
  const imports = new Imports(conversion, rewriter, main)
  const items = placement.itemsIn(main)
  const parts = items.flatMap(({ unit, statement }) =>
    unit ? [unit.fn, ...(unit.defaults ? [unit.defaults.statement] : [])] : statement,
  )
  const output: Output = { ...conversion, main, parts, rewriter, imports, helpers: new Map() }

  checkNames(output)
  dropRulesOfHooks(rewriter)
  const tags = new Tags(output)
  checkCrossings(output, tags)
  checkBranches(output)
  rewriteElements(output, tags)
  for (const item of items.filter(isCounter)) {
    const { referencePaths, constantViolations, identifier } = item.statement.scope.getBinding(
      item.names[0],
    )!
    const written = constantViolations.map((each) => {
      const target = each.getBindingIdentifierPaths()[identifier.name] as NodePath
      return target ?? child(each, 'argument')
    })
    for (const use of new Set([...referencePaths, ...written]))
      if (parts.some((part) => contains(part, use)))
        renameRead(output, use, `${identifier.name}.value`)
  }

  const moduleLevel = placement.moduleLevelIn(main)
  const isBody = (item: Item) => item === main.item && main.kind === 'component'
  const others = items
    .filter((item) => !isBody(item))
    .map((item) =>
      restate(rewriter, item.statement, () => {
        if (item.unit) return printFunction(output, item.unit)
        const text = isCounter(item) ? printCounter(output, item) : rewriter.print(item.declaration)
        return moduleLevel.has(item) ? `export ${text}` : text
      }),
    )
  const body = main.kind === 'component' ? printComponent(output) : ''
  const helpers = [...output.helpers.values()].join('\n')
  return {
    text: joinSections(imports.print(), helpers, joinStatements(others), body),
    rewriter,
    imports,
  }
}
