/**
 * The `mappings` of a source map, encoded as its output is written. An encoder's usual input, an array
 * for each line and each segment, would be among the largest things that a compile keeps.
 */

const DIGITS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/'
/** So many characters are gathered before they become a string. */
const BATCH = 2048

/** The number of characters between two segments of a line. It can be lowered until `encode`. */
export interface Distance {
  characters: number
}

/** Five bits to a digit, from the lowest, which is the sign. */
function pushNumber(codes: number[], value: number): void {
  let bits = value < 0 ? (-value << 1) | 1 : value << 1
  for (; bits > 31; bits >>>= 5) codes.push(DIGITS.charCodeAt((bits & 31) | 32))
  codes.push(DIGITS.charCodeAt(bits))
}

function textOf(part: string | Distance): string {
  if (typeof part === 'string') return part
  const codes: number[] = []
  pushNumber(codes, part.characters)
  return String.fromCharCode(...codes)
}

export class Mappings {
  private readonly parts: (string | Distance)[] = []
  private codes: number[] = []
  /** A segment waits, since of two for one place the later counts. Without one, the column is -1. */
  private readonly waiting = { column: -1, source: 0, line: 0, sourceColumn: 0 }
  private readonly written = { ...this.waiting }
  private distance: Distance | undefined

  /** All count from 0. */
  add(column: number, source: number, line: number, sourceColumn: number): void {
    const { waiting } = this
    if (column !== waiting.column) this.writeWaiting()
    waiting.column = column
    waiting.source = source
    waiting.line = line
    waiting.sourceColumn = sourceColumn
  }

  newLine(): void {
    this.writeWaiting()
    this.codes.push(59) // ;
    this.written.column = -1
    this.distance = undefined
  }

  /** The distance from the last segment to the next, for text between them that may yet be removed. */
  distanceHere(): Distance {
    this.writeWaiting()
    return (this.distance ??= { characters: 0 })
  }

  encode(): string {
    this.writeWaiting()
    this.endBatch()
    return this.parts.map(textOf).join('')
  }

  private writeWaiting(): void {
    if (this.codes.length >= BATCH) this.endBatch()
    const { waiting, written, distance } = this
    if (waiting.column < 0) return
    if (written.column >= 0) this.codes.push(44) // ,
    const characters = waiting.column - Math.max(0, written.column)
    if (distance) {
      distance.characters += characters
      this.endBatch()
      this.parts.push(distance)
      this.distance = undefined
    } else {
      pushNumber(this.codes, characters)
    }
    pushNumber(this.codes, waiting.source - written.source)
    pushNumber(this.codes, waiting.line - written.line)
    pushNumber(this.codes, waiting.sourceColumn - written.sourceColumn)
    written.column = waiting.column
    written.source = waiting.source
    written.line = waiting.line
    written.sourceColumn = waiting.sourceColumn
    waiting.column = -1
  }

  private endBatch(): void {
    this.parts.push(String.fromCharCode(...this.codes))
    this.codes = []
  }
}
