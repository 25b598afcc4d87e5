/** Text as HTML, for a server and for the compiler. Nothing here touches the DOM. */

const SPECIAL_IN_TEXT = /[&<\r\0]/
const SPECIAL_IN_ATTRIBUTE = /[&"<>\r\0]/

/** A parser would turn a carriage return into a line feed. It keeps no null character at all. */
const ESCAPES: Record<string, string> = {
  '&': '&amp;',
  '"': '&quot;',
  '<': '&lt;',
  '>': '&gt;',
  '\r': '&#13;',
  '\0': '\ufffd',
}

const escapeOf = (character: string) => ESCAPES[character]

export function escapeText(text: string): string {
  return SPECIAL_IN_TEXT.test(text) ? text.replace(/[&<\r\0]/g, escapeOf) : text
}

/** Brackets too, so that no value can look like a tag where a parser takes markup for text. */
export function escapeAttribute(text: string): string {
  return SPECIAL_IN_ATTRIBUTE.test(text) ? text.replace(/[&"<>\r\0]/g, escapeOf) : text
}

export function unescapeHtml(html: string): string {
  return html.replace(/&(amp|quot|lt|gt|#13);/g, (entity) =>
    Object.keys(ESCAPES).find((character) => ESCAPES[character] === entity)!,
  )
}
