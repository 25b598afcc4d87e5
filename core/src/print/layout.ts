/**
 * Recast prints the generated syntax. It is given each piece with gaps in place of the names and of
 * the user's own code, which it would re-indent. Most pieces then look like one that it has printed
 * before, and printing is by far the slowest step of a compile.
 */
import { isValidIdentifier } from '@babel/types'
import type * as t from '@babel/types'
import { prettyPrint } from 'recast'
import { Memory } from '../source/memory'
import { type Embedded, isSyntax } from './build'
import { Braced, type Code, Copy, Indented, join, Origin } from './code'

/** Recast does not know how far a piece will be indented, so this leaves room. */
const WRAP_COLUMN = 92
const GAP = /@(\d+)_*@/
/** A gap counts for no more than this, so that a call with one long argument stays on its line. */
const WIDEST_GAP = 60
/** Of the brackets, commas and arrows of one node, on average. */
const PUNCTUATION = 4
/** Recast recurses, so a call that is deeper than this in a piece starts a new one. */
const DEEPEST_CALL = 16

/** Texts, and the index of each gap among them. */
type Layout = (string | number)[]

const layouts = new Memory<Layout>()

const hasStatements = (node: t.Node): node is t.BlockStatement | t.Program =>
  (node.type === 'BlockStatement' || node.type === 'Program') && node.body.length > 0

/** The text of some code that is no more than a name. */
function nameIn(code: Code, source: string): string | undefined {
  if (typeof code === 'string') return code
  if (code instanceof Copy) return source.slice(code.start, code.end)
  if (code instanceof Indented) return nameIn(code.code, source)
  const parts = Array.isArray(code) ? code.filter((part) => !(part instanceof Origin)) : []
  return parts.length === 1 ? nameIn(parts[0], source) : undefined
}

const codeOf = (node: t.Node): Code => (node as Embedded).code ?? node

/** The `name` of `name: name`. */
function shorthandOf({ key, value }: t.ObjectProperty, source: string): Code | undefined {
  const name = codeOf(key) as string
  const isName = nameIn(codeOf(value), source) === name && isValidIdentifier(name)
  return isName ? codeOf(value) : undefined
}

/** What is left of `room` after some code, which is less than nothing if that takes several lines. */
function roomAfter(code: unknown, source: string, room: number): number {
  if (room < 0 || typeof code !== 'object' || !code) return room
  if (code instanceof Copy) {
    const length = code.end - code.start
    return length > room || source.slice(code.start, code.end).includes('\n') ? -1 : room - length
  }
  if (Array.isArray(code)) {
    for (const part of code) {
      if (typeof part !== 'string') room = roomAfter(part, source, room)
      else room = part.includes('\n') ? -1 : room - part.length
    }
    return room
  }
  if ('code' in code) return roomAfter([code.code], source, room)
  if (!isSyntax(code)) return room
  if (hasStatements(code)) return -1
  const children = Object.values(code).filter((field) => typeof field === 'object')
  return roomAfter(children, source, room - PUNCTUATION)
}

/** Recast gives each property a line of its own, however short the object is. */
function onOneLine(node: t.ObjectExpression, source: string): Code | undefined {
  if (node.properties.length === 0 || roomAfter(node, source, WIDEST_GAP) < 0) return undefined
  const properties = (node.properties as t.ObjectProperty[]).map(
    (part) => shorthandOf(part, source) ?? [codeOf(part.key), ': ', codeOf(part.value)],
  )
  return ['{ ', join(properties, ', '), ' }']
}

/** What goes in the gap that stands for a node, if one does. All of a block's statements share one. */
function fillingOf(node: t.Node, depth: number, source: string): Code | undefined {
  if (node.type === 'ObjectExpression') return onOneLine(node, source)
  if (node.type === 'ObjectProperty') return shorthandOf(node, source)
  if (node.type === 'CallExpression' && depth > DEEPEST_CALL) return node
  if (node.type === 'Identifier') return (node as Embedded).code
  return hasStatements(node) ? join(node.body, '\n') : undefined
}

/** Roughly how long the first line of some code is, which is what the printer breaks lines by. */
function widthOf(code: Code, source: string): number {
  if (typeof code === 'string') return code.length
  if (code instanceof Indented || code instanceof Braced) return widthOf(code.code, source)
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
    return this.width > WRAP_COLUMN ? `${this.form} ${this.widths}` : this.form
  }

  print(): Layout {
    const options = { tabWidth: 2, wrapColumn: WRAP_COLUMN, lineTerminator: '\n' }
    const { code } = prettyPrint(this.withGaps(this.node, 0) as t.Node, options)
    // It also puts a blank line around each property that takes several.
    const parts = code.replace(/\n\n+/g, '\n').split(GAP)
    return parts
      .map((part, index) => (index % 2 ? Number(part) : part))
      .filter((part) => part !== '')
  }

  private measure(node: t.Node, depth: number): void {
    const filling = fillingOf(node, depth, this.source)
    if (filling !== undefined) {
      const width = this.widthOfGap(node, filling)
      this.form += hasStatements(node) ? node.type : '_'
      this.width += width
      this.widths.push(width)
      this.fillings.push(filling)
      return
    }
    this.width += PUNCTUATION
    for (const field in node) {
      const value: unknown = node[field as keyof t.Node]
      if (!value) continue
      if (typeof value !== 'object') {
        this.form += value === true ? field : value
      } else if (Array.isArray(value)) {
        this.form += value.length
        for (const item of value) this.measure(item, depth + 1)
      } else {
        this.measure(value as t.Node, depth + 1)
      }
    }
  }

  private widthOfGap(node: t.Node, filling: Code): number {
    if (hasStatements(node)) return 0
    if (node.type === 'ObjectExpression')
      return WIDEST_GAP - roomAfter(node, this.source, WIDEST_GAP)
    return Math.min(WIDEST_GAP, widthOf(filling, this.source))
  }

  private withGaps(value: unknown, depth: number): unknown {
    if (Array.isArray(value)) return value.map((item) => this.withGaps(item, depth))
    if (!isSyntax(value)) return value
    if (fillingOf(value, depth, this.source) === undefined) {
      const fields = Object.entries(value).map(([name, field]) => [
        name,
        this.withGaps(field, depth + 1),
      ])
      return Object.fromEntries(fields)
    }
    const index = this.nextGap++
    const width = this.width > WRAP_COLUMN ? this.widths[index] : 0
    const gap = `${`@${index}`.padEnd(width - 1, '_')}@`
    // Recast takes a string, but not a name, for a statement.
    return hasStatements(value) ? { ...value, body: [gap] } : { type: 'Identifier', name: gap }
  }
}

export function layOut(node: t.Node, source: string): Code {
  const piece = new Piece(node, source)
  const { key, fillings } = piece
  const layout = layouts.get(key, () => piece.print())
  return layout.map((part) => {
    if (typeof part === 'string') return part
    const filling = fillings[part]
    const isOneLine = typeof filling === 'string' && !filling.includes('\n')
    return isOneLine ? filling : new Indented(undefined, filling)
  })
}
