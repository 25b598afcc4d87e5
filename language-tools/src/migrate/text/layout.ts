/** Statements with their comments and blank lines, to be moved and joined again. */
import type { Range, Rewriter } from './rewriter'
import type { Source } from './source'

/** A statement's range, widened to the comments above it and on its last line. */
export function withComments({ text, comments }: Source, node: Range): Range {
  let [start, end] = [node.start!, node.end!]
  const startsLine = (offset: number) =>
    !text.slice(text.lastIndexOf('\n', offset - 1) + 1, offset).trim()
  for (const comment of comments.toReversed()) {
    if (comment.end! > start) continue
    if (text.slice(comment.end!, start).trim() || !startsLine(comment.start!)) break
    start = comment.start!
  }
  for (const comment of comments) {
    if (comment.start! >= end && /^[ \t]*$/.test(text.slice(end, comment.start!)))
      end = comment.end!
  }
  return { start, end }
}

const RULES_OF_HOOKS = /^\W*eslint-disable(-next)?-line react-hooks\/[\w-]+\W*$/

/** Removes the comments that silence ESLint's rules for hooks, and say nothing else. */
export function dropRulesOfHooks(rewriter: Rewriter): void {
  for (const comment of rewriter.source.comments)
    if (RULES_OF_HOOKS.test(comment.value)) rewriter.remove(comment)
}

/** The comments in a range that nothing has printed, because the code around them is gone. */
export function lostComments(
  rewriter: Rewriter,
  range: Range,
  isElsewhere: (comment: Range) => boolean = () => false,
): string[] {
  return rewriter.source.comments
    .filter(({ start, end }) => start! >= range.start! && end! <= range.end!)
    .filter((comment) => !rewriter.hasPrinted(comment) && !RULES_OF_HOOKS.test(comment.value))
    .filter((comment) => !isElsewhere(comment))
    .map((comment) => rewriter.print(comment))
}

/** `make` in the place of a statement. The result starts with `\n` if a blank line was above it. */
export function restate(
  rewriter: Rewriter,
  { node }: { node: Range },
  make = () => rewriter.print(node),
): string {
  const { source } = rewriter
  const whole = withComments(source, node)
  const code = make()
  const lost = lostComments(rewriter, node)
  const above = rewriter.print({ start: whole.start, end: node.start })
  const beside = rewriter.print({ start: node.end, end: whole.end })
  const text = (above + [...lost, code].join('\n') + beside).trim()
  const isApart = /\n *\n *$/.test(source.text.slice(0, whole.start!).slice(-200))
  return text && isApart ? `\n${text}` : text
}

/** Joins statements, so that none can continue the one before it. */
export function joinStatements(statements: string[]): string {
  return statements
    .filter(Boolean)
    .map((text, index, all) =>
      index > 0 && !all[index - 1].endsWith(';') ? text.replace(/^(\n?)(?=[([`])/, '$1;') : text,
    )
    .join('\n')
    .trim()
}

export const joinSections = (...sections: string[]) =>
  sections
    .map((section) => section.trim())
    .filter(Boolean)
    .join('\n\n')
