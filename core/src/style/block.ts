import { CssSyntaxError, type Node, parse, type Root } from 'postcss'
import type { Span } from '../source/file'
import { showHoles } from './holes'
import { LEFT_BY_SASS_FIX, SASS_FIX } from './sass'
import type { Selector } from './sheet'
import type { Sources } from './sources'
import { withoutHtmlComments } from './text'

export const MISSED_SEMICOLON = 'Put a `;` between the two declarations.'

const REASONS: Record<string, string> = {
  'Unclosed block': 'This block has no closing `}`.',
  'Unclosed bracket': 'This bracket is never closed.',
  'Unclosed comment': 'This comment has no closing `*/`.',
  'Unclosed string': 'This string has no closing quote.',
  'Missed semicolon': MISSED_SEMICOLON,
  'Unexpected }': 'This `}` closes nothing. Remove it.',
}

export const LINE_COMMENT =
  'CSS has no `//` comments. Write `/* … */`, or label the block `$scss:`.'
export const NOT_A_STATEMENT = 'Write `property: value;` or `selector { … }`.'

export interface BlockText {
  text: string
  /** The place among the sources of an offset into `text`. */
  originOf(offset: number): number
}

/** What is known of the source that some CSS was made from. */
export interface Preprocessed {
  /** Gives the selectors of the rule at `start` the ones that the user wrote for them. */
  attribute(selectors: Selector[], start: number): Selector[]
  wasInGlobal(start: number): boolean
}

/** The CSS of one style block, with a marker for each `${…}` that is no constant. */
export class Block {
  constructor(
    readonly sources: Sources,
    private readonly css: BlockText,
    readonly preprocessed?: Preprocessed,
  ) {}

  /** What to do about Sass that is found in the CSS. */
  get sassFix(): string {
    return this.preprocessed ? LEFT_BY_SASS_FIX : SASS_FIX
  }

  parse(): Root {
    try {
      // Without `prev: false`, a comment could make PostCSS read a source map from the disk.
      return parse(withoutHtmlComments(this.css.text.replace(/^[\uFEFF\uFFFE]/, ' ')), {
        map: { prev: false },
      })
    } catch (error) {
      if (!(error instanceof CssSyntaxError)) throw error
      const offset = error.input?.offset ?? 0
      const lineStart = this.css.text.lastIndexOf('\n', offset) + 1
      const comment = this.css.text.slice(lineStart, offset + 2).search(/(?<![^\s;{}])\/\//)
      if (comment >= 0) throw this.syntaxError(this.span(lineStart + comment, 2), LINE_COMMENT)
      if (this.css.text.endsWith('#{', offset))
        throw this.syntaxError(this.span(offset - 2, 2), `\`#{…}\` is Sass. ${this.sassFix}`)
      const reason = REASONS[error.reason] ?? `${error.reason}. ${NOT_A_STATEMENT}`
      throw this.syntaxError(this.span(offset, 1), reason)
    }
  }

  /** The place among the sources of a stretch of this block's CSS. */
  span(offset: number, length: number): Span {
    return { start: this.css.originOf(offset), end: this.css.originOf(offset + length) }
  }

  startOf(node: Node): number {
    return this.css.originOf(node.source!.start!.offset)
  }

  syntaxError(span: Span, reason: string): Error {
    return this.sources.error('css-syntax-error', span, { reason: showHoles(reason) })
  }
}
