/** What can be told from the mere text of the lines that the parser did not see. */
import type { Construct, Range } from './description'

const MEMO = /^[ \t]*(\$:\s*)(?=([\p{L}\p{Nd}_$]+)\s*=[^=>])/u
const FUNCTION_EFFECT = /^[ \t]*\$:\s*(?=(?:async\s*)?\(?\w+\)?\s*=>)/
const DOTTED_TAG = /(?<=<\/?)(?:transition|window)\./g

export function guessConstructs(source: string, lines: Range, declared: Set<string>): Construct[] {
  const text = source.slice(lines.start, lines.end)
  const at = (start: number, end: number) => ({
    start: lines.start + start,
    end: lines.start + end,
  })
  const guesses: Construct[] = []

  const memo = MEMO.exec(text)
  if (memo && !declared.has(memo[2])) {
    guesses.push({ kind: 'memo-label', range: at(memo[0].length - memo[1].length, memo[0].length) })
  }
  const effect = FUNCTION_EFFECT.exec(text)
  if (effect) {
    guesses.push({ kind: 'effect', range: at(effect[0].length, text.length), isFunction: true })
  }
  for (const { index, 0: name } of text.matchAll(DOTTED_TAG)) {
    guesses.push({ kind: 'builtin-tag', range: at(index, index + name.length) })
  }
  return guesses
}

/** Whether a range that seems to end before unseen lines really goes on in them. */
export function isCutShort(source: string, { end }: Range, lines: Range): boolean {
  return (
    end <= lines.start &&
    source.slice(end, lines.start).trim() === '' &&
    /^\s*[.?:|&+\-*,=]/.test(source.slice(lines.start, lines.end))
  )
}
