/** Takes a `$scss` block through Sass, and traces what Sass writes and says back to its source. */
import type * as t from '@babel/types'
import { decode } from '@jridgewell/sourcemap-codec'
import { indexAtOrBefore } from '../source/search'
import { Block } from './block'
import type { Edited } from './edited'
import {
  INTERPOLATED,
  type SassCompiler,
  type SassFile,
  type SassMessage,
  type SassOutput,
  type SassPlace,
} from './scss-compiler'
import { ScssNesting } from './scss-nesting'
import { findScssPositions, Outline } from './scss-outline'
import { StandIns, type StandIn } from './scss-stand-ins'
import type { Sources } from './sources'
import type { Templates } from './template'

const INSTALL = 'Install it in this project: `npm install --save-dev sass`.'
const PASS =
  'Give `compile` the option `sass: new ProjectSass(path)`, with the class from `alef-core/node`.'

/** The one function that only warns of an operand that is no number, and writes `a/b`. */
const DIVIDED = /^math\.div\(\) will only support number/

const isDivided = ({ text }: StandIn, css: string) =>
  css.includes(`${text}/`) || css.includes(`/${text}`)

const lineStartsOf = (text: string) => [
  0,
  ...Array.from(text.matchAll(/\r\n?|\n/g), ({ 0: end, index }) => index + end.length),
]

export class Scss {
  private readonly text: Edited
  private readonly outline: Outline
  private readonly standIns: StandIns
  private readonly finders = new Map<SassFile | undefined, (line: number, at: number) => number>()

  /** Refuses what is wrong whatever Sass would say. */
  constructor(
    private readonly sources: Sources,
    templates: Templates,
    private readonly template: t.TemplateLiteral,
  ) {
    this.text = templates.read(template, findScssPositions)
    this.outline = new Outline(this.text.text)
    this.standIns = new StandIns(this.text.text, this.outline)
    for (const standIn of this.standIns.list) {
      const { statement, original } = standIn
      if (!statement.parent && original.endsWith(':'))
        throw sources.error('css-dynamic-rule', this.spanOf(standIn))
      if (this.standIns.steersSass(standIn))
        throw this.computed(standIn, `\`@${statement.keyword}\` needs it now.`)
    }
  }

  compile(sass: SassCompiler | undefined): Block {
    const { standIns } = this
    const output = sass?.compile(standIns.scss.text)
    if (!output) {
      const start = this.template.start!
      throw this.sources.error('sass-missing', { start }, { fix: sass ? INSTALL : PASS })
    }
    for (const message of output.messages) this.report(message, output.css)

    const kept = new Set(standIns.foundIn(output.css))
    const lost = standIns.list.find((one) => !kept.has(one) && standIns.mustReachCss(one))
    if (lost) throw this.computed(lost, 'It reaches no CSS, so Sass has tested it or dropped it.')

    const css = standIns.restore(output.css, ({ original }) => original)
    const originOf = this.origins(output)
    const block = { text: css.text, originOf: (offset: number) => originOf(css.originOf(offset)) }
    return new Block(this.sources, block, new ScssNesting(this.sources, this.text, this.outline))
  }

  /** Sass maps the start of each selector list, declaration, value and at-rule. */
  private origins({ css, mappings, files }: SassOutput): (offset: number) => number {
    const lineStarts = lineStartsOf(css)
    const marks = decode(mappings).flatMap((segments, row) =>
      segments.map(([at, source, line, column]) => ({
        offset: lineStarts[row] + at,
        place: { file: files[source!], line: line!, column: column! },
      })),
    )
    return (offset) => {
      const mark = marks[indexAtOrBefore(marks, offset, (each) => each.offset)]
      return mark ? this.offsetOf(mark.place) : this.template.start!
    }
  }

  private offsetOf({ file, line, column }: SassPlace): number {
    if (!this.finders.has(file)) {
      const { scss } = this.standIns
      const lineStarts = lineStartsOf((file ?? scss).text)
      const base = file && this.sources.add(file.name, file.text)
      this.finders.set(file, (row, at) => {
        const offset = (lineStarts[row] ?? 0) + at
        return base ? base + offset : this.text.originOf(scss.originOf(offset))
      })
    }
    return this.finders.get(file)!(line, column)
  }

  private report({ kind, text, trace }: SassMessage, css: string): void {
    const [place] = trace
    const start = place ? this.offsetOf(place) : this.template.start!
    const end = place && this.offsetOf({ ...place, column: place.column + (place.length ?? 0) })
    const said = this.standIns.restore(text, (standIn) => this.shown(standIn)).text
    const entry = trace.findLast(({ file }) => !file)

    const [live] = this.standIns.foundIn(text)
    if (live && kind === 'error') {
      const hint = text.includes(INTERPOLATED) ? ' To make a name of it, pass it in quotes.' : ''
      throw this.computed(live, `At ${this.nameOf(start)}: ${said.replace(/\.?$/, '.')}${hint}`)
    }
    const divided = DIVIDED.test(text) && this.standIns.list.find((one) => isDivided(one, css))
    if (divided)
      throw this.computed(divided, `At ${this.nameOf(start)}: \`math.div\` needs a number.`)

    const isFar = entry && entry !== place
    const message = isFar ? `${said}\nReached from ${this.nameOf(this.offsetOf(entry))}.` : said
    if (kind === 'error') throw this.sources.error('sass-error', { start, end }, { message })
    this.sources.warn(`sass-${kind}`, { start, end }, { message })
  }

  private spanOf({ start, end }: StandIn) {
    return { start: this.text.originOf(start), end: this.text.originOf(end) }
  }

  private shown(standIn: StandIn): string {
    const code = this.sources.own.excerpt(this.spanOf(standIn))
    return code === '…' ? '${…}' : code
  }

  private nameOf(offset: number): string {
    const [file, { start }] = this.sources.find({ start: offset })
    const { line, column } = file.position(start)
    return `${file.filename}:${line}:${column + 1}`
  }

  private computed(standIn: StandIn, reason: string): Error {
    const details = { value: this.shown(standIn), reason }
    return this.sources.error('sass-live-value', this.spanOf(standIn), details)
  }
}
