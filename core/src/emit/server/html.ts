import { type Code, Indented, quote } from '../../print/code'

/** A line is ended at the first place after this many characters where a tag begins. */
const WIDTH = 50
/** What an inserted expression counts for. */
const INSERTED = 16

/** Text for a template literal. The printer takes two quotes in one piece for a string. */
function templateText(text: string): string[] {
  const escaped = quote(text)
    .slice(1, -1)
    .replace(/\\.|`|\$(?=\{|$)/g, (found) =>
      found === "\\'" ? "'" : found[0] === '\\' ? found : `\\${found}`,
    )
  return escaped.split(/(?<=')/)
}

/** Some HTML as an expression: template literals and longer expressions, joined by `+`. */
export class Html {
  private readonly terms: Code[] = []
  /** Of the current literal: all before its last inserted expression, and the text since. */
  private parts: Code[] = []
  private text = ''
  private width = 0

  write(text: string): void {
    if (this.width > WIDTH && text.startsWith('<') && !text.startsWith('</')) this.endLine()
    this.text += text
    this.width += text.length
  }

  /** For a short expression that gives HTML. */
  insert(code: Code): void {
    if (this.width > 2 * WIDTH) this.endLine()
    this.parts.push(this.takeText('${'), code)
    this.width += INSERTED
  }

  /** For one that deserves a line of its own. */
  add(code: Code): void {
    this.endLine()
    this.terms.push(code)
  }

  finish(): Code {
    this.endLine()
    const [first = "''", ...others] = this.terms
    if (others.length === 0) return first
    return new Indented(undefined, [first, others.map((term) => [' +\n  ', term])])
  }

  private takeText(end: string): string[] {
    const pieces = templateText(this.text)
    pieces[0] = (this.parts.length > 0 ? '}' : '`') + pieces[0]
    // In one piece with the text, which could end as a statement does.
    pieces[pieces.length - 1] += end
    this.text = ''
    return pieces
  }

  private endLine(): void {
    if (this.parts.length === 2 && !this.text && String(this.parts[0]) === '`${') {
      this.terms.push(this.parts[1])
    } else if (this.text || this.parts.length > 0) {
      this.terms.push([this.parts, this.takeText('`')])
    }
    this.parts = []
    this.width = 0
  }
}
