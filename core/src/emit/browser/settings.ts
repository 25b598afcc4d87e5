/** The settings of an element: into its template where they are text, and otherwise into its wiring. */
import type {
  ElementNode,
  NamedAttribute,
  SetterSetting,
  Setting,
  SpreadSetting,
} from '../../describe/description'
import { array, thunk } from '../../print/build'
import { type Code, quote, words } from '../../print/code'
import type { AttributeValue } from '../../syntax/tags'
import { sourcesOf } from '../views/props'
import { textOfClasses } from '../views/styles'
import { htmlOf, read, refSignal } from '../views/values'
import { emitListener } from './events'
import type { BrowserEmitter } from './index'
import type { Wiring } from './wiring'
import { type TemplateNode, variableOf } from './template'

/** The element being written. */
interface Target {
  emitter: BrowserEmitter
  wiring: Wiring
  node: ElementNode
  templateNode: TemplateNode
}

const elementOf = ({ emitter, templateNode }: Target) => variableOf(emitter, templateNode)

function valueOf(emitter: BrowserEmitter, { attribute: { value }, filter }: SetterSetting): Code {
  const code = read(emitter, value)
  if (filter === 'url') return emitter.call('withoutScript', code)
  if (!filter) return code
  return htmlOf(value, emitter.options.dev ? emitter.wrap('checkHtml', code) : code)
}

function emitSetter(target: Target, setting: SetterSetting): void {
  const { emitter, wiring } = target
  const { attribute, setter, name, upsetsControl, keepsIdentity } = setting
  const element = elementOf(target)
  const parameters = [
    element,
    ...(name === undefined ? [] : [quote(name)]),
    valueOf(emitter, setting),
  ]
  const write = (last?: string) => {
    const set = emitter.call(setter, ...parameters, last)
    return upsetsControl ? emitter.call('upset', element, set, last) : set
  }
  wiring.set([attribute.value], write, { keepsIdentity })
}

function emitDefault(target: Target, { value, meaning }: NamedAttribute): void {
  const { emitter, wiring, node } = target
  const element = elementOf(target)
  const code = read(emitter, value)
  wiring.add(
    node.tag === 'select'
      ? emitter.call('setSelectDefault', element, code)
      : emitter.call('setDefault', element, quote(meaning.name), code),
  )
}

function emitRef(target: Target, { value, assigns, source }: NamedAttribute): void {
  const { emitter, wiring } = target
  const element = elementOf(target)
  const code = assigns
    ? emitter.call('assignRef', element, refSignal(emitter, assigns))
    : emitter.call('callRef', element, thunk(read(emitter, value)))
  wiring.add(code, source)
}

function emitClass(target: Target, values: AttributeValue[], setter: string): void {
  const { emitter, wiring, node, templateNode } = target
  const scope = emitter.backEnd.styles.classesOf(node)
  const variables = scope?.variables ?? []
  const set = (text: Code) =>
    wiring.set(values, (last) => emitter.call(setter, elementOf(target), text, last))
  if (values.length === 0 && !scope) return

  if (values.every((value) => typeof value === 'string')) {
    const written = values.filter(Boolean).join(' ')
    const text = scope ? words(written, ...variables) : quote(written)
    return scope?.isPerInstance ? set(text) : void templateNode.attributes.set('class', text)
  }
  const parts = [...values.map((value) => read(emitter, value)), ...variables]
  const isText =
    parts.length === 1 && typeof values[0] === 'object' && emitter.facts.isString(values[0])
  set(isText ? parts[0] : emitter.call('classes', parts.length > 1 ? array(parts) : parts[0]))
}

function emitSpread(target: Target, { attributes, showsChildren, isLate }: SpreadSetting): void {
  const { emitter, wiring, node } = target
  const sources = sourcesOf(attributes, ({ value }) => read(emitter, value))
  const element = elementOf(target)
  const scope = textOfClasses(emitter.backEnd.styles.classesOf(node))
  const code = emitter.call('spread', element, thunk(array(sources)), scope)
  const add = () =>
    wiring.add(showsChildren ? emitter.call('spreadChildren', element, code) : code, node.source)
  if (isLate) wiring.afterwards(add)
  else add()
}

function emitSetting(target: Target, setting: Setting): void {
  const { emitter, wiring, templateNode } = target
  switch (setting.kind) {
    case 'fixed':
      return void templateNode.attributes.set(setting.name, quote(setting.text))
    case 'class':
      return emitClass(target, setting.values, setting.setter)
    case 'setter':
      if (setting.isLate) return wiring.afterwards(() => emitSetter(target, setting))
      return emitSetter(target, setting)
    case 'default':
      return wiring.afterwards(() => emitDefault(target, setting.attribute))
    case 'listener':
      return emitListener(emitter, wiring, setting.listen, elementOf(target), setting.attribute)
    case 'ref':
      return emitRef(target, setting.attribute)
    case 'spread':
      return emitSpread(target, setting)
    default:
      return wiring.add(emitter.call(setting.kind, elementOf(target)))
  }
}

export function emitSettings(
  emitter: BrowserEmitter,
  wiring: Wiring,
  node: ElementNode,
  templateNode: TemplateNode,
): void {
  const target = { emitter, wiring, node, templateNode }
  for (const setting of node.settings) emitSetting(target, setting)
  for (const { live, code } of emitter.backEnd.styles.valuesOn(node)) {
    const parameters = [elementOf(target), quote(live.name), code]
    const hasSwitches = live.hasSwitches ? 'true' : undefined
    wiring.bind((last) => emitter.call('setLiveValue', ...parameters, last, hasSwitches))
  }
}
