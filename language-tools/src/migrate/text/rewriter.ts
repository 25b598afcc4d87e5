/**
 * Reprints parts of a file with recast's patcher. Changes are named node by node and not found by
 * comparing trees, since recast would then lay out each `return` and JSX element around one anew.
 */
import type { NodePath } from '@babel/traverse'
import type * as t from '@babel/types'
import { fromString } from 'recast/lib/lines'
import { Patcher } from 'recast/lib/patcher'
import type { Source } from './source'

export interface Range {
  start?: number | null
  end?: number | null
}

type Target = Range | NodePath<t.Node | null | undefined>

interface Edit {
  start: number
  end: number
  make: () => string
}

const PRINTING = { lineTerminator: '\n', reuseWhitespace: false }

function rangeOf(target: Target): { start: number; end: number } {
  const { start, end } = 'node' in target ? target.node! : target
  return { start: start!, end: end! }
}

export class Rewriter {
  private readonly edits: Edit[] = []
  private readonly running = new Set<Edit>()
  private readonly lineStarts = [0]
  /** The stretches of the original that have been printed. */
  private readonly copied: [number, number][] = []

  constructor(readonly source: Source) {
    for (const { index } of source.text.matchAll(/\n/g)) this.lineStarts.push(index + 1)
  }

  /** `make` runs when the place is printed. If it prints that place, it gets the earlier changes. */
  replace(target: Target, make: string | (() => string)): void {
    this.edits.unshift({ ...rangeOf(target), make: typeof make === 'string' ? () => make : make })
  }

  /** Removes a statement or an attribute, with its line if it has one to itself. */
  remove(target: Target): void {
    const { start, end } = rangeOf(target)
    const before = /(\n *| +)$/.exec(this.source.text.slice(Math.max(0, start - 200), start))
    this.replace({ start: start - (before?.[0].length ?? 0), end }, '')
  }

  /** The text with its changes, as if its first line were not indented. */
  print(target: Target): string {
    const { start, end } = rangeOf(target)
    const { lines } = this.source
    const patcher = new Patcher(lines)
    const edits = this.edits
      .filter((edit) => edit.start >= start && edit.end <= end && !this.running.has(edit))
      .sort((a, b) => a.start - b.start || b.end - a.end)
    let done = start
    for (const edit of edits) {
      if (edit.start < done) continue
      this.copied.push([done, edit.start])
      this.running.add(edit)
      const text = fromString(edit.make())
      this.running.delete(edit)
      const place = this.locate(edit)
      patcher.replace(place, text.indentTail(lines.getIndentAt(place.start.line)))
      done = edit.end
    }
    this.copied.push([done, end])
    const whole = this.locate({ start, end })
    return patcher.get(whole).indentTail(-lines.getIndentAt(whole.start.line)).toString(PRINTING)
  }

  /** As `print`, for an expression that is moved to where an assignment's value could stand. */
  value(path: NodePath): string {
    const text = this.print(path)
    if (path.isSequenceExpression()) return `(${text})`
    const isTall =
      path.node.extra?.parenthesized && text.includes('\n') && !path.isObjectExpression()
    return isTall ? `(\n${this.indented(text)}\n)` : text
  }

  hasPrinted(node: Range): boolean {
    return this.copied.some(([start, end]) => start <= node.start! && node.end! <= end)
  }

  indented(text: string): string {
    return fromString(text).indent(this.source.indent.length).toString(PRINTING)
  }

  block(...statements: string[]): string {
    const text = statements.filter(Boolean).join('\n')
    return text ? `{\n${this.indented(text)}\n}` : '{}'
  }

  statement(text: string): string {
    return text + this.source.semicolon
  }

  private locate({ start, end }: { start: number; end: number }) {
    const position = (offset: number) => {
      const index = this.lineStarts.findLastIndex((lineStart) => lineStart <= offset)
      return { line: index + 1, column: offset - this.lineStarts[index] }
    }
    return { start: position(start), end: position(end) }
  }
}
