/** Component tags and their props. */
import {
  type Attribute,
  type BuiltinNode,
  type ComponentNode,
  findAttribute,
  type ViewNode,
} from '../../describe/description'
import { array, arrowOf, isSyntax, object, thunk } from '../../print/build'
import { Braced, type Code, quote, words } from '../../print/code'
import type { AttributeValue } from '../../syntax/tags'
import { value } from '../script/rewrite'
import { type StyleClasses, textOfClasses, type ViewEmitter } from './styles'
import {
  canChangeHere,
  canChangeInside,
  emitRenderer,
  htmlOf,
  pass,
  passLazily,
  read,
  refSignal,
} from './values'

type Entry = [name: string, value: Code]

export function readTag(emitter: ViewEmitter, node: ComponentNode): Code {
  return node.isModuleTag ? value(emitter, node.tag) : read(emitter, node.tag)
}

/** Children as a value that creates nothing until it is shown. */
function contentOf(emitter: ViewEmitter, nodes: ViewNode[]): Code {
  const [first] = nodes
  if (nodes.length === 1 && first.kind === 'text') return quote(first.text)
  if (nodes.length === 1 && first.kind === 'hole') return passLazily(emitter, first.expression)
  return emitter.call('view', emitRenderer(emitter, nodes))
}

function withScope(emitter: ViewEmitter, value: AttributeValue, scope: StyleClasses): Code {
  if (typeof value === 'string') return words(value, ...scope.variables)
  const code = emitter.call('classes', array([read(emitter, value), ...scope.variables]))
  const canChange = canChangeInside(emitter, value) && !emitter.isSettled(value)
  return canChange ? emitter.call('guarded', thunk(code)) : code
}

/** Attributes as objects to merge in order: each spread, and one for each run of named ones. */
export function sourcesOf(
  attributes: Attribute[],
  valueOf: (attribute: Attribute) => Code,
  last: Entry[] = [],
): Code[] {
  const sources: Code[] = []
  let entries: Entry[] = []
  for (const attribute of attributes) {
    if (attribute.kind === 'named') {
      entries.push([attribute.name, valueOf(attribute)])
      continue
    }
    if (entries.length > 0) sources.push(object(entries))
    entries = []
    sources.push(valueOf(attribute))
  }
  entries = entries.concat(last)
  return entries.length > 0 ? [...sources, object(entries)] : sources
}

/** The record of props, or with a spread among them, a signal of one. */
function emitProps(
  emitter: ViewEmitter,
  attributes: Attribute[],
  slots: Entry[] = [],
  scope?: StyleClasses,
): Code {
  const hasSpread = attributes.some(({ kind }) => kind === 'spread')
  const valueOf = (attribute: Attribute): Code => {
    const { value } = attribute
    if (attribute.kind === 'spread') {
      const code = read(emitter, value)
      return canChangeHere(emitter, value) ? emitter.call('getter', thunk(code)) : code
    }
    if (attribute.assigns) return emitter.call('refTo', refSignal(emitter, attribute.assigns))
    const isScoped = scope && !hasSpread && attribute.meaning.kind === 'class'
    return isScoped ? withScope(emitter, value, scope) : pass(emitter, value)
  }
  const sources = sourcesOf(attributes, valueOf, slots)
  if (!hasSpread) return sources[0] ?? object([])
  const props = emitter.call('spreadProps', array(sources))
  return scope ? emitter.call('scopedProps', props, textOfClasses(scope)) : props
}

function propsOf(emitter: ViewEmitter, node: ComponentNode): Code {
  const slots = [...node.slots].map(([name, nodes]): Entry => [
    `slot:${name}`,
    contentOf(emitter, nodes),
  ])
  if (node.children.length > 0) slots.unshift(['children', contentOf(emitter, node.children)])
  return emitProps(emitter, node.attributes, slots, emitter.backEnd.styles.classesOf(node))
}

export function emitComponentTag(emitter: ViewEmitter, node: ComponentNode): Code {
  return emitter.call('component', readTag(emitter, node), propsOf(emitter, node))
}

/** The markup that is written on a tag. It travels apart from the props, which a spread may add to. */
function markupOf(emitter: ViewEmitter, node: ComponentNode): Code | undefined {
  const entries = node.attributes.flatMap((attribute): Entry[] => {
    if (attribute.kind === 'spread') return []
    const { name, value, meaning } = attribute
    if (!meaning.isUnsafe || name.includes(':')) return []
    if (meaning.kind !== 'markup')
      return meaning.name === 'srcdoc' ? [['srcdoc', read(emitter, value)]] : []
    const code = read(emitter, value)
    return [['innerHTML', name === 'innerHTML' ? code : htmlOf(value, code)]]
  })
  return entries.length > 0 ? thunk(new Braced(object(entries))) : undefined
}

/** For a tag that is held in a variable: what makes its props, its scope class, and its markup. */
export function dynamicArguments(emitter: ViewEmitter, node: ComponentNode): (Code | undefined)[] {
  const props = emitter.inside({ guarded: new Set() }, () => propsOf(emitter, node))
  const scope = emitter.backEnd.styles.classesOf(node, emitter.styles?.scopedIfElement)
  return [
    thunk(isSyntax(props) && props.type === 'ObjectExpression' ? new Braced(props) : props),
    textOfClasses(scope),
    markupOf(emitter, node),
  ]
}

/** `<await>` and `<error>`. `place` is the arguments that say where it is shown. */
export function emitBoundary(emitter: ViewEmitter, node: BuiltinNode, ...place: string[]): Code {
  const written = findAttribute(node, 'fallback')?.value
  const fallback =
    typeof written === 'object' ? passLazily(emitter, written) : pass(emitter, written ?? '')
  const children = emitRenderer(emitter, node.children)
  return emitter.call(`${node.tag}Boundary`, ...place, fallback, children)
}

/** `<context>` and `<transition>`, as a call that returns what their children render. */
export function emitWrapper(emitter: ViewEmitter, node: BuiltinNode): Code {
  const props = emitProps(emitter, node.attributes)
  const preset = node.member && emitter.names.helper(node.member)
  const children = arrowOf([], emitter.backEnd.view(node.children))
  return emitter.call(
    node.tag === 'context' ? 'provideValues' : 'transition',
    props,
    children,
    preset,
  )
}
