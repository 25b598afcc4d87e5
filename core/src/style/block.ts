import type * as t from '@babel/types'
import { CssSyntaxError, type Node, parse, type Root } from 'postcss'
import type { SourceFile, Span } from '../source/file'
import { indexAtOrBefore } from '../source/search'
import { markerOf, RESERVED, showHoles } from './holes'
import { findPositions, type Position } from './positions'
import { withoutHtmlComments } from './text'

export type Constant = (expression: t.Expression) => string | number | undefined

/** A constant that means the same wherever in a value it is put, in a string or outside one. */
const PLAIN_VALUE = /^(?!.*\/\*)(?:[\w#%.,+*/-]| (?=\S)|(?<=\w)\([\w#%.,+*/ -]*\))+(?<!\/)$/

export const MISSED_SEMICOLON = 'Put a `;` between the two declarations.'

const REASONS: Record<string, string> = {
  'Unclosed block': 'This block has no closing `}`.',
  'Unclosed bracket': 'This bracket is never closed.',
  'Unclosed comment': 'This comment has no closing `*/`.',
  'Unclosed string': 'This string has no closing quote.',
  'Missed semicolon': MISSED_SEMICOLON,
  'Unexpected }': 'This `}` closes nothing. Remove it.',
}

export const LINE_COMMENT = 'CSS has no `//` comments. Write `/* … */`.'
export const NOT_A_STATEMENT = 'Write `property: value;` or `selector { … }`.'

interface Piece {
  /** Where it starts in the CSS. */
  offset: number
  /** Where it starts in the file. */
  source: number
  isHole: boolean
}

/** One `$style` template: its CSS, with constants folded and a marker for every other `${…}`. */
export class Block {
  private text = ''
  private readonly pieces: Piece[] = []

  /** The template's expressions are added to `holes`, which the markers of all blocks index. */
  constructor(
    readonly file: SourceFile,
    template: t.TemplateLiteral,
    holes: t.Expression[],
    constant: Constant,
  ) {
    const chunks = template.quasis.map((quasi) => this.checked(file.slice(quasi), quasi.start!))
    const first = holes.length
    const marked = (chunk: string, index: number) =>
      index === 0 ? chunk : markerOf(first + index - 1) + chunk
    const positions = chunks.length > 1 ? findPositions(chunks.map(marked).join('')) : undefined

    chunks.forEach((chunk, index) => {
      this.append(chunk, template.quasis[index].start!, false)
      const expression = template.expressions[index] as t.Expression | undefined
      if (!expression) return
      const position = positions!.get(holes.length)
      const known = constant(expression)?.toString()
      const isName = position === 'head' && /[.#]$/.test(chunk) && !/@[^{};]*$|\d\.$/.test(chunk)
      const text = fill(markerOf(holes.length), position, isName ? escapeName(known) : known)
      holes.push(expression)
      this.append(text, template.quasis[index].end!, true)
    })
  }

  parse(): Root {
    try {
      // Without `prev: false`, a comment could make PostCSS read a source map from the disk.
      return parse(withoutHtmlComments(this.text.replace(/^[\uFEFF\uFFFE]/, ' ')), {
        map: { prev: false },
      })
    } catch (error) {
      if (!(error instanceof CssSyntaxError)) throw error
      const offset = error.input?.offset ?? 0
      const lineStart = this.text.lastIndexOf('\n', offset) + 1
      const comment = this.text.slice(lineStart, offset + 2).search(/(?<![^\s;{}])\/\//)
      if (comment >= 0) throw this.syntaxError(this.span(lineStart + comment, 2), LINE_COMMENT)
      const reason = REASONS[error.reason] ?? `${error.reason}. ${NOT_A_STATEMENT}`
      throw this.syntaxError(this.span(offset, 1), reason)
    }
  }

  /** The place in the file of a stretch of this block's CSS. */
  span(offset: number, length: number): Span {
    return { start: this.sourceOffset(offset), end: this.sourceOffset(offset + length) }
  }

  startOf(node: Node): number {
    return this.sourceOffset(node.source!.start!.offset)
  }

  syntaxError(span: Span, reason: string): Error {
    return this.file.error('css-syntax-error', span, { reason: showHoles(reason) })
  }

  private sourceOffset(offset: number): number {
    const piece = this.pieces[indexAtOrBefore(this.pieces, offset, (each) => each.offset)]
    if (piece.isHole) return piece.source
    return piece.source + Math.min(offset, this.text.length) - piece.offset
  }

  private append(text: string, source: number, isHole: boolean): void {
    this.pieces.push({ offset: this.text.length, source, isHole })
    this.text += text
  }

  private checked(chunk: string, source: number): string {
    const index = chunk.search(RESERVED)
    if (index < 0) return chunk
    const escape = `\\${chunk.charCodeAt(index).toString(16)}`
    throw this.syntaxError({ start: source + index }, `Write this character as \`${escape}\`.`)
  }
}

/** After `.` or `#`, a constant is a name, as a value that changes is. One with more selectors in it is not. */
const escapeName = (text: string | undefined) =>
  text &&
  /[\s.#>+~,[\\]|::|:(hover|focus|active|not|is|has|nth|first|last|checked|disabled)/.test(text)
    ? text
    : text?.replace(/^\d|[^\w\u0080-\uffff-]/g, (found) => `\\${found.charCodeAt(0).toString(16)} `)

const opensComment = (text: string) => {
  const start = text.lastIndexOf('/*')
  return start >= 0 && !text.includes('*/', start + 2)
}

/** The text that takes the place of a `${…}`. */
function fill(marker: string, position: Position | undefined, constant: string | undefined) {
  if (position === 'comment') return ' '
  const folds =
    constant !== undefined &&
    !RESERVED.test(constant) &&
    // A last backslash would escape what follows, which may be the start of a marker.
    !constant.endsWith('\\') &&
    !opensComment(constant) &&
    (position !== 'value' || PLAIN_VALUE.test(constant))
  if (position !== 'statement') return folds ? constant : marker
  // A declaration with no value is how the parser is made to accept the marker.
  if (!folds) return `${marker}:;`
  return /(^|[;}])$/.test(constant.trimEnd()) ? constant : `${constant};`
}
