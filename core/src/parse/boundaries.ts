/**
 * Alef ends a statement in places where TSX does not: before a line that starts with a tag, or with
 * `() =>`. Only a parser knows whether the statement before such a line is complete, so it is asked.
 * Each such line gets a marker that can begin an expression but never continue one, and the parser's
 * own semicolon insertion does the rest. In strings, comments and JSX text a marker does no harm,
 * and all of them are taken out of the tree afterwards.
 */
import { Offsets } from '../source/search'

/**
 * Each ends in white space that nobody writes, which sets it apart in text.
 * A character beyond Latin-1 would double the size of every name, and so of the output.
 */
export const OPERATOR = '~\v\f\v'
export const ASYNC = 'async\v\f\v'

export interface Marker {
  /** An offset into the source. */
  at: number
  text: string
}

const tagAtLineStart = /(?:^|\*\/)[^\S\r\n\u2028\u2029]*(?=<[\p{L}>])/gmu
const arrowAtLineStart = /^[^\S\r\n\u2028\u2029]*(?=\(\)[ \t]*=>)/gm
/** A label may not stand before a function declaration, and that needs a name. */
const functionAfterLabel = /(?<![\w$])\$:\s*(?=(?:async[ \t]+)?function\b)/g

function endsOf(text: string, pattern: RegExp): number[] {
  const ends: number[] = []
  for (let match; (match = pattern.exec(text));) {
    ends.push(pattern.lastIndex)
    if (match[0] === '') pattern.lastIndex++
  }
  return ends
}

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
  return new Set(text.match(/<\/[A-Z][\w$]*/g)?.map((tag) => tag.slice(2)))
}

export function findMarkers(text: string): Marker[] {
  const closedTags = closedTagsIn(text)
  const markers: Marker[] = []
  for (const at of endsOf(text, tagAtLineStart)) {
    if (!opensTypeParameters(text, at, closedTags)) markers.push({ at, text: OPERATOR })
  }
  if (!text.includes('$:')) return markers
  for (const at of endsOf(text, functionAfterLabel)) markers.push({ at, text: OPERATOR })
  for (const at of endsOf(text, arrowAtLineStart)) {
    if (!continuesLine(text, at)) markers.push({ at, text: ASYNC })
  }
  return markers.sort((a, b) => a.at - b.at)
}

/** The source with markers in it, and the way back from its offsets. */
export class MarkedSource {
  readonly text: string
  /** Where each marker starts in `text`. */
  private readonly starts: Offsets

  constructor(
    source: string,
    readonly markers: Marker[],
  ) {
    let text = ''
    let copied = 0
    const starts: number[] = []
    for (const marker of markers) {
      text += source.slice(copied, marker.at)
      starts.push(text.length)
      text += marker.text
      copied = marker.at
    }
    this.text = text + source.slice(copied)
    this.starts = new Offsets(starts)
  }

  markerAt(offset: number): Marker | undefined {
    const index = this.starts.indexAtOrBefore(offset)
    return index >= 0 && this.starts.list[index] === offset ? this.markers[index] : undefined
  }

  markerBefore(offset: number): Marker | undefined {
    return this.markers[this.starts.indexAtOrBefore(offset)]
  }

  toSource(offset: number): number {
    const index = this.starts.indexAtOrBefore(offset)
    if (index < 0) return offset
    const { at, text } = this.markers[index]
    return at + Math.max(0, offset - this.starts.list[index] - text.length)
  }
}
