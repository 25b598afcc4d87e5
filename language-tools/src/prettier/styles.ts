/** Formats a style template with Prettier's printer of CSS, which knows nothing of `${…}`. */
import type { StyleLayout } from 'alef-core/tooling'
import type { Doc, Options, doc } from 'prettier'
import type { Node, Path, Tools } from './tools'

/** A hole is its index between two Unicode noncharacters, until it is hidden with its neighbours. */
const HOLE = String.raw`\uFDD0\d+\uFDD1`
const ESCAPE = String.raw`\\[\da-f]{1,6}[ \t]?|\\[^]`
const STRING = String.raw`"(?:\\[^]|[^\\"\n])*"|'(?:\\[^]|[^\\'\n])*'`
const URL = String.raw`url\((?!\s*["'])(?:\\[^]|[^\\)])*\)`
/** The inside of `[lang=en]`, where the printer would put quotes around a name. */
const ATTRIBUTE = String.raw`(?<=\[)(?:${STRING}|${ESCAPE}|[^\]"'\\\n])+(?=\])`
const SASS_HOLE = String.raw`#\{[^{}]*\}`
const WORD = String.raw`(?:${ESCAPE}|${SASS_HOLE}|\/(?![*/])|[^\s\\/"'{}()[\];:,@])+`
const COMMENTS = { css: String.raw`\/\*[^]*?\*\/`, scss: String.raw`\/\*[^]*?\*\/|\/\/.*` }

/** CSS in which a plain name stands for each piece that the printer must not look into. */
class MaskedCss {
  readonly text: string
  /** What each name stands for. */
  readonly pieces = new Map<string, string>()
  private prefix = 'alef'

  constructor(chunks: string[], { language, holes }: StyleLayout) {
    const css = chunks.reduce((text, chunk, index) => `${text}\uFDD0${index - 1}\uFDD1${chunk}`)
    while (css.toLowerCase().includes(this.prefix)) this.prefix += 'z'

    const statements = holes.flatMap((hole, index) => (hole === 'statement' ? [index] : []))
    const statement = String.raw`(\uFDD0(?:${statements.join('|')})\uFDD1(?:\s*;)?)`
    // On a line of its own, the hole that starts a selector would be a statement.
    const selectorStart = String.raw`(?=\uFDD0)(?<=(?:^|[{};]|\*\/)\s*)${HOLE}[ \t]+(?::*${WORD}|\[${ATTRIBUTE}\])`
    const tokens = [
      `(${COMMENTS[language]})`,
      statement,
      ATTRIBUTE,
      STRING,
      URL,
      selectorStart,
      WORD,
    ]

    this.text = css.replace(new RegExp(tokens.join('|'), 'gi'), (token, comment, whole, at) => {
      if (comment) return token.replace(new RegExp(HOLE, 'g'), (hole) => this.mask(hole))
      // Only a comment may stand both among rules and among declarations.
      if (whole) {
        const startsLine = !css.slice(css.lastIndexOf('\n', at) + 1, at).trim()
        return (startsLine ? '' : '\n') + this.mask(token.replace(/\s/g, ''), '/*', '*/')
      }
      const hasEscape = token.includes('\\') && !/^["']/.test(token)
      return hasEscape || token.includes('\uFDD0') ? this.mask(token) : token
    })
  }

  get names(): RegExp {
    return new RegExp(String.raw`\/\*${this.prefix}\d+s\*\/|${this.prefix}\d+z`, 'g')
  }

  private mask(piece: string, open = '', close = ''): string {
    const name = `${open}${this.prefix}${this.pieces.size}${open ? 's' : 'z'}${close}`
    this.pieces.set(name, piece)
    return name
  }
}

/** As in any template, a hole is not broken unless its author began a new line in it. */
function printHole({ doc }: Tools, code: Doc, isBroken: boolean, options: Options): Doc {
  const { hardline, indent, lineSuffixBoundary } = doc.builders
  if (isBroken) return ['${', indent([hardline, code]), hardline, '}']
  const wide = { ...options, printWidth: Infinity } as doc.printer.Options
  const { formatted } = doc.printer.printDocToString([code, lineSuffixBoundary], wide)
  return ['${', /[\r\n]/.test(formatted) ? [code, lineSuffixBoundary] : formatted, '}']
}

/** If this gives nothing or throws, as it does for CSS that does not parse, the CSS stays as it is. */
export async function printStyle(
  tools: Tools,
  textToDoc: (text: string, options: Options) => Promise<Doc>,
  print: (path: Path) => Doc,
  path: Path,
  options: Options,
): Promise<Doc | undefined> {
  const { builders, utils } = tools.doc
  const { quasis, style } = path.node
  const chunks: string[] = quasis.map(({ value }: Node) => value.raw)
  // The printer would take the marks of an HTML comment, which CSS ignores, for part of a selector.
  if (chunks.some((chunk) => /<!--|-->|[\uFDD0\uFDD1]/.test(chunk))) return undefined
  const css = new MaskedCss(chunks, style)
  if (!css.text.trim()) return '``'

  const sheet = await textToDoc(css.text, { parser: style.language })
  const holes = path.map((_, index) => {
    const inside = (options.originalText as string).slice(
      quasis[index].end,
      quasis[index + 1].start,
    )
    return printHole(tools, print(path), /^\$\{[ \t]*\n/.test(inside), options)
  }, 'expressions')

  const missing = new Set(css.pieces.keys())
  const unmasked = utils.mapDoc(sheet, (part) => {
    if (typeof part !== 'string') return part
    return part
      .replace(css.names, (name) => (missing.delete(name), css.pieces.get(name) ?? name))
      .split(/\uFDD0(\d+)\uFDD1/)
      .map((piece, index) => (index % 2 ? holes[Number(piece)] : utils.replaceEndOfLine(piece)))
  })
  if (missing.size > 0) return undefined
  return ['`', builders.indent([builders.hardline, unmasked]), builders.hardline, '`']
}
