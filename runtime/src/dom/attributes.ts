/** Each setter touches the DOM only if its result differs from `last`, the result before it. */
import { unwrap } from '../deep/registry.js'
import { hydration } from '../hydration/hooks.js'
import { development } from '../problems/problem.js'
import { attributeNamespace } from './names.js'

export function setAttribute(element: Element, name: string, value: unknown, last?: unknown) {
  const text = value == null || value === false ? undefined : value === true ? '' : `${value}`
  if (hydration) last = hydration.attribute(element, name, text)
  if (text === last) return text
  development?.checkAttribute(name, text)
  if (text === undefined) element.removeAttribute(name)
  // An object goes in as it is, for it may be a Trusted Type.
  else element.setAttribute(name, typeof value === 'object' ? (value as unknown as string) : text)
  return text
}

/** For `disabled` and the like, which `count && …` must be able to switch off. */
export function setFlag(element: Element, name: string, value: unknown, last?: unknown) {
  return setAttribute(element, name, value || false, last)
}

/** For `aria-*` and the like, where `true` and `false` are written out. */
export function setStringAttribute(element: Element, name: string, value: unknown, last?: unknown) {
  return setAttribute(element, name, typeof value === 'boolean' ? `${value}` : value, last)
}

/** For `translate`, `autocomplete` and the like, which have words of their own for the two. */
export function setSwitch(element: Element, name: string, value: unknown, last?: unknown) {
  const words = name === 'translate' ? ['no', 'yes'] : ['off', 'on']
  return setAttribute(element, name, typeof value === 'boolean' ? words[+value] : value, last)
}

/**
 * URL parsers skip control characters and spaces at the start, and line breaks and tabs anywhere. An
 * animation's `values` is a list of them. A function is no URL, and its text is not for the page.
 */
export function withoutScript(url: unknown, name?: string): unknown {
  const text = String(url).replace(/[\t\n\r]/g, '')
  const isScript = (name === 'values' ? /(^|;)[\0- ]*javascript:/i : /^[\0- ]*javascript:/i).test(
    text,
  )
  return isScript || typeof url === 'function' ? undefined : url
}

export function setUrl(element: Element, name: string, value: unknown, last?: unknown) {
  return setAttribute(element, name, withoutScript(value, name), last)
}

/** For `xlink:href` and `xml:lang`. */
export function setNamespaced(element: Element, name: string, value: unknown, last?: unknown) {
  const text = value == null || value === false ? undefined : `${value}`
  if (hydration) last = hydration.attribute(element, name, text)
  if (text === last) return text
  if (text === undefined) element.removeAttribute(name)
  else element.setAttributeNS(attributeNamespace(name)!, name, text)
  return text
}

export function setProperty(element: Element, name: string, value: unknown, last?: unknown) {
  if (!Object.is(value, last)) (element as unknown as Record<string, unknown>)[name] = value
  return value
}

/** The value is not made a string first, so that a `TrustedHTML` stays one. */
export function setHtml(element: Element, html: unknown, last?: unknown) {
  if (html === last || hydration?.keepsMarkup(element, unwrap(html))) return html
  if (html == null || html === false) element.replaceChildren()
  else element.innerHTML = unwrap(html) as string
  return html
}
