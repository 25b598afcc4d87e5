/** The elements whose content is more than a row of their children. */
import { unwrap } from '../deep/registry.js'
import { escapeAttribute, unescapeHtml } from '../dom/escapes.js'
import { withoutMarkers } from './html.js'
import { currentPage, whenComplete } from './page.js'

/** `innerHTML`. The null character is kept for the places of parts that are not ready. */
export function markup(html: unknown): string {
  return html == null || html === false ? '' : `${unwrap(html)}`.replace(/\0/g, '\ufffd')
}

const textOf = (html: string) => unescapeHtml(withoutMarkers(html))

/** A parser drops a line break at the start of some elements. */
const keepingBreak = (html: string) => (/^[\n\r]/.test(html) ? `\n${html}` : html)

const LIKE_A_TAG = /<(?=[a-z/!?])/gi
const STRING_OR_BRACKET = /"(?:\\.|[^\\"\n])*"|'(?:\\.|[^\\'\n])*'|url\([^"')]*\)|<(?=[a-z/!?])/gi

/**
 * In SVG, or in markup that is repaired, a parser does look for tags in a `<style>`. Outside a string
 * a bracket compares, as in `(40em<width)`, which its escape would not.
 */
const asCss = (html: string) =>
  textOf(html).replace(STRING_OR_BRACKET, (found) =>
    found === '<' ? '< ' : found.replace(LIKE_A_TAG, '\\3c '),
  )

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

const ATTRIBUTE = /\s([^\s=]+)(?:="([^"]*)")?/g

function valueOfOption(attributes: string, content: string): string {
  for (const [, name, text = ''] of attributes.matchAll(ATTRIBUTE))
    if (name === 'value') return text
  const text = unescapeHtml(content.replace(/<[^>]*>/g, ''))
  return escapeAttribute(text.replace(/[\t\n\f\r ]+/g, ' ').replace(/^ | $/g, ''))
}

/** Unless `value` is an array, only the first option that has it is selected. */
function withChoice(value: unknown, html: string): string {
  let chosen = [value].flat().map((each) => escapeAttribute(String(each)))
  return html.replace(/<option((?:\s[^>]*)?)>([^]*?)(?=<\/option>)/g, (_, attributes, content) => {
    const others = attributes.replace(ATTRIBUTE, (found: string, name: string) =>
      name === 'selected' ? '' : found,
    )
    const isChosen = chosen.includes(valueOfOption(attributes, content))
    if (isChosen && !Array.isArray(value)) chosen = []
    return `<option${others}${isChosen ? ' selected' : ''}>${content}`
  })
}

/** The children of a `<select>`, with the options for its value selected, whoever writes them and whenever. */
export function choosing(value: unknown, children: string): string {
  if (value == null) return children
  const choose = (html: string) => withChoice(value, html)
  if (!children.includes('\0')) return choose(children)
  const page = currentPage()
  return page.placeholder(() => page.resolveChoosing(children, choose))
}
