/** Text as HTML, for a server and for the compiler. Nothing here touches the DOM. */

const SPECIAL_IN_TEXT = /[&<\r\0]/g
const SPECIAL_IN_ATTRIBUTE = /[&"<>\r\0]/g

/** A parser would turn a carriage return into a line feed. It keeps no null character at all. */
const ESCAPES: Record<string, string> = {
  '&': '&amp;',
  '"': '&quot;',
  '<': '&lt;',
  '>': '&gt;',
  '\r': '&#13;',
  '\0': '\ufffd',
}

/** `replace` with a function is slower. */
function escape(text: string, special: RegExp): string {
  let html = ''
  let copied = 0
  for (special.lastIndex = 0; special.test(text); copied = special.lastIndex)
    html += text.slice(copied, special.lastIndex - 1) + ESCAPES[text[special.lastIndex - 1]]
  return copied > 0 ? html + text.slice(copied) : text
}

export const escapeText = (text: string): string => escape(text, SPECIAL_IN_TEXT)

/** Brackets too, so that no value can look like a tag where a parser takes markup for text. */
export const escapeAttribute = (text: string): string => escape(text, SPECIAL_IN_ATTRIBUTE)

export function unescapeHtml(html: string): string {
  return html.replace(/&(amp|quot|lt|gt|#13);/g, (entity) =>
    Object.keys(ESCAPES).find((character) => ESCAPES[character] === entity)!,
  )
}
