/** Compiles a new `.alef` file before it is written. */
import { compile, CompileError, type Diagnostic } from 'alef-core'
import { Refusal } from './refusal'
import type { Source } from './text/source'

/** What these warn of is just as true of the React code, so the conversion itself is right. */
const ALSO_IN_REACT =
  /^(missing-(alt|aria|key|title)|unknown-(aria|role)|invalid-aria-value|hidden-focusable|zero-shown|unstable-key|false-as-text|braces-in-text)$/

function diagnose(text: string, filename: string): Diagnostic[] {
  try {
    return compile(text, { filename, dev: true }).warnings
  } catch (error) {
    if (error instanceof CompileError) return [error]
    throw error
  }
}

/** The place in the original that has the longest stretch of the text at a diagnostic. */
function originOf(source: Source, text: string, { line, column }: Diagnostic): number | undefined {
  const rest = text.split('\n')[line - 1].slice(column).trimEnd()
  for (let length = rest.length; length > 2; length--) {
    const offset = source.text.indexOf(rest.slice(0, length))
    if (offset >= 0) return offset
  }
  return undefined
}

/** Puts `alef-ignore` on the line of a warning: in the tag, or before the attribute or expression. */
function silence(text: string, { line, column, code }: Diagnostic): string {
  const lines = text.split('\n')
  const comment = `/* alef-ignore ${code} */`
  const [before, after] = [lines[line - 1].slice(0, column), lines[line - 1].slice(column)]
  const tag = (before.endsWith('<') ? /^[\w.:-]*/ : /^<[\w.:-]*/).exec(after)?.[0]
  lines[line - 1] =
    tag === undefined
      ? `${before}${comment} ${after}`
      : `${before}${tag} ${comment}${after.slice(tag.length)}`
  return lines.join('\n')
}

/** Gives the text as it compiles without a word. `fallback` is the offset of the component. */
export function verify(
  source: Source,
  file: { name: string; text: string; fallback: number },
  note: (offset: number, message: string) => void,
): string {
  let { text } = file
  const harmless = diagnose(text, file.name).filter(({ code }) => ALSO_IN_REACT.test(code))
  for (const warning of harmless)
    note(
      originOf(source, file.text, warning) ?? file.fallback,
      `${warning.message} It is the same in React, so it is silenced with \`alef-ignore\`.`,
    )
  for (const warning of harmless.toReversed()) text = silence(text, warning)

  const [problem] = diagnose(text, file.name)
  if (!problem) return text
  throw new Refusal(
    originOf(source, text, problem) ?? file.fallback,
    `Alef would report \`${problem.code}\` here: ${problem.message}`,
  )
}
