/** Describes a tag: an element, a component, a slot or a built-in. */
import { isValidIdentifier } from '@babel/types'
import type * as t from '@babel/types'
import {
  holdsHtml,
  HTML,
  MATH,
  type Meaning,
  meaningOf,
  namespaceOfTag,
  SVG,
} from 'alef/internal/names'
import type { Analysis } from '../analyze/analysis'
import type { Binding } from '../analyze/binding'
import { isRefValue } from '../analyze/refs'
import { childrenAttributeOf } from '../analyze/views'
import { reasons } from '../diagnostics/syntax'
import { Memory } from '../source/memory'
import { strip } from '../syntax/expressions'
import {
  attributeValue,
  type AttributeValue,
  isBuiltinTag,
  keyOf,
  type TagName,
  tagText,
  variableOfTag,
} from '../syntax/tags'
import {
  type Attribute,
  type BuiltinNode,
  childListsOf,
  type ComponentNode,
  type ElementNode,
  findAttribute,
  type Namespace,
  type TagNode,
  type ViewNode,
} from './description'
import {
  canChange,
  describeChild,
  describeChildren,
  describeExpression,
  type Enclosing,
} from './expressions'

const meanings = new Memory<Meaning>()

function attributesOf(analysis: Analysis, source: t.JSXElement, tag = '', isSvg = false) {
  const attributes = new Map<unknown, Attribute>()
  for (const written of source.openingElement.attributes) {
    if (written.type === 'JSXSpreadAttribute') {
      attributes.set(written, { kind: 'spread', value: written.argument, source: written })
      continue
    }
    // Of two with one name, the later counts, in the later place.
    const name = tagText(written.name)
    attributes.delete(name)
    if (name === 'key' || (tag && name === 'children')) continue
    const value = attributeValue(written)
    const meaning = meanings.get(`${tag} ${name} ${isSvg}`, () => meaningOf(tag, name, isSvg))
    const assigns = meaning.kind === 'ref' ? variableOfRef(analysis, value) : undefined
    attributes.set(name, { kind: 'named', name, value, meaning, assigns, source: written })
  }
  return [...attributes.values()]
}

function variableOfRef({ scopes }: Analysis, value: AttributeValue): Binding | undefined {
  const binding = typeof value === 'object' ? scopes.bindingOf(strip(value)) : undefined
  return binding?.writes.some(isRefValue) ? binding : undefined
}

function namespaceOf(tag: string, around: Namespace): Namespace {
  if (around === 'svg' || around === 'math') return tag === 'svg' ? 'svg' : around
  const uri = namespaceOfTag(tag)
  return uri === SVG ? 'svg' : uri === MATH ? 'math' : uri === HTML ? 'html' : around
}

/** The tags that a child shows at its top, also through a condition or a list. */
function outerTags(node: ViewNode): TagNode[] {
  return 'attributes' in node ? [node] : childListsOf(node).flat().flatMap(outerTags)
}

/** Takes `slot="name"` off a child of a component, and gives that name. */
function takeSlotName({ file }: Analysis, child: ViewNode): string | undefined {
  const attributes = outerTags(child).map((tag) => {
    const found = findAttribute(tag, 'slot')
    tag.attributes = tag.attributes.filter((attribute) => attribute !== found)
    return found
  })
  const named = attributes.find(Boolean)
  if (!named) return undefined
  if (typeof named.value !== 'string' || attributes.some((other) => other?.value !== named.value)) {
    throw file.error('unclear-slot', named.source)
  }
  return named.value
}

function fillSlots(enclosing: Enclosing, node: ComponentNode): void {
  const inner: Enclosing = { ...enclosing, namespace: 'inherit' }
  for (const child of node.source.children.flatMap((written) => describeChild(inner, written))) {
    const name = takeSlotName(enclosing.analysis, child)
    if (name && !node.slots.has(name)) node.slots.set(name, [])
    ;(name ? node.slots.get(name)! : node.children).push(child)
  }
  // The spaces between named children are no content.
  const isSpace = (child: ViewNode) => child.kind === 'text' && !child.text.trim()
  if (node.slots.size > 0 && node.children.every(isSpace)) node.children = []
}

/** Whether a tag is a variable that may change, or may hold the name of an element. */
function mayNameElement({ scopes, facts }: Analysis, tag: TagName, variable: t.Node): boolean {
  const binding = scopes.bindingOf(variable)
  if (!binding || scopes.isNamespace(variable)) return false
  // A member of an imported object may be state.
  if (binding.kind === 'import') return tag !== variable
  return tag !== variable || !facts.isFunction(variable)
}

function describeComponent(
  enclosing: Enclosing,
  source: t.JSXElement,
  variable: t.JSXIdentifier,
): ComponentNode {
  const { analysis, isValue } = enclosing
  const { file, scopes } = analysis
  const tag = source.openingElement.name as ComponentNode['tag']
  const binding = scopes.bindingOf(variable)
  if (/^(window|transition)$/.test(variable.name) && !binding) {
    throw file.error('unknown-builtin', tag, { tag: tagText(tag) })
  }
  // JSX allows it, but in code it would be a subtraction.
  if (tagText(tag).includes('-'))
    throw file.error('syntax-error', tag, { reason: reasons.hyphenInTag })
  if (variable.name !== 'this' && !isValidIdentifier(variable.name))
    throw file.error('syntax-error', variable, { reason: reasons.reserved(variable.name) })

  const mayBeElement = mayNameElement(analysis, tag, variable)
  const isModuleTag = !binding || binding.kind === 'import'
  const node: ComponentNode = {
    kind: 'component',
    tag,
    attributes: attributesOf(analysis, source),
    children: [],
    slots: new Map(),
    mayBeElement,
    isModuleTag,
    isDynamic: mayBeElement || (isValue && !isModuleTag),
    source,
  }
  fillSlots(enclosing, node)
  return node
}

function describeElement(enclosing: Enclosing, source: t.JSXElement, tag: string): ElementNode {
  const { analysis } = enclosing
  const namespace = namespaceOf(tag, enclosing.namespace)
  const inner: Enclosing = { ...enclosing, namespace: holdsHtml(tag) ? 'html' : namespace }
  const content = childrenAttributeOf(analysis, source)
  let children = describeChildren(inner, source.children)
  if (typeof content === 'object') children = describeExpression(inner, content)
  else if (content && content !== true) children = [{ kind: 'text', text: content }]
  // A tag that HTML and SVG share may turn out to be either.
  const isSvg = namespace === 'svg' || namespace === 'inherit'
  const attributes = attributesOf(analysis, source, tag, isSvg)
  return { kind: 'element', tag, namespace, attributes, settings: [], children, source }
}

function describeByName(enclosing: Enclosing, source: t.JSXElement): TagNode {
  const { name } = source.openingElement
  const text = tagText(name)
  const variable = variableOfTag(name)
  if (variable) return describeComponent(enclosing, source, variable)
  if (text !== 'slot' && !isBuiltinTag(text)) return describeElement(enclosing, source, text)

  const attributes = attributesOf(enclosing.analysis, source)
  const namespace =
    text === 'portal' ? 'inherit' : text === 'window.head' ? 'html' : enclosing.namespace
  const children = describeChildren({ ...enclosing, namespace }, source.children)
  if (text === 'slot') return { kind: 'slot', attributes, children, source }
  const [tag, member] = text.split('.') as [BuiltinNode['tag'], string?]
  return { kind: 'builtin', tag, member, attributes, children, source }
}

export function describeTag(enclosing: Enclosing, source: t.JSXElement): ViewNode[] {
  const { analysis, keyed, isValue } = enclosing
  const { name } = source.openingElement
  const key = keyed.has(source) ? undefined : keyOf(source)
  let node: TagNode
  if (tagText(name) === 'Fragment' && !analysis.scopes.bindingOf(name)) {
    const children = describeChildren(enclosing, source.children)
    const slot = findAttribute({ attributes: attributesOf(analysis, source) }, 'slot')
    if (!key && !slot) return children
    // A context without values is nothing but a place for the key, or for the name of a slot.
    node = { kind: 'builtin', tag: 'context', attributes: slot ? [slot] : [], children, source }
  } else {
    node = describeByName(enclosing, source)
  }
  node.key = key
  const isRemade = key && canChange(analysis.facts, key, isValue)
  return [isRemade ? { kind: 'keyed', key, children: [node] } : node]
}
