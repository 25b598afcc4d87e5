/** Text that takes the place of a stretch of the source, which is empty for an insertion. */
export interface TextEdit {
  start: number
  end: number
  text: string
}

/** A change that does what a warning advises. */
export interface Fix {
  /** What it does, as a menu would say it. */
  title: string
  /** In source order, and without overlaps. All offsets are those of the unchanged source. */
  edits: TextEdit[]
}

/** Offsets into the source. Every syntax node is one. */
export interface Span {
  start?: number | null
  end?: number | null
}

export function fixOf(title: string, ...edits: TextEdit[]): Fix {
  return { title, edits: edits.sort((a, b) => a.start - b.start) }
}

export function replace({ start, end }: Span, text: string): TextEdit {
  return { start: start!, end: end!, text }
}

export const before = ({ start }: Span, text: string) => replace({ start, end: start }, text)
export const after = ({ end }: Span, text: string) => replace({ start: end, end }, text)

/** For the many fixes that put one word in the place of another. */
export const rewrite = (span: Span, text: string) => fixOf(`Write \`${text}\``, replace(span, text))
