/**
 * Recast prints the generated syntax. It is given each piece with gaps in place of the names and of
 * the user's own code, which it would re-indent. Most pieces then look like one that it has printed
 * before, and printing is by far the slowest step of a compile.
 */
import type * as t from '@babel/types'
import { prettyPrint } from 'recast'
import { type Embedded, isSyntax } from './build'
import { type Code, Copy, Indented, join } from './code'

const WRAP_COLUMN = 100
const GAP = /\ue000(\d+)_*\ue000/
/** A gap counts for no more than this, so that a call with one long argument stays on its line. */
const WIDEST_GAP = 60
/** Of the brackets, commas and arrows of one node, on average. */
const PUNCTUATION = 4
/** Recast recurses, so a call that is deeper than this in a piece starts a new one. */
const DEEPEST_CALL = 16
const MOST_REMEMBERED = 2000

/** Text, and between each two texts the index of a gap. */
type Layout = (string | number)[]

const layouts = new Map<string, Layout>()

const hasStatements = (node: t.Node): node is t.BlockStatement | t.Program =>
  (node.type === 'BlockStatement' || node.type === 'Program') && node.body.length > 0

/** What goes in the gap that stands for a node, if one does. All of a block's statements share one. */
function fillingOf(node: t.Node, depth: number): Code | undefined {
  if (node.type === 'CallExpression' && depth > DEEPEST_CALL) return node
  if (node.type === 'Identifier') return (node as Embedded).code
  return hasStatements(node) ? join(node.body, '\n') : undefined
}

/** Roughly how long the first line of some code is, which is what the printer breaks lines by. */
function widthOf(code: Code, source: string): number {
  if (typeof code === 'string') return code.length
  if (code instanceof Indented) return widthOf(code.code, source)
  if (code instanceof Copy) {
    const lineEnd = source
      .slice(code.start, Math.min(code.end, code.start + WIDEST_GAP))
      .indexOf('\n')
    return lineEnd < 0 ? code.end - code.start : lineEnd
  }
  if (!Array.isArray(code)) return 0
  let width = 0
  for (const part of code) if (width < WIDEST_GAP) width += widthOf(part, source)
  return width
}

/** A piece of syntax, taken apart into its form and what fills its gaps. */
class Piece {
  readonly fillings: Code[] = []
  /** Equal for two pieces that differ only in their gaps. */
  form = ''
  width = 0
  private readonly widths: number[] = []
  private nextGap = 0

  constructor(
    private readonly node: t.Node,
    private readonly source: string,
  ) {
    this.measure(node, 0)
  }

  /** Only in a piece that has to be wrapped does the width of the gaps matter. */
  get key(): string {
    return this.width > WRAP_COLUMN ? `${this.form}${this.widths}` : this.form
  }

  print(): Layout {
    const options = { tabWidth: 2, wrapColumn: WRAP_COLUMN, lineTerminator: '\n' }
    const { code } = prettyPrint(this.withGaps(this.node, 0) as t.Node, options)
    return code.split(GAP).map((part, index) => (index % 2 ? Number(part) : part))
  }

  private measure(value: unknown, depth: number): void {
    if (Array.isArray(value)) {
      this.form += `[${value.length}`
      for (const item of value) this.measure(item, depth)
    } else if (!isSyntax(value)) {
      this.form += `${value} `
    } else {
      const filling = fillingOf(value, depth)
      if (filling === undefined) {
        this.width += PUNCTUATION
        for (const field in value) this.measure(value[field as keyof t.Node], depth + 1)
        return
      }
      const width = hasStatements(value) ? 0 : Math.min(WIDEST_GAP, widthOf(filling, this.source))
      this.form += value.type
      this.width += width
      this.widths.push(width)
      this.fillings.push(filling)
    }
  }

  private withGaps(value: unknown, depth: number): unknown {
    if (Array.isArray(value)) return value.map((item) => this.withGaps(item, depth))
    if (!isSyntax(value)) return value
    if (fillingOf(value, depth) === undefined) {
      const fields = Object.entries(value).map(([name, field]) => [
        name,
        this.withGaps(field, depth + 1),
      ])
      return Object.fromEntries(fields)
    }
    const index = this.nextGap++
    const width = this.width > WRAP_COLUMN ? this.widths[index] : 0
    const gap = `${`\ue000${index}`.padEnd(width - 1, '_')}\ue000`
    // Recast takes a string, but not a name, for a statement.
    return hasStatements(value) ? { ...value, body: [gap] } : { type: 'Identifier', name: gap }
  }
}

export function layOut(node: t.Node, source: string): Code {
  const piece = new Piece(node, source)
  const { key, fillings } = piece
  let layout = layouts.get(key)
  if (!layout) {
    if (layouts.size === MOST_REMEMBERED) layouts.clear()
    layouts.set(key, (layout = piece.print()))
  }
  return layout.map((part) =>
    typeof part === 'string' ? part : new Indented(undefined, fillings[part]),
  )
}
