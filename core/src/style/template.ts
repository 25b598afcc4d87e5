import type * as t from '@babel/types'
import type { SourceFile } from '../source/file'
import { Edited, type Edit } from './edited'
import { markerOf, RESERVED } from './holes'
import type { Position } from './positions'

export type Constant = (expression: t.Expression) => string | number | undefined

/** A constant that means the same wherever in a value it is put, in a string or outside one. */
const PLAIN_VALUE = /^(?!.*\/\*)(?:[\w#%.,+*/-]| (?=\S)|(?<=\w)\([\w#%.,+*/ -]*\))+(?<!\/)$/

/** Reads the templates of a file's style blocks. */
export class Templates {
  /** The expressions of all that were read, which the markers index. */
  readonly holes: t.Expression[] = []

  constructor(
    private readonly file: SourceFile,
    private readonly constant: Constant,
  ) {}

  /** The template's text, with constants folded and a marker for every other `${…}`. */
  read(
    { quasis, expressions }: t.TemplateLiteral,
    findPositions: (text: string) => Map<number, Position>,
  ): Edited {
    const { file, holes } = this
    const chunks = quasis.map((quasi) => this.checked(quasi))
    const marked = (chunk: string, index: number) =>
      index === 0 ? chunk : markerOf(holes.length + index - 1) + chunk
    const positions = chunks.length > 1 ? findPositions(chunks.map(marked).join('')) : undefined

    const edits = (expressions as t.Expression[]).map((expression, index): Edit => {
      const chunk = chunks[index]
      const position = positions!.get(holes.length)
      const known = this.constant(expression)?.toString()
      const isName = position === 'head' && /[.#]$/.test(chunk) && !/@[^{};]*$|\d\.$/.test(chunk)
      const text = fill(markerOf(holes.length), position, isName ? escapeName(known) : known)
      holes.push(expression)
      return { start: quasis[index].end!, end: quasis[index + 1].start!, text }
    })
    return new Edited(file.text, edits, quasis[0].start!, quasis.at(-1)!.end!)
  }

  private checked(quasi: t.TemplateElement): string {
    const chunk = this.file.slice(quasi)
    const index = chunk.search(RESERVED)
    if (index < 0) return chunk
    const reason = `Write this character as \`\\${chunk.charCodeAt(index).toString(16)}\`.`
    throw this.file.error('css-syntax-error', { start: quasi.start! + index }, { reason })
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
