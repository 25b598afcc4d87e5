/**
 * Puts the values of `${…}` into CSS text, each escaped or checked for the place where it stands.
 * `undefined` means that there is no text, and voids what it is part of.
 */
export type CssText = string | undefined

const isNothing = (value: unknown) => value == null || typeof value === 'boolean'

function join(parts: unknown[]): CssText {
  let text = ''
  for (const part of parts) {
    if (isNothing(part)) return undefined
    text += String(part)
  }
  return text
}

const escape = (character: string) => `\\${character.charCodeAt(0).toString(16)} `

/**
 * What cannot affect the text around it: a whole string, a whole unquoted URL, or an escape. The
 * last group finds a call with an escape in its name, which might spell `url(`.
 */
const SEALED =
  /"(?:\\.|[^\\"\n\r\f])*"|'(?:\\.|[^\\'\n\r\f])*'|(?<![^ \n,(:])url\([^\\"'()]*\)|((?:\\[\da-f]{1,6}\s?|\\.)[\w-]*\()|\\./gi

/** Whether the text closes all that it opens, and nothing else. */
function isContained(text: string, forbidden: RegExp): boolean {
  const syntax = text.replace(SEALED, (match, call) => (call ? '{' : match[0] === '\\' ? '_' : '$'))
  if (forbidden.test(syntax) || /["'\\{}]|\/\*|url\((?! *\$ *\))/i.test(syntax)) return false
  const open: string[] = []
  for (const character of syntax) {
    if (character === '(') open.push(')')
    else if (character === '[') open.push(']')
    else if ((character === ')' || character === ']') && open.pop() !== character) return false
  }
  return open.length === 0
}

/** Most values are a number, a word or a colour, and need no closer look. */
const SIMPLE = /^[\w #%.-]+$/

/** A value, or a part of a selector or condition. */
export function cssValue(...parts: unknown[]): CssText {
  const text = join(parts)
  return text && (SIMPLE.test(text) || isContained(text, /[;!]/)) ? text : undefined
}

/** One word of a longer value, which still stands without it. */
export const cssOptional = (value: unknown): CssText =>
  isNothing(value) || value === '' ? ' ' : cssValue(value)

/** The inside of a quoted string. */
export const cssString = (value: unknown): string =>
  (join([value]) ?? '').replace(/["'\\\n\r\f]/g, escape)

/** Left to the browser, a relative address would start from whichever stylesheet reads it. */
export function cssUrl(...parts: unknown[]): CssText {
  let address = join(parts)
  if (!address) return undefined
  try {
    if (address[0] !== '#') address = new URL(address, document.baseURI).href
  } catch {
    // A page such as about:blank is no base, and then the address is as good as it gets.
  }
  return `url("${cssString(address)}")`
}

/** A class, an id or the value of an attribute. */
export const cssName = (value: unknown): CssText =>
  join([value])?.replace(/^\d|(?<=^-)\d|[^\w\u0080-\uffff-]/g, escape)

/** What follows a name in a selector: more of the name, or more classes and pseudo-classes. */
export function cssSuffix(...parts: unknown[]): CssText {
  const text = join(parts)
  if (!text || !/^[.#:[]/.test(text)) return text?.replace(/[^\w\u0080-\uffff-]/g, escape)
  return /^(?:[\w\u0080-\uffff.#:-]|\((?:[^()]|\([^()]*\))*\)|\[[^\]]*\])+$/.test(text)
    ? cssValue(text)
    : undefined
}

/** `suffixes` has what scoping added to the name of each of the file's keyframes. */
export const cssAnimation = (value: CssText, suffixes: Map<string, string>): CssText =>
  value?.replace(/[^\s,"'()]+/g, (word) => word + (suffixes.get(word) ?? ''))

export function cssDeclarations(value: unknown): string {
  const text = join([value])
  return text && isContained(text, /@/) ? `${text};` : ''
}

/** A rule or a declaration, which is left out if any part of it is. */
export const cssRule = (...parts: unknown[]): string => join(parts) ?? ''
