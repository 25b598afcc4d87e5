import { indexAtOrBefore } from '../source/search'

export interface Edit {
  start: number
  end: number
  text: string
}

interface Piece {
  offset: number
  origin: number
  isNew: boolean
}

/** A stretch of a text with some of its parts replaced, and the way back to the original. */
export class Edited {
  text = ''
  private readonly pieces: Piece[] = []

  /** The edits are in order, and do not overlap. */
  constructor(original: string, edits: Edit[], from = 0, to = original.length) {
    for (const { start, end, text } of edits) {
      this.append(original.slice(from, start), from, false)
      this.append(text, start, true)
      from = end
    }
    this.append(original.slice(from, to), from, false)
  }

  /** All of a replacement comes from the start of what it replaced. */
  originOf(offset: number): number {
    const piece = this.pieces[indexAtOrBefore(this.pieces, offset, (each) => each.offset)]
    if (piece.isNew) return piece.origin
    return piece.origin + Math.min(offset, this.text.length) - piece.offset
  }

  private append(text: string, origin: number, isNew: boolean): void {
    this.pieces.push({ offset: this.text.length, origin, isNew })
    this.text += text
  }
}
