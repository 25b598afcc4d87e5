/** The files around those that are converted. It shows planned changes as made, so a dry run is exact. */
import traverse, { type NodePath } from '@babel/traverse'
import * as t from '@babel/types'
import fs from 'node:fs'
import path from 'node:path'
import { alefFileOf, importOf, reactCall } from '../analyze/react'
import { argumentsOf, bindingOf, child, children, closure, inner, nameOf } from '../analyze/syntax'
import { Refusal } from '../refusal'
import { parseModule } from '../text/source'
import { Aliases } from './aliases'

export const EXTENSIONS = ['.tsx', '.ts', '.jsx', '.js', '.mjs']

const SPECIFIER = /^\s*(?:import|export)\s(?!type\s)(?:[^'";]*?\sfrom\s*)?['"]([^'"]*)['"]/gm

/** What an import leads to, and the file that holds it. */
interface Found {
  file: string
  value: NodePath
}

export class Project {
  private readonly aliases = new Aliases()
  private readonly planned = new Map<string, string>()
  private readonly programs = new Map<string, NodePath<t.Program> | undefined>()
  private readonly imports = new Map<string, string[]>()

  plan(file: string, text: string): void {
    this.planned.set(file, text)
    this.programs.delete(file)
    this.imports.delete(file)
  }

  /** Also if only the case differs, since on some systems that is the same file. */
  isTaken(file: string): boolean {
    const folder = path.dirname(file)
    const all = [
      ...this.planned.keys(),
      ...fs.readdirSync(folder).map((name) => path.join(folder, name)),
    ]
    return all.some((each) => each.toLowerCase() === file.toLowerCase())
  }

  private read(file: string): string {
    try {
      return this.planned.get(file) ?? fs.readFileSync(file, 'utf8')
    } catch {
      // Such a file is reported if it is to be converted. As a neighbour, it is only unknown.
      return ''
    }
  }

  /** Packages are not followed. */
  resolve(importer: string, specifier: string): string | undefined {
    if (!specifier.startsWith('.')) return this.aliases.resolve(importer, specifier)
    const base = path.resolve(path.dirname(importer), specifier)
    const stems = [base, base.replace(/\.jsx?$/, ''), path.join(base, 'index')]
    const candidates = [base, ...stems.flatMap((stem) => EXTENSIONS.map((end) => stem + end))]
    return candidates.find(
      (file) => this.planned.has(file) || (fs.existsSync(file) && fs.statSync(file).isFile()),
    )
  }

  importsOf(file: string): string[] {
    if (!this.imports.has(file)) {
      const isCode = [...EXTENSIONS, '.alef'].includes(path.extname(file))
      const matches = isCode ? [...this.read(file).matchAll(SPECIFIER)] : []
      this.imports.set(
        file,
        matches.flatMap(([, specifier]) => this.resolve(file, specifier) ?? []),
      )
    }
    return this.imports.get(file)!
  }

  private programOf(file: string): NodePath<t.Program> | undefined {
    if (!this.programs.has(file) && EXTENSIONS.includes(path.extname(file))) {
      this.programs.set(file, undefined)
      try {
        traverse(parseModule(this.read(file), file), {
          Program: (each) => void this.programs.set(file, each),
        })
      } catch (error) {
        if (!(error instanceof Refusal)) throw error
      }
    }
    return this.programs.get(file)
  }

  /** Follows a name to its value: through constants, imports and the exports of an index. */
  follow(file: string, value: NodePath, seen = new Set<t.Node>()): Found | undefined {
    if (!value.node || seen.has(value.node)) return undefined
    seen.add(value.node)
    const bare = inner(value)
    const [memoised, comparison] = reactCall(bare) === 'memo' ? argumentsOf(bare) : []
    if (memoised && !comparison) return this.follow(file, memoised, seen)
    if (!nameOf(bare)) return { file, value: bare }
    const binding = bindingOf(bare)
    const imported = importOf(binding)
    if (imported) return this.findExport(file, imported.from, imported.name, seen)
    if (!binding?.constant || binding.kind === 'param') return undefined
    if (!binding.path.isVariableDeclarator()) return { file, value: binding.path }
    return t.isIdentifier(binding.path.node.id)
      ? this.follow(file, child(binding.path, 'init'), seen)
      : undefined
  }

  private findExport(
    importer: string,
    from: string,
    name: string,
    seen: Set<t.Node>,
  ): Found | undefined {
    const file = this.resolve(importer, from)
    const statements = (file && this.programOf(file)?.get('body')) || []
    for (const statement of statements) {
      const found = this.exportIn(file!, statement, name, seen)
      if (found) return found
    }
    return undefined
  }

  private exportIn(
    file: string,
    statement: NodePath,
    name: string,
    seen: Set<t.Node>,
  ): Found | undefined {
    if (!statement.isExportDeclaration() || seen.has(statement.node)) return undefined
    const { node } = statement
    const passOn = (from: string, local: string) =>
      this.findExport(file, from, local, new Set(seen).add(node))
    if (t.isExportAllDeclaration(node))
      return name === 'default' ? undefined : passOn(node.source.value, name)
    if (t.isExportDefaultDeclaration(node))
      return name === 'default'
        ? this.follow(file, child(statement, 'declaration'), seen)
        : undefined
    const declared =
      node.declaration && child(statement, 'declaration').getOuterBindingIdentifierPaths()[name]
    if (declared) return this.follow(file, declared as NodePath, seen)
    const specifier = children(statement, 'specifiers').find(
      (each) => nameOf(child(each, 'exported')) === name,
    )
    if (!specifier?.isExportSpecifier()) return undefined
    return node.source
      ? passOn(node.source.value, specifier.node.local.name)
      : this.follow(file, child(specifier, 'local'), seen)
  }

  /** The `.alef` file behind a tag, if that is a bare wrapper and the file can be imported first. */
  convertedAt(file: string, tag: NodePath): string | undefined {
    const found = this.follow(file, tag)
    const specifier = found && alefFileOf(found.value)
    const alef = specifier && this.resolve(found.file, specifier)
    // In a circle of imports, the wrapper would be made before its component.
    return alef && !closure([alef], (each) => this.importsOf(each)).has(found.file)
      ? alef
      : undefined
  }

  /** The major version of the React that is installed for a file. */
  reactVersion(file: string): number | undefined {
    for (let folder = file; folder !== path.dirname(folder);) {
      folder = path.dirname(folder)
      const version = /"version":\s*"(\d+)/.exec(
        this.read(path.join(folder, 'node_modules/react/package.json')),
      )
      if (version) return Number(version[1])
    }
    return undefined
  }
}
