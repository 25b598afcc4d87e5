/** Sets an attribute whose meaning is only known at run time: from a spread, or on a custom element. */
import { followDeeply } from '../deep/depth.js'
import { untrack } from '../reactivity/graph.js'
import {
  setAttribute,
  setStringAttribute,
  setFlag,
  setNamespaced,
  setSwitch,
  setUrl,
  withoutScript,
} from './attributes.js'
import { type AttributeKind, attributeName, type Meaning, plainMeaning } from './names.js'

export function setPlain(element: Element, meaning: Meaning, value: unknown, last?: unknown) {
  const setters = {
    text: setAttribute,
    flag: setFlag,
    enumerated: setStringAttribute,
    switch: setSwitch,
    url: setUrl,
    namespaced: setNamespaced,
  }
  const { kind, name, isUrl } = meaning
  const safe = isUrl && kind === 'namespaced' ? withoutScript(value) : value
  return setters[kind as AttributeKind](element, name, safe, last)
}

/** Whether a custom element can be given a property of this name, beyond those of all elements. */
export function hasCustomProperty(element: Element, name: string): boolean {
  if (!element.localName.includes('-') || name in HTMLElement.prototype) return false
  for (let holder = element; holder; holder = Object.getPrototypeOf(holder)) {
    const own = Object.getOwnPropertyDescriptor(holder, name)
    if (own) return !!(own.set ?? own.writable)
  }
  return false
}

class Assignment {
  constructor(
    readonly value: unknown,
    /** When anything in it last changed. */
    readonly time: number,
  ) {}
}

/** The element cannot follow state, so it is given the value again after a change inside it. */
export function setCustomProperty(element: Element, name: string, value: unknown, last?: unknown) {
  const time = followDeeply(value)
  const before = last instanceof Assignment ? last : new Assignment(undefined, 0)
  if (Object.is(value, before.value) && time <= before.time) return last
  // The element's setter is not the view's code, so what it reads is no dependency.
  untrack(() => ((element as unknown as Record<string, unknown>)[name] = value))
  return new Assignment(value, time)
}

/** On a custom element. */
export function setNamed(element: Element, name: string, value: unknown, last?: unknown): unknown {
  const meaning = plainMeaning(element.localName, attributeName(name, false))
  if (!hasCustomProperty(element, name)) return setPlain(element, meaning, value, last)
  const safe = meaning.isUrl && typeof value === 'string' ? withoutScript(value) : value
  return setCustomProperty(element, name, safe, last)
}
