import type * as t from '@babel/types'
import { type Code, Copy, Indented } from '../../print/code'
import type { Span } from '../../source/file'
import { indexAtOrBefore } from '../../source/search'
import type { Emitter } from '../base/emitter'

/** The index of the first comment that starts at or after an offset. */
function indexFrom(comments: Span[], offset: number): number {
  return indexAtOrBefore(comments, offset - 1, ({ start }) => start!) + 1
}

function skipSpaceBack(text: string, offset: number): number {
  while (offset > 0 && /\s/.test(text[offset - 1])) offset--
  return offset
}

/** Where the comments above a statement begin. One that follows code on its line is that code's. */
function leadingStart(text: string, comments: Span[], statement: t.Node): number {
  let start = statement.start!
  let candidate = start
  for (let index = indexFrom(comments, start) - 1; index >= 0; index--) {
    if (skipSpaceBack(text, candidate) > comments[index].end!) break
    candidate = comments[index].start!
    const before = skipSpaceBack(text, candidate)
    const followsCode =
      before > 0 && text[before - 1] !== '{' && !/[\r\n]/.test(text.slice(before, candidate))
    if (!followsCode) start = candidate
  }
  return start
}

/** Puts a statement's comments, and a blank line that it had above it, around its new code. */
export function withComments({ file, analysis }: Emitter, statement: t.Node, code: Code): Code {
  const { text } = file
  const { comments } = analysis.parsed
  const start = leadingStart(text, comments, statement)
  const before = skipSpaceBack(text, start)
  const hasGap = text[before - 1] !== '{' && /\n[^\n]*\n/.test(text.slice(before, start))

  const next = comments[indexFrom(comments, statement.end!)]
  const isTrailing =
    next && /^[ \t]*$/.test(text.slice(statement.end!, Math.min(next.start!, statement.end! + 200)))
  const trailing = isTrailing ? [' ', new Copy(next.start!, next.end!)] : ''
  return [
    hasGap ? '\n' : '',
    start < statement.start! ? new Indented(start, new Copy(start, statement.start!)) : '',
    code,
    trailing,
  ]
}
