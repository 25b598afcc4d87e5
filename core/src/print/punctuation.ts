/** Generated code is built with single quotes and semicolons, and printed as its file's author writes. */

export interface Punctuation {
  quote: "'" | '"'
  hasSemicolons: boolean
}

/** `text` is generated code, in which each string is whole. */
export function requoted(text: string, { quote }: Punctuation): string {
  if (quote === "'") return text
  const swap = (found: string) => (found === "\\'" ? "'" : found === '"' ? '\\"' : found)
  return text.replace(/'((?:[^'\\]|\\.)*)'/g, (_, inner) => `"${inner.replace(/\\.|"/g, swap)}"`)
}

const COMMENTS_AND_SPACE = /(?:\s|\/\/.*|\/\*[^]*?\*\/)*/y
/**
 * A line that starts with one of these may be taken for more of the line before. An exported pattern
 * does once Sucrase has made CommonJS of it.
 */
const CONTINUES = /[([`+\-*/<.,;]|(?:in|instanceof)\b|export (?:const|let|var) [[{]/y
/** As the name of a field, one of these would be taken for a modifier of the next member. */
const AFTER_MODIFIER = /(?<=\b(?:get|set|static|async|accessor))/y

/** Whether the code means the same without the semicolon that ends a statement at an offset. */
export function isOptionalSemicolon(code: string, offset: number): boolean {
  COMMENTS_AND_SPACE.lastIndex = offset + 1
  COMMENTS_AND_SPACE.test(code)
  const next = (CONTINUES.lastIndex = COMMENTS_AND_SPACE.lastIndex)
  if (next === code.length || code[next] === '}') return true
  const endsLine = code[offset + 1] === '\n' || code.slice(offset, next).includes('\n')
  AFTER_MODIFIER.lastIndex = offset
  return endsLine && !CONTINUES.test(code) && !AFTER_MODIFIER.test(code)
}
