/** The attributes of an element: into its template where they are text, and otherwise as steps. */
import {
  attributeName,
  attributeNamespace,
  isFlag,
  isUrl,
  propertyName,
  spellsBooleans,
} from 'alef/internal/names'
import { strip } from '../../syntax/expressions'
import { isVoidTag } from '../../syntax/tags'
import type { ElementNode, NamedAttribute } from '../../view/description'
import { findAttribute } from '../../view/tags'
import { array, object, thunk } from '../build'
import { type Code, quote } from '../code'
import type { Emitter } from '../emitter'
import { canListenLazily, emitListener, eventOf } from './events'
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

const isClass = (name: string) => name === 'class' || name === 'className'
/** What a spread refuses to set, or could not, so that it is set apart even beside one. */
const isSetApart = (name: string) =>
  /^(ref|(prop:|attr:)?(innerHTML|outerHTML|srcdoc|dangerouslySetInnerHTML))$/i.test(name)

/** Calls `helper(element, ...code, last)` now, and again whenever the value changes. */
function set(
  { emitter, steps, shape }: Target,
  helper: string,
  given: Value,
  name?: string,
  code = read(emitter, given),
): void {
  const parameters = [variableOf(emitter, shape), ...(name ? [quote(name)] : []), code]
  const keepsIdentity = helper === 'setProperty' || helper === 'setNamed'
  steps.set([given], (last) => emitter.call(helper, ...parameters, last), { keepsIdentity })
}

/** The text of a value that is written out. */
function literalText(given: Value, name: string): string | undefined {
  if (given === true) return spellsBooleans(name) ? 'true' : ''
  if (typeof given === 'string') return given
  const node = strip(given)
  return node.type === 'NumericLiteral' && !isFlag(name) ? String(node.value) : undefined
}

function setterOf(name: string): string {
  if (isUrl(name)) return 'setUrl'
  if (isFlag(name)) return 'setFlag'
  return spellsBooleans(name) ? 'setEnumerated' : 'setAttribute'
}

function emitPlain(target: Target, name: string, given: Value): void {
  const { emitter, steps, shape } = target
  const text = literalText(given, name)
  if (attributeNamespace(name)) {
    const code = read(emitter, given)
    set(
      target,
      'setNamespaced',
      given,
      name,
      isUrl(name) && text === undefined ? emitter.call('withoutScript', code) : code,
    )
  } else if (text !== undefined) {
    shape.attributes.set(name, text)
  } else {
    set(target, setterOf(name), given, name)
  }
  if (name === 'autofocus') steps.add(emitter.call('autofocus', variableOf(emitter, shape)))
}

function emitProperty(target: Target, name: string, given: Value): void {
  const { emitter, steps, node, shape } = target
  const isSelect = node.tag === 'select'
  if (name === 'checked') return steps.afterwards(() => set(target, 'setChecked', given))
  if (name === 'value')
    return steps.afterwards(() => set(target, isSelect ? 'setSelectValue' : 'setValue', given))
  if (!name.startsWith('default')) return set(target, 'setProperty', given, name)

  steps.afterwards(() => {
    const element = variableOf(emitter, shape)
    const code = read(emitter, given)
    steps.add(
      isSelect
        ? emitter.call('setSelectDefault', element, code)
        : emitter.call('setDefault', element, quote(name), code),
    )
  })
}

function emitNamed(target: Target, attribute: NamedAttribute): void {
  const { emitter, steps, node, shape } = target
  const { name, value: given } = attribute
  const event = eventOf(name)
  const property = propertyName(node.tag, name)

  if (name === 'ref') {
    emitRef(emitter, steps, variableOf(emitter, shape), attribute)
  } else if (event) {
    // With a `ref`, other code may add listeners of its own, and then their order shows.
    const isLazy =
      emitter.around.row &&
      canListenLazily(event) &&
      !findAttribute(node, 'ref') &&
      !node.tag.includes('-')
    emitListener(
      emitter,
      steps,
      event.isEdit ? 'onEdit' : isLazy ? 'onLazily' : 'on',
      variableOf(emitter, shape),
      attribute,
    )
  } else if (name.startsWith('prop:')) {
    const code = read(emitter, given)
    const isComputedUrl = isUrl(name.slice(5)) && typeof given === 'object'
    set(
      target,
      'setProperty',
      given,
      name.slice(5),
      isComputedUrl ? emitter.call('withoutScript', code) : code,
    )
  } else if (name.startsWith('attr:')) {
    emitPlain(target, name.slice(5), given)
  } else if (name === 'innerHTML') {
    set(target, 'setHtml', given)
  } else if (name === 'dangerouslySetInnerHTML') {
    const check = emitter.options.dev ? emitter.names.helper('checkHtml') : ''
    set(target, 'setHtml', given, undefined, [check, '(', read(emitter, given), ')?.__html'])
  } else if (name === 'style') {
    if (typeof given === 'string') shape.attributes.set(name, given)
    else set(target, 'setStyle', given)
  } else if (property) {
    emitProperty(target, property, given)
  } else if (node.tag.includes('-') && node.namespace === 'html' && !/[-:]/.test(name)) {
    set(target, 'setNamed', given, name)
  } else {
    emitPlain(target, attributeName(name, node.namespace === 'svg'), given)
  }
}

function emitClass({ emitter, steps, node, shape }: Target, attributes: NamedAttribute[]): void {
  const values: Value[] = attributes.map(({ value }) => value)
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
  steps.set(values, (last) => emitter.call('setClass', variableOf(emitter, shape), text, last))
}

/** With a spread any name may come from anywhere, so all are merged at run time. */
function emitSpread(target: Target): void {
  const { emitter, steps, node, shape } = target
  const sources: Code[] = []
  let entries: [string, Code][] = []
  for (const attribute of node.attributes) {
    if (attribute.kind === 'spread') {
      if (entries.length > 0) sources.push(object(entries))
      entries = []
      sources.push(read(emitter, attribute.value))
    } else if (isSetApart(attribute.name)) {
      emitNamed(target, attribute)
    } else {
      entries.push([attribute.name, read(emitter, attribute.value)])
    }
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
    node.attributes.some((part) => part.kind === 'named' && /innerHTML$/i.test(part.name))
  const add = () =>
    steps.add(
      hasContent ? code : emitter.call('spreadChildren', variableOf(emitter, shape), code),
      node.source,
    )
  // A `<select>` needs its options before its value.
  if (node.tag === 'select') steps.afterwards(add)
  else add()
}

export function emitAttributes(
  emitter: Emitter,
  steps: Steps,
  node: ElementNode,
  shape: Shape,
): void {
  const target = { emitter, steps, node, shape }
  const named = node.attributes.filter((attribute) => attribute.kind === 'named')
  if (named.length < node.attributes.length) return emitSpread(target)

  const classes = named.filter(({ name }) => isClass(name))
  for (const attribute of named) {
    if (attribute === classes[0]) emitClass(target, classes)
    else if (!isClass(attribute.name)) emitNamed(target, attribute)
  }
  if (classes.length === 0) emitClass(target, classes)
}
