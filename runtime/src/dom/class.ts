/** The text for a string, a `{ name: true }` object, or an array of these. */
export function classes(value: unknown): string {
  if (typeof value !== 'object' || !value) return value && value !== true ? `${value}` : ''
  const names = Array.isArray(value)
    ? value.map(classes)
    : Object.entries(value).map(([name, isOn]) => (isOn ? name : ''))
  return names.filter(Boolean).join(' ')
}

export function setClass(element: Element, text: string, last = ''): string {
  if (text === last) return text
  if (text) element.setAttribute('class', text)
  else element.removeAttribute('class')
  return text
}
