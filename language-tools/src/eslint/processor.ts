/** Keeps from the user the reports that are true only of TSX, and the fixes that would do harm. */
import { type PlaceKind, type Places, rewriteTest } from 'alef-core/tooling'
import type { Linter, Rule } from 'eslint'
import { lastParsed } from './parser'

/** Where each rule is wrong. A name also stands for the rules that extend it in plugins. */
const EXCUSES: Record<string, PlaceKind[]> = {
  'capitalized-comments': ['directive'],
  'init-declarations': ['given', 'ref'],
  'no-label-var': ['label'],
  'no-labels': ['label'],
  'no-lone-blocks': ['meaningful'],
  'no-self-assign': ['live'],
  'no-sequences': ['list-comma'],
  'no-unassigned-vars': ['ref'],
  'no-unmodified-loop-condition': ['live'],
  'no-unreachable': ['style'],
  'no-unused-expressions': ['meaningful'],
  'no-unused-labels': ['label'],
  'no-use-before-define': ['deferred'],
  'no-useless-assignment': ['live', 'ref'],
  'no-useless-escape': ['style'],
  'prefer-const': ['state', 'ref'],
  quotes: ['style'],
}

const OTHER_PARSER: Linter.LintMessage = {
  ruleId: null,
  fatal: true,
  severity: 2,
  message:
    'Another config has replaced the parser for .alef files. Put alef.configs.recommended after it.',
  line: 1,
  column: 1,
}

function excuseTest(source: string, places: Places): (message: Linter.LintMessage) => boolean {
  const breaks = source.matchAll(/\r\n|[\r\n\u2028\u2029]/g)
  const lineStarts = [0, ...Array.from(breaks, ({ 0: text, index }) => index + text.length)]
  return ({ ruleId, line, column }) => {
    const at = lineStarts[line - 1] + column - 1
    const kinds = EXCUSES[ruleId?.split('/').at(-1) ?? ''] ?? []
    return kinds.flatMap(places.ranges).some(({ start, end }) => start <= at && at < end)
  }
}

function withoutHarmfulFixes(source: string, messages: Linter.LintMessage[]): Linter.LintMessage[] {
  let passes: ((rewritten: string) => boolean) | undefined
  const isSafe = ({ range: [start, end], text }: Rule.Fix) =>
    (passes ??= rewriteTest(source))(source.slice(0, Math.max(start, 0)) + text + source.slice(end))

  return messages.map((message) => {
    // The compiler's own fixes are meant to change what the code is.
    if (message.ruleId?.startsWith('alef/')) return message
    const { fix, suggestions = [], ...report } = message
    const safe = suggestions.filter((suggestion) => isSafe(suggestion.fix))
    return { ...report, ...(fix && isSafe(fix) && { fix }), ...(safe[0] && { suggestions: safe }) }
  })
}

/** What `typeAware` rules say, if a later config turns them on, rests on types that are unknown. */
export function createProcessor(typeAware: string[]): Linter.Processor {
  let source = ''
  return {
    supportsAutofix: true,

    preprocess(text) {
      source = text.replace(/^\uFEFF/, '')
      lastParsed.places = undefined
      return [text]
    },

    postprocess([messages]) {
      const { places } = lastParsed
      if (!places) return [OTHER_PARSER]
      if (places === 'refused') return messages
      const isExcused = excuseTest(source, places)
      const right = messages.filter(
        (message) => !typeAware.includes(message.ruleId!) && !isExcused(message),
      )
      return withoutHarmfulFixes(source, right)
    },
  }
}
