/**
 * Alef ends a statement in places where TSX does not: before a line that starts with a tag, or with
 * `() =>`. Only a parser knows whether the statement before such a line is complete, so it is asked.
 * Each such line gets a marker that can begin an expression but never continue one, and the parser's
 * own semicolon insertion does the rest. In strings, comments and JSX text a marker does no harm,
 * and all of them are taken out of the tree afterwards.
 */
import { indexAtOrBefore } from '../source/search'

/** Each ends in U+FEFF, which is white space to the parser, and which sets it apart in text. */
export const OPERATOR = '~\uFEFF'
export const ASYNC = 'async\uFEFF'

export interface Marker {
  /** An offset into the source. */
  at: number
  text: string
}

const tagAtLineStart = /(?:^|\*\/)[^\S\r\n\u2028\u2029]*(?=<[\p{L}>])/gmu
const arrowAtLineStart = /^[^\S\r\n\u2028\u2029]*(?=\(\)[ \t]*=>)/gm
/** A label may not stand before a function declaration, and that needs a name. */
const functionAfterLabel = /(?<![\w$])\$:\s*(?=(?:async[ \t]+)?function\b)/g

const endsOf = (text: string, pattern: RegExp) =>
  Array.from(text.matchAll(pattern), (match) => match.index + match[0].length)

/** `<T,>(x) => x` and `<T>(x: T): void` have type parameters, not a tag. */
export function opensTypeParameters(text: string, at: number, closedTags: Set<string>): boolean {
  const start = text.slice(at, at + 200)
  if (/^<(const\s+)?[\w$]+\s*(,|=|\sextends\s+[^\s=/>])/.test(start)) return true
  const name = /^<([A-Z][\w$]*)>\s*\(/.exec(start)?.[1]
  return !!name && !closedTags.has(name)
}

/** Whether the code before a line plainly goes on in it, as a type or an argument may. */
function continuesLine(text: string, at: number): boolean {
  let end = at
  while (end > 0 && /\s/.test(text[end - 1])) end--
  const line = /.*$/.exec(text.slice(Math.max(0, end - 200), end))![0]
  return /([(,=:|&?[{;<]|=>)$/.test(line) && !line.includes('//')
}

export function closedTagsIn(text: string): Set<string> {
  return new Set(Array.from(text.matchAll(/<\/([A-Z][\w$]*)/g), (match) => match[1]))
}

export function findMarkers(text: string): Marker[] {
  const closedTags = closedTagsIn(text)
  const tags = endsOf(text, tagAtLineStart).filter(
    (at) => !opensTypeParameters(text, at, closedTags),
  )
  const arrows = text.includes('$:') ? endsOf(text, arrowAtLineStart) : []
  return [
    ...[...tags, ...endsOf(text, functionAfterLabel)].map((at) => ({ at, text: OPERATOR })),
    ...arrows.filter((at) => !continuesLine(text, at)).map((at) => ({ at, text: ASYNC })),
  ].sort((a, b) => a.at - b.at)
}

/** The source with markers in it, and the way back from its offsets. */
export class MarkedSource {
  readonly text: string
  /** Where each marker starts in `text`. */
  private readonly starts: number[] = []

  constructor(
    source: string,
    readonly markers: Marker[],
  ) {
    let text = ''
    let copied = 0
    for (const marker of markers) {
      text += source.slice(copied, marker.at)
      this.starts.push(text.length)
      text += marker.text
      copied = marker.at
    }
    this.text = text + source.slice(copied)
  }

  /** The index of the last marker that starts at or before an offset, or -1. */
  private indexBefore(offset: number): number {
    return indexAtOrBefore(this.starts, offset, (start) => start)
  }

  markerAt(offset: number): Marker | undefined {
    const index = this.indexBefore(offset)
    return this.starts[index] === offset ? this.markers[index] : undefined
  }

  markerBefore(offset: number): Marker | undefined {
    return this.markers[this.indexBefore(offset)]
  }

  toSource(offset: number): number {
    const index = this.indexBefore(offset)
    if (index < 0) return offset
    const { at, text } = this.markers[index]
    return at + Math.max(0, offset - this.starts[index] - text.length)
  }
}
