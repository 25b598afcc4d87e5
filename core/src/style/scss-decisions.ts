/**
 * Sass compares or tests a stand-in without complaint, and so would take one branch for every value.
 * Only running it tells which variables hold one, so each that decides something is checked then.
 */
import type { Edit } from './edited'
import { KNOWN_FUNCTION } from './scss-compiler'
import { ancestorsOf, type Outline, type Statement } from './scss-outline'

const VARIABLE = String.raw`(?:[\w-]+\.)?\$[\w-]+(?![\w-])`
const COMPARED = new RegExp(
  String.raw`${VARIABLE}(?=\s*[=!]=(?!\s*null\b))|(?<=(?<!\bnull\s*)[=!]=\s*)${VARIABLE}`,
  'g',
)
const TESTED = new RegExp(
  String.raw`(?<=(?:\b(?:if|while|not|and|or)\s|^@if|\bif\()[\s(]*)${VARIABLE}(?=[\s)]*(?:$|,|and\b|or\b))`,
  'g',
)

/** `@if $x { a: $x }` is right for a live value too, since a null leaves its declaration unset. */
function isGuard(condition: Statement, variable: string, { statements }: Outline): boolean {
  const after = statements.slice(statements.indexOf(condition) + 1)
  const end = after.findIndex((statement) => ![...ancestorsOf(statement)].includes(condition))
  const inside = end < 0 ? after : after.slice(0, end)
  return after[end]?.keyword !== 'else' && inside.some(({ text }) => text.includes(variable))
}

export function checkDecisions(outline: Outline): Edit[] {
  return outline.statements.flatMap((statement) => {
    const { start, text } = statement
    if (text.startsWith('--')) return []
    const tested = [...text.matchAll(TESTED)].filter(([name]) => !isGuard(statement, name, outline))
    return [...text.matchAll(COMPARED), ...tested].map(({ 0: name, index }) => ({
      start: start + index,
      end: start + index + name.length,
      text: `${KNOWN_FUNCTION}(${name})`,
    }))
  })
}
