/** Lets a parser of TSX, such as Prettier's or ESLint's, read a `.alef` file. */
import type * as t from '@babel/types'
import { MarkedSource, type Marker } from '../parse/boundaries'
import type { SourceFile } from '../source/file'
import { isGivenType, type Parsed } from '../parse'
import { labelOf, styleBlockOf } from '../syntax/labels'
import { childrenOf, walk } from '../syntax/tree'

interface Position {
  line: number
  column: number
}

/** A node, token or comment, with the fields in which the parsers keep its place and text. */
interface Placed {
  type?: string
  start?: number
  end?: number
  /** Prettier's: where a statement ends, without its semicolon. */
  __contentEnd?: number
  range?: [number, number]
  loc?: { start: Position; end: Position }
  value?: string
  raw?: string
  extra?: { raw?: string }
  quasis?: { value: { raw: string } }[]
}

const placeOf = (node: Placed) => node.range ?? [node.start!, node.end!]

/** The values, brackets and semicolons without which TSX would refuse or misread the statements. */
function missingText({ text }: SourceFile, program: t.Program): Marker[] {
  const inner: Marker[] = []
  const semicolons: Marker[] = []
  const effectStarts = new Set<number>()
  walk(program, (node) => {
    if (labelOf(node) === '$') effectStarts.add((node as t.LabeledStatement).body.start!)
    if (node.type === 'FunctionExpression' && effectStarts.has(node.start!))
      inner.push({ at: node.start!, text: '(' }, { at: node.end!, text: ')' })
    if (node.type === 'VariableDeclaration' && node.kind === 'const' && !node.declare) {
      for (const { id, init, end } of node.declarations) {
        if (!init && isGivenType(id)) inner.push({ at: end!, text: ' = 0' })
      }
    }

    if (!/^(Program|BlockStatement|StaticBlock|TSModuleBlock|SwitchCase)$/.test(node.type)) return
    const statements = childrenOf(node).filter((child) => child !== (node as t.SwitchCase).test)
    statements.slice(1).forEach(({ start }, index) => {
      const { end } = statements[index]
      if ('<('.includes(text[start!]) && text[end! - 1] !== ';')
        semicolons.push({ at: end!, text: ';' })
    })
  })
  return [...inner, ...semicolons].sort((a, b) => a.at - b.at)
}

/** Unicode noncharacters, for the two characters that only Alef's parser takes in JSX text. */
const hideBrackets = (text: string) => text.replaceAll('>', '\uFDD2').replaceAll('}', '\uFDD3')
const showBrackets = (text: string) => text.replaceAll('\uFDD2', '>').replaceAll('\uFDD3', '}')

/** JavaScript refuses some of the escapes of CSS, such as `\2014`. */
const hideEscapes = (css: string) => css.replace(/(\\\\)|\\[\dux]/g, (_, pair) => pair ?? '__')

/** The source, at the same length, without the text that TSX refuses. */
function maskedText(file: SourceFile, program: t.Program, blocks: t.TemplateLiteral[]): string {
  const texts: t.Node[] = blocks.flatMap(({ quasis }) => quasis)
  walk(program, (node) => node.type === 'JSXText' && texts.push(node))
  let result = ''
  for (const node of texts.sort((a, b) => a.start! - b.start!)) {
    const hide = node.type === 'JSXText' ? hideBrackets : hideEscapes
    result += file.text.slice(result.length, node.start!) + hide(file.slice(node))
  }
  return result + file.text.slice(result.length)
}

export class TsxCopy {
  /** It has the lines of the source, and the same tree. */
  readonly text: string
  private readonly marked: MarkedSource
  private readonly styles: Map<number, t.TemplateLiteral>

  constructor(
    private readonly file: SourceFile,
    { program }: Parsed,
  ) {
    const blocks = program.body.flatMap((statement) => styleBlockOf(statement) ?? [])
    this.styles = new Map(blocks.map((block) => [block.start!, block]))
    this.marked = new MarkedSource(maskedText(file, program, blocks), missingText(file, program))
    this.text = this.marked.text
  }

  toSource(offset: number): number {
    return this.marked.toSource(offset)
  }

  /** Turns a tree of `text`, with its tokens and comments, into one of the source. */
  restore(tree: object): void {
    const seen = new Set<object>()
    const isOwn = (node: Placed | null) => !node?.type || seen.has(node) || !this.isAdded(node)
    const visit = (node: unknown): void => {
      if (typeof node !== 'object' || !node || seen.has(node)) return
      seen.add(node)
      for (const [key, value] of Object.entries(node)) {
        if (key === 'parent' || key === 'loc') continue
        const kept = Array.isArray(value) ? value.filter(isOwn) : isOwn(value) ? value : null
        if (kept !== value) Object.assign(node, { [key]: kept })
        for (const child of [kept].flat()) visit(child)
      }
      if (!(node as Placed).type) return
      this.move(node)
      this.unmask(node)
    }
    visit(tree)
  }

  private isAdded(node: Placed): boolean {
    const [start, end] = placeOf(node)
    return start < end && this.toSource(start) === this.toSource(end)
  }

  private move(node: Placed): void {
    const [start, end] = placeOf(node)
    const moved = (offset: number, { line, column }: Position) => ({
      line,
      column: this.toSource(offset) - this.toSource(offset - column),
    })
    if (node.loc) node.loc = { start: moved(start, node.loc.start), end: moved(end, node.loc.end) }
    if (node.range) node.range = [this.toSource(start), this.toSource(end)]
    for (const key of ['start', 'end', '__contentEnd'] as const) {
      if (node[key]) node[key] = this.toSource(node[key])
    }
  }

  private unmask(node: Placed): void {
    if (node.type === 'JSXText') {
      for (const holder of [node, node.extra]) {
        if (holder?.raw) holder.raw = showBrackets(holder.raw)
      }
      node.value = showBrackets(node.value!)
    }
    const style = node.type === 'TemplateLiteral' && this.styles.get(placeOf(node)[0])
    if (!style) return
    node.quasis!.forEach(({ value }, index) => (value.raw = this.file.slice(style.quasis[index])))
  }
}
