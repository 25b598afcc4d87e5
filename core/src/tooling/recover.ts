/**
 * Parses a file that is being typed. What does not parse is overwritten with spaces, which leaves
 * every offset as it is, until the rest does.
 */
import { CompileError } from '../diagnostics/diagnostic'
import { parse, type Parsed } from '../parse'
import { SourceFile } from '../source/file'
import type { Range } from './description'

export interface Recovered {
  file: SourceFile
  parsed: Parsed
  /** The top-level statements that do not parse. */
  broken: Range[]
  /** What the parser did not see: each of those statements, or just its faulty line. */
  blanked: Range[]
}

/** Each try parses much of the file. After this many, the rest of it counts as broken. */
const TRIES = 100

function blank(text: string, { start, end }: Range): string {
  return text.slice(0, start) + text.slice(start, end).replace(/[^\r\n]/g, ' ') + text.slice(end)
}

/** The lines that are as little indented as the first, and do not plainly continue a statement. */
function statementStarts(text: string): number[] {
  const indent = /^[ \t]*(?=\S)/m.exec(text)?.[0].length ?? 0
  const start = new RegExp(`^[ \\t]{0,${indent}}(?=[\\p{L}_$@]|<(?!/)|/[/*])(?!else\\b)`, 'gmu')
  return [...new Set([0, ...Array.from(text.matchAll(start), ({ index }) => index)])]
}

/** The line at an offset and the last one with text before it. A parser notices a fault late. */
function suspectLines(text: string, offset: number): Range[] {
  const lineAt = (at: number) => ({
    start: text.lastIndexOf('\n', at - 1) + 1,
    end: (text + '\n').indexOf('\n', at),
  })
  const line = lineAt(offset)
  return [line, lineAt(text.slice(0, line.start).trimEnd().length)]
}

/** Throws only for a file that is too large or too deep to read. */
export function recover(source: string): Recovered {
  const starts = statementStarts(source)
  const broken: Range[] = []
  const blanked: Range[] = []
  let text = source
  let tries = 0

  function tryParse(candidate: string): Parsed | CompileError {
    tries++
    try {
      return parse(new SourceFile(candidate, ''))
    } catch (error) {
      if (error instanceof CompileError && error.code === 'syntax-error') return error
      throw error
    }
  }
  const parses = (candidate: string) => !(tryParse(candidate) instanceof CompileError)

  /** An open bracket or tag shows far below itself, so this goes back to where all is still well. */
  function statementToBlame(errorAt: number, soundUntil: number): Range {
    for (let index = starts.findLastIndex((start) => start <= errorAt); tries < TRIES; index--) {
      const start = Math.max(starts[index], soundUntil)
      if (start === soundUntil || parses(text.slice(0, start))) {
        return { start, end: starts.find((next) => next > start) ?? text.length }
      }
    }
    return { start: soundUntil, end: text.length }
  }

  for (;;) {
    const result = tryParse(text)
    if (!(result instanceof CompileError)) {
      return { file: new SourceFile(text, ''), parsed: result, broken, blanked }
    }
    const last = broken.at(-1)
    const statement = statementToBlame(result.start, last?.end ?? 0)
    const faulty = suspectLines(text, Math.min(result.start, statement.end - 1))
      .filter(({ start }) => start >= statement.start)
      .find((line) => parses(blank(text, line).slice(0, statement.end)))

    blanked.push(faulty ?? statement)
    text = blank(text, faulty ?? statement)
    // Neighbours are likely to be pieces of one statement.
    if (last?.end === statement.start) last.end = statement.end
    else broken.push(statement)
  }
}
