/** An element whose attributes, or whose very tag, are known only at run time. */
import { restProps, type Props } from '../components/props.js'
import { withoutScript } from '../dom/attributes.js'
import {
  type AttributeKind,
  attributeName,
  hasSpecialContent,
  isVoidTag,
  type Meaning,
  namespaceOfTag,
  plainMeaning,
  SVG,
} from '../dom/names.js'
import { classesWith, merge, settable } from '../dom/sources.js'
import { problem } from '../problems/problem.js'
import { owner } from '../reactivity/graph.js'
import {
  attribute,
  classAttribute,
  flag,
  inputValue,
  namespaced,
  stringAttribute,
  style,
  switchAttribute,
  url,
} from './attributes.js'
import { component } from './components.js'
import { content, text } from './content.js'
import { choosing, contentOf, markup } from './elements.js'

const WRITERS: Record<AttributeKind, (name: string, value: unknown) => string> = {
  text: attribute,
  flag,
  enumerated: stringAttribute,
  switch: switchAttribute,
  url,
  namespaced,
}

function plain(tag: string, { kind, name }: Meaning, value: unknown): string {
  // A parser takes `HREF` for `href`, where the DOM of an SVG element would not.
  const { isUrl } = plainMeaning(tag, name.toLowerCase())
  return WRITERS[kind as AttributeKind](name, isUrl ? withoutScript(value, name) : value)
}

/** On a custom element. Only a browser knows whether that has the property, so an object waits for one. */
export function named(tag: string, name: string, value: unknown): string {
  if (Object(value) === value) return ''
  return plain(tag, plainMeaning(tag, attributeName(name, false)), value)
}

/** What is written on a tag beside its spread. */
export interface Extras {
  isSvg?: boolean
  /** The attributes that no spread may set. */
  written?: string
  scopeClass?: string
  liveValues?: string[]
  /** The children, ready to be sent. */
  html?: string
  /** They are the author's own text or markup, and are left as they are. */
  isVerbatim?: boolean
}

export function element(written: string, sources: unknown[], extras: Extras = {}): string {
  const tag = written.toLowerCase()
  const values = merge(sources)
  /** What a control shows, by kind, or for a default by its name. */
  const shown: Record<string, unknown> = {}
  let attributes = extras.written ?? ''

  for (const { name, meaning } of settable(tag, [...values.keys()], !!extras.isSvg)) {
    const value = values.get(name)
    const { kind } = meaning
    if (typeof value === 'function') continue
    if (kind in WRITERS) attributes += plain(tag, meaning, value)
    else if (kind === 'custom') attributes += named(tag, name, value)
    else if (kind === 'selected' || name === 'muted') attributes += flag(meaning.name, value)
    else if (kind !== 'property' && kind !== 'event') shown[meaning.name] = value
  }
  const value = shown.value ?? shown.defaultValue
  if (tag === 'input') {
    attributes += inputValue(value, values.get('type'))
    attributes += flag('checked', shown.checked ?? shown.defaultChecked)
  }
  attributes += classAttribute(classesWith(values.get('class'), extras.scopeClass))
  attributes += style(shown.style, ...(extras.liveValues ?? []))
  if (isVoidTag(tag)) return `<${written}${attributes}>`

  let html = extras.html ?? content(values.get('children'))
  if (tag === 'textarea' && value != null) html = text(value)
  if (tag === 'select') html = choosing(value, html)
  const isSpecial = extras.isVerbatim ? tag === 'pre' : hasSpecialContent(tag)
  if (isSpecial) html = contentOf(tag, html, values.get('type'))
  return `<${written}${attributes}>${html}</${written}>`
}

/** The children for a named slot go into an element as they were written, with their `slot`. */
function inSlot(name: string, html: string): string {
  let depth = 0
  return html.replace(/<(\/?)([a-z][^\s>]*)/gi, (found, isClosing, tag) => {
    const isOuter = !isClosing && depth === 0
    if (!isVoidTag(tag)) depth += isClosing ? -1 : 1
    return isOuter ? found + attribute('slot', name) : found
  })
}

/** A tag held in state or a prop: a component, the name of an element, or `null` for nothing. */
export function dynamic(
  tag: unknown,
  createProps: () => Props,
  scopeClass?: string,
  unsafe?: () => { innerHTML?: unknown; srcdoc?: unknown },
): string {
  if (tag === null || tag === false) return ''
  if (typeof tag !== 'string') return component(tag, createProps())
  if (!/^(?!plaintext$)[a-z][^\s\0/<>]*$/i.test(tag)) throw problem('undefined-tag', owner, tag)
  // The tag and its `src` may both come from data.
  if (/^script$/i.test(tag)) return '<script></script>'

  const attributes = restProps(createProps())
  const { innerHTML, srcdoc } = unsafe?.() ?? {}
  const slots = Object.keys(attributes).filter((name) => name.startsWith('slot:'))
  const children = () =>
    content(attributes.children) +
    slots.map((name) => inSlot(name.slice('slot:'.length), content(attributes[name]))).join('')
  return element(tag, [attributes], {
    isSvg: namespaceOfTag(tag) === SVG,
    written: attribute('srcdoc', srcdoc),
    scopeClass,
    html: innerHTML == null ? children() : markup(innerHTML),
    isVerbatim: innerHTML != null,
  })
}
