/** Component tags, their props, and slots. */
import { variableOfTag } from '../../syntax/tags'
import type { Attribute, ComponentNode, SlotNode, ViewNode } from '../../view/description'
import { findAttribute, mayNameElement } from '../../view/tags'
import { array, constant, object, thunk } from '../build'
import { type Code, quote } from '../code'
import type { Emitter } from '../emitter'
import { value } from '../script'
import type { Scope } from '../style'
import { htmlOf } from './attributes'
import { canChange, canChangeInside, ownProps, pass, passLazily, read, type Value } from './holes'
import { emitRenderer } from './index'
import { refAsProp, refVariable } from './refs'
import type { Steps } from './steps'

type Entry = [name: string, value: Code]

export function isDynamicTag(emitter: Emitter, node: ComponentNode): boolean {
  return (
    mayNameElement(emitter.analysis, node) ||
    (!!emitter.around.lifted && !isModuleTag(emitter, node))
  )
}

/** Whether a function at the top of the module can name this tag itself. */
function isModuleTag({ scopes }: Emitter, { tag }: ComponentNode): boolean {
  const binding = scopes.bindingOf(variableOfTag(tag)!)
  return !binding || binding.kind === 'import'
}

function readTag(emitter: Emitter, node: ComponentNode): Code {
  return isModuleTag(emitter, node) ? value(emitter, node.tag) : read(emitter, node.tag)
}

/** Children as a value that creates nothing until it is shown. */
function contentOf(emitter: Emitter, nodes: ViewNode[]): Code {
  const [first] = nodes
  if (nodes.length === 1 && first.kind === 'text') return quote(first.text)
  if (nodes.length === 1 && first.kind === 'hole') return passLazily(emitter, first.expression)
  return emitter.call('view', emitRenderer(emitter, nodes))
}

function withScope(emitter: Emitter, given: Value, scope: Scope): Code {
  if (typeof given === 'string' && scope.text) return quote(`${given} ${scope.text}`)
  const code = emitter.call('classes', array([read(emitter, given), scope.code]))
  return canChangeInside(emitter, given) ? emitter.call('guarded', thunk(code)) : code
}

/** The record of props, or with a spread among them, a signal of one. */
export function emitProps(
  emitter: Emitter,
  attributes: Attribute[],
  extra: Entry[] = [],
  scope?: Scope,
): Code {
  const hasSpread = attributes.some(({ kind }) => kind === 'spread')
  const sources: Code[] = []
  let entries: Entry[] = []
  const close = () => {
    if (entries.length > 0) sources.push(object(entries))
    entries = []
  }

  for (const attribute of attributes) {
    if (attribute.kind === 'spread') {
      close()
      const code = read(emitter, attribute.value)
      sources.push(canChange(emitter, attribute.value) ? emitter.call('getter', thunk(code)) : code)
      continue
    }
    const { name, value: given } = attribute
    const variable = name === 'ref' ? refVariable(emitter, given) : undefined
    if (variable) entries.push([name, refAsProp(emitter, variable)])
    else if (scope && !hasSpread && /^class(Name)?$/.test(name))
      entries.push([name, withScope(emitter, given, scope)])
    else entries.push([name, pass(emitter, given)])
  }
  entries = entries.concat(extra)
  if (sources.length === 0) return object(entries)
  close()
  const props = emitter.call('spreadProps', array(sources))
  return scope ? emitter.call('scopedProps', props, scope.code) : props
}

function propsOf(emitter: Emitter, node: ComponentNode): Code {
  const slots = [...node.slots].map(([name, nodes]): Entry => [
    `slot:${name}`,
    contentOf(emitter, nodes),
  ])
  if (node.children.length > 0) slots.unshift(['children', contentOf(emitter, node.children)])
  return emitProps(emitter, node.attributes, slots, emitter.style.scopeOf(node))
}

export function emitComponentTag(emitter: Emitter, node: ComponentNode): Code {
  return emitter.call('component', readTag(emitter, node), propsOf(emitter, node))
}

/** The markup that is written on a tag. It travels apart from the props, which a spread may add to. */
function markupOf(emitter: Emitter, node: ComponentNode): Code | undefined {
  const entries = node.attributes.flatMap((attribute): Entry[] => {
    if (attribute.kind === 'spread') return []
    const code = () => read(emitter, attribute.value)
    if (attribute.name === 'dangerouslySetInnerHTML')
      return [['innerHTML', htmlOf(attribute.value, code())]]
    if (attribute.name === 'innerHTML') return [['innerHTML', code()]]
    return attribute.name.toLowerCase() === 'srcdoc' ? [['srcdoc', code()]] : []
  })
  return entries.length > 0 ? thunk(['(', object(entries), ')']) : undefined
}

export function emitDynamicTag(
  emitter: Emitter,
  node: ComponentNode,
  host: string,
  anchor: string,
): Code {
  const props = emitter.inside({ guarded: new Set() }, () => propsOf(emitter, node))
  const scope = emitter.style.scopeOf(node, emitter.styles?.scopedIfElement)
  return emitter.call(
    'dynamic',
    host,
    anchor,
    thunk(readTag(emitter, node)),
    thunk(props),
    scope?.code,
    markupOf(emitter, node),
  )
}

/** Code for what a `<slot>` shows now. */
export function slotContent(emitter: Emitter, steps: Steps, node: SlotNode): Code {
  const name = findAttribute(node, 'name')?.value
  let fallback: string | undefined
  if (node.children.length > 0) {
    fallback = emitter.names.unique('fallback')
    steps.declare(constant(fallback, emitter.call('view', emitRenderer(emitter, node.children))))
  }
  return emitter.call('slot', ownProps(emitter), name ? read(emitter, name) : undefined, fallback)
}
