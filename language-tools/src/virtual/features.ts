/** Which of TypeScript's complaints about the virtual code are no fault in a `.alef` file. */
import type { CodeInformation } from '@volar/language-core'
import type { Outline, Range } from 'alef-core/tooling'
import { ALL_FEATURES } from './code-builder'

/** About options that the compiler does not need: `jsx`, and `module` for a top-level `await`. */
const NEEDS_OPTION = [17004, 1309, 1378, 1432, 2854]
const USED_BEFORE_DECLARED = [2448, 2449, 2450, 2454]
const NEVER_USED = [6133, 6192, 6196]

function without(...codes: number[]): CodeInformation {
  return {
    ...ALL_FEATURES,
    verification: { shouldReport: (_source, code) => !codes.includes(Number(code)) },
  }
}

const contains = (outer: Range, inner: Range) =>
  outer.start <= inner.start && inner.end <= outer.end

/** Gives what the editor may do with each piece of the source. */
export function createFeatures({ broken, views }: Outline): (piece: Range) => CodeInformation {
  const ignored = [
    ...NEEDS_OPTION,
    // A broken statement is moved to the end, and may hide a use.
    ...(broken.length > 0 ? [...USED_BEFORE_DECLARED, ...NEVER_USED] : []),
  ]
  const inCode = without(...ignored)
  const inView = without(...ignored, ...USED_BEFORE_DECLARED)
  const inBroken = { ...ALL_FEATURES, verification: false }

  return (piece) => {
    if (broken.some((statement) => contains(statement, piece))) return inBroken
    return views.some((view) => contains(view, piece)) ? inView : inCode
  }
}
