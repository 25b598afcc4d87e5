import type { CodeInformation, VirtualCode } from '@volar/language-core'
import type { Outline } from 'alef-core/tooling'
import { ALL_FEATURES, CodeBuilder, snapshotOf } from './code-builder'

/**
 * The compiler reports faults of syntax, and knows what a `${…}` may stand for. That leaves the CSS
 * service its lint rules, such as the one for unknown properties.
 */
const WITHOUT_SYNTAX: CodeInformation = {
  ...ALL_FEATURES,
  verification: { shouldReport: (_source, code) => !String(code).startsWith('css-') },
}

/** Each `$style` or `$scss` template as a stylesheet of its own. */
export function createStylesheets(source: string, { constructs }: Outline): VirtualCode[] {
  return constructs
    .filter((construct) => construct.kind === 'style')
    .map(({ range, holes, language }, index) => {
      // In an editor the compiler does not run Sass, and so does not find its faults.
      const features = language === 'scss' && holes.length === 0 ? ALL_FEATURES : WITHOUT_SYNTAX
      const code = new CodeBuilder(source)
      let start = range.start + 1
      for (const hole of holes) {
        code.copy({ start, end: hole.start }, features)
        code.write(placeholder(code.text, source.slice(hole.end, range.end)))
        start = hole.end
      }
      code.copy({ start, end: range.end - 1 }, features)
      const { text, mappings } = code
      return { id: `style_${index}`, languageId: language, snapshot: snapshotOf(text), mappings }
    })
}

/** What keeps the CSS around a `${…}` in one piece: a whole declaration, or else a name. */
function placeholder(before: string, after: string): string {
  const startsStatement = /(^|[{};])$/.test(before.trimEnd())
  return startsStatement && /^[ \t]*[;}`\r\n]/.test(after) ? '--hole: 0;' : '--hole'
}
