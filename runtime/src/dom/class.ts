import { hydration } from '../hydration/hooks.js'

/** The text for a string, a `{ name: true }` object, or an array of these. */
export function classes(value: unknown): string {
  if (typeof value !== 'object' || !value) return value && value !== true ? `${value}` : ''
  let text = ''
  const names = Array.isArray(value)
    ? value.map(classes)
    : Object.keys(value).filter((name) => (value as Record<string, unknown>)[name])
  for (const name of names) if (name) text += text ? ` ${name}` : name
  return text
}

export function setClass(element: Element, text: string, last = ''): string {
  if (hydration) last = hydration.attribute(element, 'class', text || undefined) ?? ''
  if (text === last) return text
  if (text) element.setAttribute('class', text)
  else element.removeAttribute('class')
  return text
}

/** The same where a `ref` may have let other code add classes, which stay. */
export function setOwnClasses(element: Element, text: string, last = ''): string {
  if (hydration) return setClass(element, text)
  if (text === last) return text
  const ours = `${last} ${text}`.split(/\s/)
  const others = [...element.classList].filter((name) => !ours.includes(name))
  setClass(element, classes([text, others]), element.getAttribute('class') ?? '')
  return text
}
