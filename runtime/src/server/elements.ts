/** The elements whose content is more than a row of their children. */
import { unwrap } from '../deep/registry.js'
import { escapeAttribute, unescapeHtml } from '../dom/escapes.js'
import { withoutMarkers } from './html.js'
import { whenComplete } from './page.js'

/** `innerHTML`. The null character is kept for the places of parts that are not ready. */
export function markup(html: unknown): string {
  return html == null || html === false ? '' : `${unwrap(html)}`.replace(/\0/g, '\ufffd')
}

const textOf = (html: string) => unescapeHtml(withoutMarkers(html))

/** A parser drops a line break at the start of some elements. */
const keepingBreak = (html: string) => (html[0] === '\n' ? `\n${html}` : html)

/** In SVG, or in markup that is repaired, a parser does look for tags in a `<style>`. */
const asCss = (html: string) => textOf(html).replace(/<(?=[a-z/!?])/gi, '\\3c ')

/** Computed text in a script never runs, so only data is written. */
function asScript(html: string, type: unknown): string {
  const isJson = /^application\/([\w.-]+\+)?json$/i.test(`${type}`)
  return isJson ? textOf(html).replace(/</g, '\\u003c') : ''
}

/** The children of a tag for which `hasSpecialContent` holds. `type` is that of a script. */
export function contentOf(tag: string, children: string, type?: unknown): string {
  return whenComplete(children, (html) => {
    if (tag === 'script') return asScript(html, type)
    if (tag === 'style') return asCss(html)
    if (tag === 'title') return withoutMarkers(html)
    return keepingBreak(tag === 'textarea' ? withoutMarkers(html) : html)
  })
}

function valueOfOption(attributes: string, content: string): string {
  const written = /\svalue(?:="([^"]*)")?(?=\s|$)/.exec(attributes)
  if (written) return written[1] ?? ''
  const text = unescapeHtml(content.replace(/<[^>]*>/g, ''))
  return escapeAttribute(text.replace(/[\t\n\f\r ]+/g, ' ').replace(/^ | $/g, ''))
}

/** The children of a `<select>`, with the options for its value selected, whichever component wrote them. */
export function choosing(value: unknown, children: string): string {
  if (value == null) return children
  const chosen = [value].flat().map((each) => escapeAttribute(String(each)))
  return whenComplete(children, (html) =>
    html.replace(/<option((?:\s[^>]*)?)>([^]*?)(?=<\/option>)/g, (_, attributes, content) => {
      const others = attributes.replace(
        /"[^"]*"|(\sselected(?:="[^"]*")?)(?=\s|$)/g,
        (found: string, own?: string) => (own ? '' : found),
      )
      const selected = chosen.includes(valueOfOption(attributes, content)) ? ' selected' : ''
      return `<option${others}${selected}>${content}`
    }),
  )
}
