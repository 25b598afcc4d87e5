/** Decides what the attributes of an element come to: which are text, and what sets each other one. */
import type * as t from '@babel/types'
import { isVoidTag, type Meaning } from 'alef/internal/names'
import type { Analysis } from '../analyze/analysis'
import { strip, surrounded } from '../syntax/expressions'
import { functionAround, parentOf } from '../syntax/tree'
import {
  type ElementNode,
  findAttribute,
  findMarkup,
  type NamedAttribute,
  type SetterSetting,
  type Setting,
  type SpreadSetting,
  type ViewNode,
} from './description'

/** The runtime's function for each kind that needs no more than a call. */
const SETTERS: Partial<Record<Meaning['kind'], string>> = {
  text: 'setAttribute',
  flag: 'setFlag',
  enumerated: 'setStringAttribute',
  switch: 'setSwitch',
  url: 'setUrl',
  namespaced: 'setNamespaced',
  custom: 'setNamed',
  property: 'setProperty',
  value: 'setValue',
  choice: 'setSelectValue',
  checked: 'setChecked',
  selected: 'setSelected',
  style: 'setStyle',
  markup: 'setHtml',
}

/** The text of a value that is written out, if it needs no setter. */
function literalText({ value, meaning: { kind } }: NamedAttribute): string | undefined {
  if (!/^(text|flag|enumerated|switch|url|style)$/.test(kind)) return undefined
  if (typeof value === 'string') return value
  if (kind === 'style' || kind === 'switch') return undefined
  if (value === true) return kind === 'enumerated' ? 'true' : ''
  const node = strip(value)
  const isNegative = node.type === 'UnaryExpression' && node.operator === '-'
  const number = isNegative ? node.argument : node
  if (number.type !== 'NumericLiteral' || kind === 'flag') return undefined
  return String(isNegative ? -number.value : number.value)
}

/** The events that only a user causes, on nodes that are in the document. */
const LAZY_TYPES =
  /^(click|dblclick|auxclick|contextmenu|(mouse|pointer)(down|up)|key(down|up|press))$/

/** The attributes that decide what an image or a frame loads, and when. */
const DECIDES_LOADING =
  /^(srcset|sizes|loading|crossorigin|referrerpolicy|fetchpriority|sandbox|allow)$/

/** An element with its named attributes. */
interface Subject {
  analysis: Analysis
  node: ElementNode
  named: NamedAttribute[]
  isInPicture: boolean
}

function setterFor(
  { analysis, node }: Subject,
  attribute: NamedAttribute,
  isLate: boolean,
): SetterSetting {
  const { kind, name, isUrl, upsetsControl } = attribute.meaning
  const isComputed = typeof attribute.value === 'object'
  let setter = SETTERS[kind]!
  if (kind === 'property' && node.tag.includes('-')) setter = 'setCustomProperty'
  // An address that the author wrote out is not checked.
  if (kind === 'url' && !isComputed) setter = 'setAttribute'
  if (kind === 'enumerated' && isComputed && analysis.facts.isString(attribute.value as t.Node))
    setter = 'setAttribute'
  const isUnchecked = isUrl && isComputed && (kind === 'namespaced' || kind === 'property')
  const isControlled =
    node.tag === 'select' || !!(findAttribute(node, 'value') ?? findAttribute(node, 'checked'))
  return {
    kind: 'setter',
    attribute,
    setter,
    name: /^(value|choice|checked|selected|style|markup)$/.test(kind) ? undefined : name,
    filter: name === 'dangerouslySetInnerHTML' ? 'html' : isUnchecked ? 'url' : undefined,
    upsetsControl: !!upsetsControl && isControlled,
    keepsIdentity: kind === 'property' || kind === 'custom',
    isLate,
  }
}

function isInRow({ lists, inlineComponents, reuseFunctions }: Analysis, node: t.Node): boolean {
  for (let fn = functionAround(node); fn; fn = functionAround(fn)) {
    if (inlineComponents.has(fn) || reuseFunctions.has(fn)) return false
    if (lists.has(parentOf(surrounded(fn)))) return true
  }
  return false
}

function listenerFor({ analysis, node, named }: Subject, attribute: NamedAttribute): Setting {
  const { type, capture, isEdit } = attribute.meaning.event!
  // With a `ref` other code may add listeners, and as with a second handler their order then shows.
  const isAlone = named.every(
    (other) =>
      other === attribute || (other.meaning.kind !== 'ref' && other.meaning.event?.type !== type),
  )
  const canWait = !capture && LAZY_TYPES.test(type) && isAlone && !node.tag.includes('-')
  const isLazy = canWait && isInRow(analysis, node.source)
  return { kind: 'listener', attribute, listen: isEdit ? 'onEdit' : isLazy ? 'onLazily' : 'on' }
}

/** Whether an image would start to load before it knows all that decides what to load, and when. */
function loadsTooSoon({ named, isInPicture }: Subject, attribute: NamedAttribute): boolean {
  const isUnknown = (other: NamedAttribute) =>
    other !== attribute &&
    DECIDES_LOADING.test(other.meaning.name) &&
    literalText(other) === undefined
  return !!attribute.meaning.loads && (isInPicture || named.some(isUnknown))
}

function mainSetting(subject: Subject, attribute: NamedAttribute): Setting {
  const { kind, name } = attribute.meaning
  if (kind === 'ref' || kind === 'default') return { kind, attribute }
  if (kind === 'event') return listenerFor(subject, attribute)
  const isLate = /^(value|choice|checked)$/.test(kind) || loadsTooSoon(subject, attribute)
  const text = isLate ? undefined : literalText(attribute)
  return text === undefined ? setterFor(subject, attribute, isLate) : { kind: 'fixed', name, text }
}

function settingsFor(subject: Subject, attribute: NamedAttribute): Setting[] {
  const { kind, name } = attribute.meaning
  const settings = [mainSetting(subject, attribute)]
  if (name === 'autofocus' && kind === 'flag') settings.push({ kind: 'autofocus' })
  // The property silences it, and the attribute is what some browsers ask for before they autoplay.
  if (name === 'muted' && attribute.name === name && attribute.value === true)
    settings.push({ kind: 'fixed', name, text: '' })
  return settings
}

function withSpread(subject: Subject): Setting[] {
  const { node, named } = subject
  // What a spread refuses to set, or could not, is set apart even beside one.
  const apart = named.filter(
    ({ meaning: { kind, name, isUnsafe }, value }) =>
      isUnsafe || kind === 'ref' || (name === 'is' && typeof value === 'string'),
  )
  const hasContent =
    node.children.length > 0 ||
    isVoidTag(node.tag) ||
    !!(findMarkup(node) ?? findAttribute(node, 'prop:innerHTML'))
  const spread: SpreadSetting = {
    kind: 'spread',
    attributes: node.attributes.filter((each) => !apart.includes(each as NamedAttribute)),
    showsChildren: !hasContent,
    // A `<select>` needs its options before its value, and a script counts as written out by its text.
    isLate: node.tag === 'select' || (node.tag === 'script' && !!findMarkup(node)),
  }
  return [...apart.flatMap((attribute) => settingsFor(subject, attribute)), spread]
}

function withoutSpread(subject: Subject): Setting[] {
  const { analysis, named } = subject
  // `srcset` decides whether `src` is needed at all.
  const source = named.findIndex(({ meaning }) => meaning.loads && meaning.name === 'src')
  if (source >= 0 && loadsTooSoon(subject, named[source])) named.push(...named.splice(source, 1))

  const written = named.filter(({ meaning }) => meaning.kind === 'class')
  const classes: Setting = {
    kind: 'class',
    values: written.map(({ value }) => value),
    // From one element with a `ref`, code can reach any other and add classes to it.
    setter: analysis.scopes.hasRef ? 'setOwnClasses' : 'setClass',
  }
  const settings: Setting[] = []
  for (const attribute of named) {
    if (attribute.meaning.kind !== 'class') settings.push(...settingsFor(subject, attribute))
    else if (attribute === written[0]) settings.push(classes)
  }
  if (written.length === 0) settings.push(classes)
  return settings
}

/** `parent` is the node that the element is written directly in. */
export function settingsOf(analysis: Analysis, node: ElementNode, parent?: ViewNode): Setting[] {
  const named = node.attributes.filter((attribute) => attribute.kind === 'named')
  const isInPicture = parent?.kind === 'element' && parent.tag === 'picture'
  const subject = { analysis, node, named, isInPicture }
  const settings =
    named.length < node.attributes.length ? withSpread(subject) : withoutSpread(subject)
  // One with a `src` runs that, and never its text.
  const wouldRunText =
    node.tag === 'script' &&
    node.children.some(({ kind }) => kind !== 'text') &&
    !findAttribute(node, 'src')
  return wouldRunText ? [{ kind: 'disarm' }, ...settings] : settings
}
