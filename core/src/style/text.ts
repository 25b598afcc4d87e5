/** Reading CSS text just far enough to leave strings, escapes, comments and URLs alone. */

const OPAQUE = String.raw`\\[\da-f]{1,6}(?:\r\n|[ \t\n\r\f])?|\\[^]|"(?:\\[^]|[^\\"])*"?|'(?:\\[^]|[^\\'])*'?|(?<![\w-])url\((?![ \t\n\r\f]*["'])(?:\\[^]|[^\\)])*\)?`
const COMMENT = String.raw`\/\*[^]*?(?:\*\/|$)`

const SPACING = new RegExp(String.raw`(${OPAQUE})|(?:[ \t\n\r\f]|${COMMENT})+`, 'gi')
/** Without one of these, a text has only single spaces between its words. */
const MAY_BE_LOOSE = /[\t\n\r\f/\\]|[(, ] | [),]|^ | $/
const STRUCTURE = new RegExp(String.raw`${OPAQUE}|${COMMENT}|[()[\],]`, 'gi')
const HIDDEN = new RegExp(OPAQUE, 'gi')

/** Drops comments and the white space that means nothing. `tight` drops it after commas too. */
export function squeeze(text: string, tight: boolean): string {
  if (!MAY_BE_LOOSE.test(text)) return text
  return text.replace(SPACING, (match: string, opaque: string | undefined, offset: number) => {
    // The selector parser takes the space that ends an escape of six digits for a combinator.
    if (opaque)
      return /^\\[\da-f]{6}\s+$/i.test(opaque) && /\S/.test(text[offset + match.length] ?? '')
        ? opaque.trimEnd()
        : opaque
    const before = text[offset - 2] === '\\' ? '\\' : text[offset - 1]
    const after = text[offset + match.length]
    if (!before || !after || before === '(' || after === ')' || after === ',') return ''
    if (tight && before === ',') return ''
    // A comment alone parts two tokens without being a descendant combinator.
    return /[ \t\n\r\f]/.test(match.replace(/\/\*[^]*?\*\//g, '')) ? ' ' : '/**/'
  })
}

/** The text with each string, escape and URL as one letter, so that a pattern sees only syntax. */
export const skeletonOf = (text: string): string => text.replace(HIDDEN, 'x')

const HTML_COMMENT = new RegExp(
  String.raw`(?<=(?:^|[};]|<!--|-->|\*/)\s{0,200})(<!--|-->)|${OPAQUE}|${COMMENT}`,
  'gi',
)

/** Blanks the marks of an HTML comment, which CSS ignores between rules and PostCSS does not. */
export function withoutHtmlComments(text: string): string {
  if (!/<!--|-->/.test(text)) return text
  return text.replace(HTML_COMMENT, (token: string, mark?: string) =>
    mark ? ' '.repeat(mark.length) : token,
  )
}

interface List {
  /** Each with its offset. */
  items: [string, number][]
  /** How deep its brackets go. */
  depth: number
  isBalanced: boolean
}

export function splitList(text: string): List {
  if (!/[()[\],]/.test(text)) return { items: [[text, 0]], depth: 0, isBalanced: true }
  const items: [string, number][] = []
  let start = 0
  const open: string[] = []
  let depth = 0
  let isBalanced = true
  for (const { 0: token, index } of text.matchAll(STRUCTURE)) {
    if (token === '(' || token === '[') depth = Math.max(depth, open.push(token))
    else if (token === ')' || token === ']') {
      if (open.pop() !== (token === ')' ? '(' : '[')) isBalanced = false
    } else if (token === ',' && open.length === 0) {
      items.push([text.slice(start, index), start])
      start = index + 1
    }
  }
  items.push([text.slice(start), start])
  return { items, depth, isBalanced: isBalanced && open.length === 0 }
}

export function unescape(name: string): string {
  return name.replace(/\\(?:([\da-f]{1,6})\s?|([^]))/gi, (_, hex?: string, character?: string) =>
    hex ? String.fromCodePoint(Math.min(parseInt(hex, 16), 0x10ffff)) : character!,
  )
}

/** The two selector lists of `@scope (roots) to (limits)`. Either may be empty. */
export function splitScopeHead(head: string): [roots: string, limits: string] {
  const lists: [string, string] = ['', '']
  let start = 0
  let level = 0
  for (const { 0: token, index } of head.matchAll(STRUCTURE)) {
    if (token === '(' && level++ === 0) start = index
    if (token === ')' && --level === 0) {
      lists[/to ?$/i.test(head.slice(0, start).slice(-3)) ? 1 : 0] = head.slice(start + 1, index)
    }
  }
  return lists
}

export const joinScopeHead = (roots: string, limits: string): string =>
  `@scope${roots && ` (${roots})`}${limits && ` to (${limits})`}`
