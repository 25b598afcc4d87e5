/** Reads a file into the form that recast handles exactly, and gives new text the file's own form. */
import { parse, type ParserPlugin } from '@babel/parser'
import traverse, { type NodePath } from '@babel/traverse'
import * as t from '@babel/types'
import * as recast from 'recast'
import type { Lines } from 'recast/lib/lines'
import { Refusal, type Remark } from '../refusal'

const BOM = '\uFEFF'
const TAB = '    '

/** recast takes these for indentation or for the end of a line, also inside a literal. */
const FRAGILE = /[^\S ]/g
const FRAGILE_IN_TEXT = /[^\S \t\n]/g

export function parseModule(text: string, filename: string): t.File {
  const plugins: ParserPlugin[] = ['decorators-legacy']
  if (!/\.[cm]?ts$/.test(filename)) plugins.push('jsx')
  if (/\.[cm]?tsx?$/.test(filename)) plugins.push('typescript')
  try {
    return parse(text, { sourceType: 'module', plugins, tokens: true, attachComment: false })
  } catch (error) {
    const { loc, message } = error as Error & { loc?: { line: number; column: number } }
    if (!loc) throw error
    const reason = message.replace(/\.? \(\d+:\d+\)$/, '')
    throw new Refusal(loc, `This cannot be parsed: ${reason}. Fix it, or remove any Flow types.`)
  }
}

function isMostly(samples: boolean[], otherwise: boolean): boolean {
  if (samples.length === 0) return otherwise
  return samples.filter(Boolean).length * 2 >= samples.length
}

export class Source {
  /** With `\n` for line ends, spaces for indentation, and stand-ins for the fragile characters. */
  readonly text: string
  readonly lines: Lines
  readonly program: NodePath<t.Program>
  readonly comments: t.Comment[]
  readonly isTypeScript: boolean
  /** One level of indentation. */
  readonly indent: string
  /** What ends a statement: `;` or nothing. */
  readonly semicolon: string
  private readonly quoteMark: string
  private readonly lineEnd: string
  private readonly hasTabs: boolean
  private readonly standIns = new Map<string, string>()
  private readonly names = new Set<string>()

  constructor(
    readonly filename: string,
    private readonly original: string,
  ) {
    this.isTypeScript = /\.[cm]?tsx?$/.test(filename)
    const lineEnds = original.match(/\r?\n/g) ?? []
    this.lineEnd = isMostly(
      lineEnds.map((end) => end === '\n'),
      true,
    )
      ? '\n'
      : '\r\n'
    const masked = this.mask(original.replace(/^\uFEFF/, '').replace(/\r\n?/g, '\n'))
    const indents = masked.match(/^[ \t]+(?=[^\s*])/gm) ?? []
    this.hasTabs = isMostly(
      indents.map((indent) => indent[0] === '\t'),
      false,
    )
    this.indent = this.hasTabs ? TAB : (indents[0]?.replaceAll('\t', TAB) ?? '  ')
    this.text = masked.replace(/^[ \t]+/gm, (indent) => indent.replaceAll('\t', this.indent))

    const parsed = parseModule(this.text, filename)
    this.comments = parsed.comments ?? []
    const file: t.File = recast.parse(this.text, { parser: { parse: () => parsed } })
    this.lines = (file.loc as unknown as { lines: Lines }).lines
    let program!: NodePath<t.Program>
    traverse(file, { Program: (path) => void (program = path) })
    this.program = program

    const semicolons: boolean[] = []
    const quotes: boolean[] = []
    t.traverseFast(file.program, (node) => {
      if (/^(Import|Variable)Declaration$|^(Return|Expression)Statement$/.test(node.type))
        semicolons.push(this.text[node.end! - 1] === ';')
      if (t.isImportDeclaration(node)) quotes.push(this.text[node.source.start!] === "'")
      if (t.isIdentifier(node) || t.isJSXIdentifier(node)) this.names.add(node.name)
    })
    this.semicolon = isMostly(semicolons, false) ? ';' : ''
    this.quoteMark = isMostly(quotes, true) ? "'" : '"'
  }

  private mask(text: string): string {
    const characters = text.split('')
    t.traverseFast(parseModule(text, this.filename), (node) => {
      const isLiteral = /^(TemplateElement|StringLiteral|RegExpLiteral)$/.test(node.type)
      if (!isLiteral && !t.isJSXText(node)) return
      const slice = text.slice(node.start!, node.end!)
      for (const match of slice.matchAll(isLiteral ? FRAGILE : FRAGILE_IN_TEXT))
        characters[node.start! + match.index] = this.standInFor(match[0])
    })
    return characters.join('')
  }

  private standInFor(character: string): string {
    const taken = [...this.standIns.values()]
    for (let code = 0xe000; !this.standIns.has(character); code++) {
      const candidate = String.fromCharCode(code)
      if (!this.original.includes(candidate) && !taken.includes(candidate))
        this.standIns.set(character, candidate)
    }
    return this.standIns.get(character)!
  }

  private unmask(text: string): string {
    for (const [character, standIn] of this.standIns) text = text.replaceAll(standIn, character)
    return text
  }

  /** The content of a file, with the original's line ends, indentation and byte-order mark. */
  finish(text: string): string {
    let result = `${text.trim()}\n`
    if (this.hasTabs) result = result.replace(/^( {4})+/gm, (run) => run.replaceAll(TAB, '\t'))
    result = this.unmask(result).replaceAll('\n', this.lineEnd)
    return this.original.startsWith(BOM) ? BOM + result : result
  }

  remark(offset: number, message: string): Remark {
    const lines = this.unmask(this.text.slice(0, offset)).split('\n')
    const last = lines.at(-1)!
    const written = this.original.replace(/^\uFEFF/, '').split(/\r\n?|\n/)[lines.length - 1]
    const column = written.length - written.trimStart().length + last.trimStart().length
    return { line: lines.length, column, message }
  }

  slice({ start, end }: t.Node | t.Comment): string {
    return this.text.slice(start!, end!)
  }

  quote(text: string): string {
    const quote = this.quoteMark === '"' ? 'double' : 'single'
    return recast.print(recast.types.builders.stringLiteral(text), { quote }).code
  }

  /** A name that the file has nowhere. */
  freshName(wanted: string): string {
    let name = wanted
    for (let count = 2; this.names.has(name); count++) name = wanted + count
    this.names.add(name)
    return name
  }
}
