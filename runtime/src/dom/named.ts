/** Sets an attribute whose meaning is only known at run time: from a spread, or on a custom element. */
import { untrack } from '../reactivity/graph.js'
import {
  setAttribute,
  setEnumerated,
  setFlag,
  setNamespaced,
  setProperty,
  withoutScript,
} from './attributes.js'
import { attributeName, attributeNamespace, isFlag, isUrl, spellsBooleans, SVG } from './names.js'

/** Whether a custom element has a property of this name, beyond those that all elements have. */
export function hasCustomProperty(element: Element, name: string): boolean {
  return name in element && !(name in HTMLElement.prototype) && element.localName.includes('-')
}

export function setExactAttribute(element: Element, name: string, value: unknown, last?: unknown) {
  if (isUrl(name)) value = withoutScript(value)
  if (attributeNamespace(name)) return setNamespaced(element, name, value, last)
  if (isFlag(name)) return setFlag(element, name, value, last)
  return (spellsBooleans(name) ? setEnumerated : setAttribute)(element, name, value, last)
}

export function setNamed(element: Element, name: string, value: unknown, last?: unknown): unknown {
  if (hasCustomProperty(element, name)) {
    const safe = isUrl(name) && typeof value === 'string' ? withoutScript(value) : value
    // The element's setter is not the view's code, so what it reads is no dependency.
    return untrack(() => setProperty(element, name, safe, last))
  }
  return setExactAttribute(element, attributeName(name, element.namespaceURI === SVG), value, last)
}
