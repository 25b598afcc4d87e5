/** Makes each tag an Alef component: a converted one is imported directly, and any other gets `fromReact`. */
import type { NodePath } from '@babel/traverse'
import path from 'node:path'
import { functionOf, importOf, reactName } from '../analyze/react'
import {
  bindingOf,
  capitalise,
  child,
  children,
  contains,
  htmlName,
  inner,
  isMember,
  isTag,
  nameOf,
  outcomesOf,
  readsOf,
  rootOf,
  tagOf,
  within,
} from '../analyze/syntax'
import type { Mention } from '../analyze/units'
import { refuse } from '../refusal'
import type { Output } from './context'
import { renameRead } from './state'

export class Tags {
  private readonly reacts = new Set<NodePath>()
  private readonly mentions: Mention[]
  private dynamicName: string | undefined
  private readonly done = new Set<unknown>()

  constructor(private readonly output: Output) {
    this.mentions = output.parts
      .flatMap((part) => output.module.mentionsIn(part))
      .filter(({ isType }) => !isType)
    const elements = output.parts
      .flatMap(within)
      .filter((each) => each.isJSXElement() && !htmlName(each))
    // Plain tags come first, since one may rename the import that a dotted tag starts with.
    for (const element of elements) if (nameOf(tagOf(element))) this.rewrite(element)
    for (const element of elements) if (!nameOf(tagOf(element))) this.rewrite(element)
    for (const { path: use, name } of this.mentions) {
      const unit = output.module.itemAt(use)?.unit
      const isOwnPart =
        unit && [unit.defaults?.statement].some((each) => each && contains(each, use))
      if (unit?.kind === 'component' && !isTag(use) && !isOwnPart)
        refuse(
          use,
          `\`${name}\` is used here as a value, which React code may get.`,
          'Use it only as a tag, or move it to a file of its own.',
        )
    }
  }

  isReact(element: NodePath): boolean {
    return this.reacts.has(element)
  }

  private rename(element: NodePath, name: string): void {
    this.output.rewriter.replace(tagOf(element), name)
    const closing = child(element, 'closingElement')
    if (closing.node) this.output.rewriter.replace(child(closing, 'name'), name)
  }

  private wrap(value: string): string {
    return `${this.output.imports.take('alef/react', 'fromReact')}(${value})`
  }

  private rewrite(element: NodePath): void {
    const { module, placement, imports, helpers, rewriter, source } = this.output
    const tag = tagOf(element)
    const root = rootOf(tag)
    const name = nameOf(root)!
    if (reactName(tag) === 'Fragment') return this.rename(element, 'Fragment')
    if (!this.mentions.some((each) => each.path === root)) return this.rewriteLocal(element)
    const item = module.itemAt(root)
    // A dotted tag on a component of this file is refused as a use of its value.
    if (item && (item.unit || placement.wrapperIn(item))) return
    if (tag === root && this.importDirectly(root)) return

    if (item && placement.homeOf(item) === this.output.main) return this.rewriteLocal(element)

    this.reacts.add(element)
    if (tag !== root || !(item || bindingOf(root))) {
      const [, ...keys] = source.slice(tag.node).split('.')
      const value = [imports.use(name), ...keys].join('.')
      const text = (local: string) => rewriter.statement(`const ${local} = ${this.wrap(value)}`)
      const local =
        [...helpers].find(([each, statement]) => statement === text(each))?.[0] ??
        source.freshName([name, ...keys].map(capitalise).join(''))
      helpers.set(local, text(local))
      this.rename(element, local)
    } else if (!helpers.has(name)) {
      const local = source.freshName(`React${name}`)
      imports.rename(name, local)
      helpers.set(name, rewriter.statement(`const ${name} = ${this.wrap(imports.use(name))}`))
      for (const use of this.mentions)
        if (use.name === name && use.path.isIdentifier()) renameRead(this.output, use.path, local)
    }
  }

  private importDirectly(tag: NodePath): boolean {
    const { project, source, imports } = this.output
    const name = nameOf(tag)!
    const file = importOf(bindingOf(tag)) && project.convertedAt(source.filename, tag)
    const uses = this.output.module.mentions.filter(
      (each) => each.name === name && this.output.parts.some((part) => contains(part, each.path)),
    )
    if (!file || !uses.every((use) => isTag(use.path))) return false
    const relative = path.relative(path.dirname(source.filename), file).replaceAll(path.sep, '/')
    imports.redirect(name, relative.startsWith('.') ? relative : `./${relative}`)
    return true
  }

  /** A tag that is a prop or a variable. What it holds is a name or a React component. */
  private rewriteLocal(element: NodePath): void {
    const { rewriter, module } = this.output
    const tag = tagOf(element)
    const binding = bindingOf(tag)
    if (functionOf(binding)) {
      refuse(
        binding!.path,
        `React makes \`${tag}\` anew in every render, and so resets all that is in it.`,
        'Move it to the top level of the file.',
      )
    }
    const declarator =
      binding?.constant && binding.path.isVariableDeclarator() ? binding.path : undefined
    const values =
      declarator && child(declarator, 'id').isIdentifier()
        ? outcomesOf(child(declarator, 'init'))
        : [tag]
    const components = values.filter((value) => !this.isName(value))
    if (components.length === 0) return
    this.reacts.add(element)
    const isImport = (value: NodePath) => value.isIdentifier() && !!importOf(bindingOf(value))
    if (components.every(isImport) && readsOf(binding!).every(isTag) && !module.itemAt(tag)) {
      if (!this.done.has(binding))
        for (const value of components)
          rewriter.replace(value, () => this.wrap(rewriter.print(value)))
      this.done.add(binding)
      return
    }
    const name = this.declareDynamic()
    const root = rootOf(tag)
    const value = () =>
      rewriter.print(root) + this.output.source.slice(tag.node).slice(nameOf(root)!.length)
    const closing = child(element, 'closingElement')
    rewriter.replace(tag, () => `${name} reactType={${value()}}`)
    if (closing.node) rewriter.replace(child(closing, 'name'), name)
  }

  private declareDynamic(): string {
    const { rewriter, helpers, source } = this.output
    const name = (this.dynamicName ??= source.freshName('Dynamic'))
    const tag = `typeof reactType === ${source.quote('string')} ? reactType : ${this.wrap('reactType')}`
    const body = rewriter.block(
      rewriter.statement(`const Tag = ${tag}`),
      rewriter.statement('return <Tag {...props} />'),
    )
    const declaration = rewriter.statement(
      `const ${name}: FC = ({ reactType, ...props }) => ${body}`,
    )
    helpers.set(name, `// Shows an element by its name, or a React component.\n${declaration}`)
    return name
  }

  /** Whether this can only be the name of an element. */
  private isName(value: NodePath): boolean {
    if (value.isStringLiteral() || value.isTemplateLiteral() || value.isBinaryExpression())
      return true
    const table =
      isMember(value) &&
      this.output.project.follow(this.output.source.filename, child(value, 'object'))?.value
    if (!table) return false
    if (table.isArrayExpression())
      return children(table, 'elements').every((each) => each.isStringLiteral())
    return (
      table.isObjectExpression() &&
      children(table, 'properties').every(
        (each) => each.isObjectProperty() && inner(child(each, 'value')).isStringLiteral(),
      )
    )
  }
}
