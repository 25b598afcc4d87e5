/** The attributes of an element: into its template where they are text, and otherwise as steps. */
import { type Meaning, meaningOf } from 'alef/internal/names'
import { strip } from '../../syntax/expressions'
import { isVoidTag } from '../../syntax/tags'
import type { ElementNode, NamedAttribute } from '../../view/description'
import { findAttribute } from '../../view/tags'
import { array, object, thunk } from '../build'
import { type Code, quote } from '../code'
import type { Emitter } from '../emitter'
import { asOperand } from '../script'
import { canListenLazily, emitListener } from './events'
import { read, type Value } from './holes'
import { emitRef } from './refs'
import type { Steps } from './steps'
import { type Shape, variableOf } from './template'

/** The element being written. */
interface Target {
  emitter: Emitter
  steps: Steps
  node: ElementNode
  shape: Shape
}

interface Described {
  attribute: NamedAttribute
  meaning: Meaning
}

/** The runtime's function for each kind that needs no more than a call. */
const SETTERS: Partial<Record<Meaning['kind'], string>> = {
  text: 'setAttribute',
  flag: 'setFlag',
  enumerated: 'setEnumerated',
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

/** The text of a value that is written out, if it can stand in a template. */
function literalText(given: Value, { kind }: Meaning): string | undefined {
  if (!/^(text|flag|enumerated|switch|url|style)$/.test(kind)) return undefined
  if (typeof given === 'string') return given
  if (kind === 'style' || kind === 'switch') return undefined
  if (given === true) return kind === 'enumerated' ? 'true' : ''
  const node = strip(given)
  return node.type === 'NumericLiteral' && kind !== 'flag' ? String(node.value) : undefined
}

/** The markup in the value of `dangerouslySetInnerHTML`, which may also be nothing. */
export function htmlOf(given: Value, code: Code): Code {
  return ['(', typeof given === 'object' ? asOperand(given, code, '||') : code, ' || {}).__html']
}

function valueOf({ emitter }: Target, given: Value, { kind, name, isUrl }: Meaning): Code {
  const code = read(emitter, given)
  if (name === 'dangerouslySetInnerHTML') {
    return htmlOf(given, emitter.options.dev ? emitter.wrap('checkHtml', code) : code)
  }
  const needsCheck =
    isUrl && typeof given === 'object' && (kind === 'namespaced' || kind === 'property')
  return needsCheck ? emitter.call('withoutScript', code) : code
}

/** Calls the setter of an attribute now, and again whenever its value changes. */
function emitSetter(target: Target, given: Value, meaning: Meaning): void {
  const { emitter, steps, node, shape } = target
  const { kind, name } = meaning
  const element = variableOf(emitter, shape)
  let helper = SETTERS[kind]!
  if (kind === 'property' && node.tag.includes('-')) helper = 'setCustomProperty'
  // An address that the author wrote out is not checked.
  if (kind === 'url' && typeof given !== 'object') helper = 'setAttribute'
  const isNamed = !/^(value|choice|checked|selected|style|markup)$/.test(kind)
  const parameters = [element, ...(isNamed ? [quote(name)] : []), valueOf(target, given, meaning)]
  const mayUpset = meaning.upsetsControl && (node.tag === 'select' || isControlled(node))

  const setter = (last?: string) => {
    const call = emitter.call(helper, ...parameters, last)
    return mayUpset ? emitter.call('upset', element, call, last) : call
  }
  steps.set([given], setter, { keepsIdentity: kind === 'property' || kind === 'custom' })
}

function isControlled(node: ElementNode): boolean {
  return !!(findAttribute(node, 'value') ?? findAttribute(node, 'checked'))
}

function emitDefault({ emitter, steps, node, shape }: Target, given: Value, name: string): void {
  const element = variableOf(emitter, shape)
  const code = read(emitter, given)
  steps.add(
    node.tag === 'select'
      ? emitter.call('setSelectDefault', element, code)
      : emitter.call('setDefault', element, quote(name), code),
  )
}

function emitEvent(target: Target, { attribute, meaning }: Described, all: Described[]): void {
  const { emitter, steps, node, shape } = target
  const event = meaning.event!
  // With a `ref` other code may add listeners, and as with a second handler their order then shows.
  const isAlone = all.every(
    (other) =>
      other.attribute === attribute ||
      (other.meaning.kind !== 'ref' && other.meaning.event?.type !== event.type),
  )
  const isLazy = emitter.around.row && canListenLazily(event) && isAlone && !node.tag.includes('-')
  const helper = event.isEdit ? 'onEdit' : isLazy ? 'onLazily' : 'on'
  emitListener(emitter, steps, helper, variableOf(emitter, shape), attribute)
}

/** Whether an image would start to load before it knows all that decides what to load, and when. */
function loadsTooSoon({ shape }: Target, { meaning }: Described, all: Described[]): boolean {
  const decides = /^(srcset|sizes|loading|crossorigin|referrerpolicy|fetchpriority|sandbox|allow)$/
  const isUnknown = (other: Described) =>
    other.meaning !== meaning &&
    decides.test(other.meaning.name) &&
    literalText(other.attribute.value, other.meaning) === undefined
  return !!meaning.loads && (shape.parent?.tag === 'picture' || all.some(isUnknown))
}

function emitNamed(target: Target, described: Described, all: Described[]): void {
  const { emitter, steps, shape } = target
  const { attribute, meaning } = described
  const { kind, name } = meaning
  const given = attribute.value
  const text = literalText(given, meaning)

  if (kind === 'ref') emitRef(emitter, steps, variableOf(emitter, shape), attribute)
  else if (kind === 'event') emitEvent(target, described, all)
  else if (kind === 'default') steps.afterwards(() => emitDefault(target, given, name))
  else if (/^(value|choice|checked)$/.test(kind) || loadsTooSoon(target, described, all))
    steps.afterwards(() => emitSetter(target, given, meaning))
  else if (text !== undefined) shape.attributes.set(name, text)
  else emitSetter(target, given, meaning)

  if (name === 'autofocus' && kind === 'flag')
    steps.add(emitter.call('autofocus', variableOf(emitter, shape)))
  // The property silences it, and the attribute is what some browsers ask for before they autoplay.
  if (name === 'muted' && attribute.name === name && given === true) shape.attributes.set(name, '')
}

function emitClass({ emitter, steps, node, shape }: Target, attributes: Described[]): void {
  const values: Value[] = attributes.map(({ attribute }) => attribute.value)
  const scope = emitter.style.scopeOf(node)
  if (scope?.text) values.push(scope.text)
  const instanceClasses = scope && !scope.text ? [scope.code] : []
  if (values.length === 0 && !scope) return
  if (instanceClasses.length === 0 && values.every((given) => typeof given === 'string')) {
    return void shape.attributes.set('class', values.filter(Boolean).join(' '))
  }

  const parts = [...values.map((given) => read(emitter, given)), ...instanceClasses]
  const isText =
    parts.length === 1 && typeof values[0] === 'object' && emitter.facts.isString(values[0])
  const text = isText
    ? parts[0]
    : emitter.call('classes', parts.length > 1 ? array(parts) : parts[0])
  // From one element, code can reach any other.
  const helper = emitter.scopes.hasRef ? 'setOwnClasses' : 'setClass'
  steps.set(values, (last) => emitter.call(helper, variableOf(emitter, shape), text, last))
}

/** With a spread any name may come from anywhere, so all are merged at run time. */
function emitSpread(target: Target, all: Described[]): void {
  const { emitter, steps, node, shape } = target
  const sources: Code[] = []
  let entries: [string, Code][] = []
  for (const attribute of node.attributes) {
    if (attribute.kind === 'spread') {
      if (entries.length > 0) sources.push(object(entries))
      entries = []
      sources.push(read(emitter, attribute.value))
      continue
    }
    // What a spread refuses to set, or could not, is set apart even beside one.
    const described = all.find((each) => each.attribute === attribute)!
    const { kind, name, isUnsafe } = described.meaning
    const isApart =
      isUnsafe || kind === 'ref' || (name === 'is' && typeof attribute.value === 'string')
    if (isApart) emitNamed(target, described, all)
    else entries.push([attribute.name, read(emitter, attribute.value)])
  }
  if (entries.length > 0) sources.push(object(entries))
  const code = emitter.call(
    'spread',
    variableOf(emitter, shape),
    thunk(array(sources)),
    emitter.style.scopeOf(node)?.code,
  )

  const hasContent =
    node.children.length > 0 ||
    isVoidTag(node.tag) ||
    all.some(({ attribute }) => /innerHTML$/i.test(attribute.name))
  const add = () =>
    steps.add(
      hasContent ? code : emitter.call('spreadChildren', variableOf(emitter, shape), code),
      node.source,
    )
  // A `<select>` needs its options before its value, and a script counts as written out by its text.
  if (
    node.tag === 'select' ||
    all.some(({ meaning }) => node.tag === 'script' && meaning.kind === 'markup')
  )
    steps.afterwards(add)
  else add()
}

export function emitAttributes(
  emitter: Emitter,
  steps: Steps,
  node: ElementNode,
  shape: Shape,
): void {
  const target = { emitter, steps, node, shape }
  // A tag that HTML and SVG share may turn out to be either.
  const isSvg = node.namespace === 'svg' || node.namespace === 'inherit'
  const all = node.attributes.flatMap((attribute) =>
    attribute.kind === 'named'
      ? { attribute, meaning: meaningOf(node.tag, attribute.name, isSvg) }
      : [],
  )
  if (all.length < node.attributes.length) return emitSpread(target, all)

  // `srcset` decides whether `src` is needed at all.
  const source = all.findIndex(({ meaning }) => meaning.loads && meaning.name === 'src')
  if (source >= 0 && loadsTooSoon(target, all[source], all)) all.push(...all.splice(source, 1))

  const classes = all.filter(({ meaning }) => meaning.kind === 'class')
  for (const described of all) {
    if (described === classes[0]) emitClass(target, classes)
    else if (described.meaning.kind !== 'class') emitNamed(target, described, all)
  }
  if (classes.length === 0) emitClass(target, classes)
}
