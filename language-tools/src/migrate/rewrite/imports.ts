/** Gives a file the imports that its code needs: those of the original, and those between the new files. */
import type { NodePath } from '@babel/traverse'
import * as t from '@babel/types'
import path from 'node:path'
import type { Home } from '../analyze/placement'
import { importOf, type Import } from '../analyze/react'
import { children, isJsx, nameOf, within } from '../analyze/syntax'
import type { Item } from '../analyze/units'
import { restate } from '../text/layout'
import type { Rewriter } from '../text/rewriter'
import { alefName, type Conversion, reuseName } from './context'

const STYLES = /\.(css|s[ac]ss|less|styl)(\?|$)/

export function sharedFileOf(filename: string): string {
  const { dir, name, ext } = path.parse(filename)
  return path.join(dir, `${name}.shared${ext}`)
}

/** How the original would import a file beside it: with the extension only if it does so elsewhere. */
export function specifierOf({ module }: Conversion, file: string): string {
  const { name, ext } = path.parse(file)
  const written = module.imports
    .map(({ node }) => /^\..*(\.m?[jt]sx?)$/.exec(node.source.value)?.[1])
    .find(Boolean)
  if (!written) return `./${name}`
  return `./${name}${written.includes('j') && ext.includes('t') ? '.js' : ext}`
}

interface Added extends Import {
  local: string
  isType: boolean
}

export class Imports {
  /** The types that this file takes from the original, which has to export them. */
  readonly borrowedTypes = new Set<Item>()
  private added: Added[] = []
  private readonly renamed = new Map<string, string>()
  private readonly used = new Set<string>()
  private readonly replaced = new Map<string, string>()

  constructor(
    private readonly conversion: Conversion,
    private readonly rewriter: Rewriter,
    private readonly home: Home,
  ) {}

  add(from: string, name: string, local = name, isType = false): string {
    if (!this.added.some((each) => each.local === local))
      this.added.push({ from, name, local, isType })
    return local
  }

  /** Imports a function or type of a package, under a name that the file has for nothing else. */
  take(from: string, name: string, isType = false): string {
    const { source, module } = this.conversion
    const own = importOf(source.program.scope.getBinding(name))
    if (own?.from === from && own.name === name) return this.use(name)
    const earlier = this.added.find((each) => each.from === from && each.name === name)
    const isTaken =
      module.itemsNamed(name).length > 0 ||
      within(source.program).some((each) => each.scope.hasOwnBinding(name))
    return earlier?.local ?? this.add(from, name, isTaken ? source.freshName(name) : name, isType)
  }

  /** For a name of the original that only generated code mentions. */
  use(name: string): string {
    this.used.add(name)
    return this.localName(name)
  }

  rename(name: string, local: string): void {
    this.renamed.set(name, local)
  }

  localName(name: string): string {
    return this.renamed.get(name) ?? name
  }

  /** The name is now the default export of a `.alef` file. */
  redirect(name: string, from: string): void {
    this.replaced.set(name, from)
  }

  /** The names from outside their own statement that the printed code mentions. */
  mentioned(): Set<string> {
    const { module, source } = this.conversion
    const printed = module.mentions.filter(({ path }) => this.rewriter.hasPrinted(path.node))
    const names = new Set([...this.used, ...printed.map(({ name }) => name)])
    const hasJsx = () =>
      within(source.program).some(
        (each) =>
          isJsx(each) &&
          this.rewriter.hasPrinted({ start: each.node.start, end: each.node.start! + 1 }),
      )
    if (typeof this.home === 'string' && hasJsx()) names.add('React')
    return names
  }

  /** Call this when all the other code has been printed. */
  print(): string {
    const names = this.mentioned()
    for (const name of names) this.addFromSibling(name)
    const { module, placement, source } = this.conversion
    const shared = specifierOf(this.conversion, sharedFileOf(source.filename))
    const runsSetUp = placement.itemsIn('shared').some((item) => item.names.length === 0)
    const isBare =
      runsSetUp && typeof this.home !== 'string' && !this.added.some(({ from }) => from === shared)

    const own = module.imports.map((declaration, index) => {
      const text = this.reprint(declaration, names)
      // The comments at the top of a file are about the file.
      const isPlain = !text || (index === 0 && declaration.key === 0)
      return isPlain ? text : restate(this.rewriter, declaration, () => text)
    })
    const sources = [...new Set(this.added.map(({ from }) => from))].sort()
    const added = (isRelative: boolean) =>
      sources
        .filter((from) => from.startsWith('.') === isRelative)
        .map((from) =>
          this.declaration(
            from,
            this.added.filter((each) => each.from === from),
          ),
        )
    const bare = isBare ? this.rewriter.statement(`import ${source.quote(shared)}`) : ''
    return [...added(false), ...own, ...added(true), bare].filter(Boolean).join('\n').trim()
  }

  private addFromSibling(name: string): void {
    const { module, placement, source } = this.conversion
    for (const item of module.itemsNamed(name)) {
      const home = placement.homeOf(item)
      const wrapped = placement.wrapperIn(item)
      if (wrapped) this.add(wrapped, 'default', name)
      else if (typeof home !== 'string') {
        const isHook = home.kind === 'hook'
        if (typeof this.home === 'string' || home.item !== item || (isHook && home === this.home))
          continue
        this.add(
          `./${alefName(home)}`,
          isHook ? reuseName(home) : 'default',
          isHook ? reuseName(home) : name,
        )
      } else if (home !== this.home) {
        const file = home === 'shared' ? sharedFileOf(source.filename) : source.filename
        if (home === 'original') this.borrowedTypes.add(item)
        this.add(
          specifierOf(this.conversion, file),
          name,
          this.localName(name),
          home === 'original',
        )
      }
    }
  }

  private reprint(declaration: NodePath<t.ImportDeclaration>, names: Set<string>): string {
    const { rewriter, home } = this
    const { node } = declaration
    if (node.specifiers.length === 0) {
      const isWanted =
        typeof home !== 'string' || (home === 'shared' && !STYLES.test(node.source.value))
      return isWanted ? rewriter.print(declaration) : ''
    }
    const isUnused = (name: string) =>
      name !== 'React' && !this.conversion.module.mentions.some((each) => each.name === name)
    const all = children(declaration, 'specifiers').map((specifier) => ({
      name: nameOf(specifier.get('local') as NodePath)!,
      isType:
        (specifier.node as t.ImportSpecifier).importKind === 'type' || node.importKind === 'type',
    }))
    // One that was never used may be there for what its module does.
    const kept = all.filter(
      ({ name }) =>
        names.has(name) || (home === 'original' && isUnused(name) && node.source.value !== 'react'),
    )
    const direct = kept.filter(({ name }) => this.replaced.has(name))
    const others = kept.filter((each) => !direct.includes(each))
    const canJoin =
      node.importKind !== 'type' &&
      !node.specifiers.some((each) => t.isImportNamespaceSpecifier(each))
    const joined = this.added.filter(
      ({ from }) => from === node.source.value && canJoin && others.length > 0,
    )
    this.added = this.added.filter((each) => !joined.includes(each))
    if (
      others.length === all.length &&
      joined.length === 0 &&
      !all.some(({ name }) => this.renamed.has(name))
    )
      return rewriter.print(declaration)
    const entries = others.map(({ name, isType }) => ({
      ...importOf(declaration.scope.getBinding(name))!,
      local: this.localName(name),
      isType,
    }))
    return [
      entries.length > 0
        ? this.declaration(node.source.value, [...entries, ...joined], declaration)
        : '',
      ...direct.map(({ name }) => {
        const from = this.replaced.get(name)!
        return this.declaration(from, [{ from, name: 'default', local: name, isType: false }])
      }),
    ]
      .filter(Boolean)
      .join('\n')
  }

  private declaration(
    from: string,
    entries: Added[],
    original?: NodePath<t.ImportDeclaration>,
  ): string {
    const { rewriter } = this
    const { source } = rewriter
    const areTypes = entries.every(({ isType }) => isType)
    const clauses = entries.flatMap(({ name, local }) =>
      name === 'default' ? local : name === '*' ? `* as ${local}` : [],
    )
    const named = entries
      .filter(({ name }) => name !== 'default' && name !== '*')
      .map(
        ({ name, local, isType }) =>
          `${isType && !areTypes ? 'type ' : ''}${name === local ? name : `${name} as ${local}`}`,
      )
    if (named.length > 0) {
      const line = `{ ${named.join(', ')} }`
      clauses.push(line.length > 70 ? rewriter.block(`${named.join(',\n')},`) : line)
    }
    const end = original
      ? rewriter.print({ start: original.node.source.start, end: original.node.end })
      : rewriter.statement(source.quote(from))
    return `import ${areTypes ? 'type ' : ''}${clauses.join(', ')} from ${end}`
  }
}
