/** The settings of an element, as far as HTML can say them. */
import { escapeAttribute, type Meaning } from 'alef/internal/names'
import { type ElementNode, findAttribute, type SetterSetting } from '../../describe/description'
import { array } from '../../print/build'
import { type Code, quote, words } from '../../print/code'
import type { AttributeValue } from '../../syntax/tags'
import { read } from '../views/values'
import type { Html } from './html'
import type { ServerEmitter } from './index'

/** The runtime's function for each kind that is an attribute. */
const WRITERS: Partial<Record<Meaning['kind'], string>> = {
  text: 'attribute',
  flag: 'flag',
  enumerated: 'stringAttribute',
  switch: 'switchAttribute',
  url: 'url',
  namespaced: 'namespaced',
  selected: 'flag',
}

const fixed = (name: string, text: string) =>
  text ? ` ${name}="${escapeAttribute(text)}"` : ` ${name}`

/** What a control shows: its `value` or `checked`, and failing that its default. */
export function shownValue(
  emitter: ServerEmitter,
  node: ElementNode,
  name: 'value' | 'checked',
): Code | undefined {
  const attributes = node.settings.flatMap((setting) =>
    'attribute' in setting ? setting.attribute : [],
  )
  const own = attributes.find(
    ({ meaning }) => /^(value|choice|checked)$/.test(meaning.kind) && meaning.name === name,
  )
  const initial = attributes.find(
    ({ meaning }) => meaning.kind === 'default' && meaning.name.toLowerCase() === `default${name}`,
  )
  const codes = [own, initial].flatMap((attribute) =>
    attribute ? [read(emitter, attribute.value)] : [],
  )
  return codes.length > 1 ? emitter.call('either', ...codes) : codes[0]
}

export function liveValuesOf(emitter: ServerEmitter, node: ElementNode): Code[] {
  return emitter.backEnd.styles
    .valuesOn(node)
    .map(({ live, code }) =>
      emitter.call('cssProperty', quote(live.name), code, live.hasSwitches ? 'true' : undefined),
    )
}

function writeClass(
  emitter: ServerEmitter,
  html: Html,
  node: ElementNode,
  values: AttributeValue[],
) {
  const scope = emitter.backEnd.styles.classesOf(node)
  const variables = scope?.variables ?? []
  if (!values.every((value) => typeof value === 'string')) {
    const parts = [...values.map((value) => read(emitter, value)), ...variables]
    const isText =
      parts.length === 1 && typeof values[0] === 'object' && emitter.facts.isString(values[0])
    const text = isText
      ? parts[0]
      : emitter.call('classes', parts.length > 1 ? array(parts) : parts[0])
    return html.insert(emitter.call('classAttribute', text))
  }
  const written = values.filter(Boolean).join(' ')
  if (scope?.isPerInstance)
    return html.insert(emitter.call('classAttribute', words(written, ...variables)))
  const text = [written, scope && emitter.styles!.scopeClass].filter(Boolean).join(' ')
  if (text || values.length > 0) html.write(fixed('class', text))
}

function setterCode(emitter: ServerEmitter, node: ElementNode, setting: SetterSetting) {
  const { value, meaning } = setting.attribute
  const { kind, name } = meaning
  if (kind === 'custom')
    return emitter.call('named', quote(node.tag), quote(name), read(emitter, value))
  const isMuted = kind === 'property' && name === 'muted' && value !== true
  // An address that the author wrote out is not checked.
  const writer = isMuted ? 'flag' : setting.setter === 'setAttribute' ? 'attribute' : WRITERS[kind]
  if (!writer) return undefined
  const code = read(emitter, value)
  return emitter.call(
    writer,
    quote(name),
    setting.filter ? emitter.call('withoutScript', code) : code,
  )
}

/** With a spread, these are only the few that are set apart from it. */
export function writeAttributes(emitter: ServerEmitter, html: Html, node: ElementNode): void {
  const hasSpread = node.settings.some(({ kind }) => kind === 'spread')
  const liveValues = hasSpread ? [] : liveValuesOf(emitter, node)
  let style: Code | undefined

  for (const setting of node.settings) {
    if (setting.kind === 'class') {
      writeClass(emitter, html, node, setting.values)
    } else if (setting.kind === 'fixed') {
      if (setting.name === 'style' && liveValues.length > 0) style = quote(setting.text)
      else html.write(fixed(setting.name, setting.text))
    } else if (setting.kind === 'setter') {
      const { value, meaning } = setting.attribute
      const code = setterCode(emitter, node, setting)
      if (code) html.insert(code)
      else if (meaning.kind === 'style') style = read(emitter, value)
    }
  }
  if (style || liveValues.length > 0)
    html.insert(emitter.call('style', style ?? "''", ...liveValues))
  if (node.tag !== 'input') return

  const type = findAttribute(node, 'type')?.value
  const value = shownValue(emitter, node, 'value')
  const checked = shownValue(emitter, node, 'checked')
  if (value)
    html.insert(
      emitter.call('inputValue', value, typeof type === 'string' ? quote(type) : undefined),
    )
  if (checked) html.insert(emitter.call('flag', "'checked'", checked))
}
