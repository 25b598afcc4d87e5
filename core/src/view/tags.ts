import { isValidIdentifier } from '@babel/types'
import type * as t from '@babel/types'
import { holdsHtml, HTML, MATH, namespaceOfTag, SVG } from 'alef/internal/names'
import type { Analysis } from '../analyze/analysis'
import { reasons } from '../diagnostics/syntax'
import { strip } from '../syntax/expressions'
import { isBuiltinTag, tagText, variableOfTag } from '../syntax/tags'
import { describeChild, describeChildren, describeExpression, type Place } from './describe'
import {
  type Attribute,
  type BuiltinNode,
  childListsOf,
  type ComponentNode,
  type NamedAttribute,
  type Namespace,
  type ViewNode,
} from './description'
import { keyOf } from './lists'

export const namespaceUris = { html: HTML, svg: SVG, math: MATH }

function valueOf({ value }: t.JSXAttribute): NamedAttribute['value'] {
  if (!value) return true
  // A line break in a quoted value is layout, as it is in text.
  if (value.type === 'StringLiteral') return value.value.replace(/\r?\n\s+/g, ' ')
  if (value.type !== 'JSXExpressionContainer') return value
  const expression = strip(value.expression as t.Expression)
  return expression.type === 'StringLiteral' ? expression.value : (value.expression as t.Expression)
}

function attributesOf({ openingElement }: t.JSXElement): Attribute[] {
  const attributes = new Map<unknown, Attribute>()
  for (const source of openingElement.attributes) {
    if (source.type === 'JSXSpreadAttribute') {
      attributes.set(source, { kind: 'spread', value: source.argument, source })
      continue
    }
    // Of two with one name, the later counts, in the later place.
    const name = tagText(source.name)
    attributes.delete(name)
    if (name !== 'key')
      attributes.set(name, { kind: 'named', name, value: valueOf(source), source })
  }
  return [...attributes.values()]
}

export function findAttribute(node: { attributes: Attribute[] }, name: string) {
  return node.attributes.find(
    (attribute): attribute is NamedAttribute =>
      attribute.kind === 'named' && attribute.name === name,
  )
}

/** Whether a tag is a variable that may change, or may hold the name of an element. */
export function mayNameElement({ scopes, facts }: Analysis, { tag }: ComponentNode): boolean {
  const variable = variableOfTag(tag)!
  const binding = scopes.bindingOf(variable)
  if (!binding || scopes.isNamespace(variable)) return false
  // A member of an imported object may be state.
  if (binding.kind === 'import') return tag !== variable
  return tag !== variable || !facts.isFunction(variable)
}

function takeAttribute(
  node: { attributes: Attribute[] },
  name: string,
): NamedAttribute | undefined {
  const found = findAttribute(node, name)
  node.attributes = node.attributes.filter((attribute) => attribute !== found)
  return found
}

function namespaceOf(tag: string, around: Namespace): Namespace {
  if (around === 'svg' || around === 'math') return tag === 'svg' ? 'svg' : around
  const uri = namespaceOfTag(tag)
  return uri === SVG ? 'svg' : uri === MATH ? 'math' : uri === HTML ? 'html' : around
}

/** The tags that a child shows at its top, also through a condition or a list. */
function outerTags(node: ViewNode): (ViewNode & { attributes: Attribute[] })[] {
  return 'attributes' in node ? [node] : childListsOf(node).flat().flatMap(outerTags)
}

/** Takes `slot="name"` off a child of a component, and gives that name. */
function takeSlotName({ analysis }: Place, child: ViewNode): string | undefined {
  const attributes = outerTags(child).map((tag) => takeAttribute(tag, 'slot'))
  const named = attributes.find(Boolean)
  if (!named) return undefined
  if (typeof named.value !== 'string' || attributes.some((other) => other?.value !== named.value)) {
    throw analysis.file.error('unclear-slot', named.source)
  }
  return named.value
}

function fillSlots(place: Place, node: ComponentNode): void {
  const inner: Place = { ...place, namespace: 'inherit' }
  for (const child of node.source.children.flatMap((written) => describeChild(inner, written))) {
    const name = takeSlotName(place, child)
    if (name && !node.slots.has(name)) node.slots.set(name, [])
    ;(name ? node.slots.get(name)! : node.children).push(child)
  }
  // The spaces between named children are no content.
  const isSpace = (child: ViewNode) => child.kind === 'text' && !child.text.trim()
  if (node.slots.size > 0 && node.children.every(isSpace)) node.children = []
}

export function describeTag(place: Place, source: t.JSXElement): ViewNode[] {
  const { file, scopes } = place.analysis
  const { name } = source.openingElement
  const text = tagText(name)
  const key = place.keyed.has(source) ? undefined : keyOf(source)
  const shared = { attributes: attributesOf(source), key, source }
  const childrenIn = (namespace: Namespace) =>
    describeChildren({ ...place, namespace }, source.children)

  const variable = variableOfTag(name)
  if (text === 'Fragment' && !scopes.bindingOf(name)) {
    const children = childrenIn(place.namespace)
    const slot = findAttribute(shared, 'slot')
    // A context without values is nothing but a place for the key, or for the name of a slot.
    return key || slot
      ? [{ kind: 'builtin', tag: 'context', ...shared, attributes: slot ? [slot] : [], children }]
      : children
  }
  if (variable) {
    if (/^(window|transition)$/.test(variable.name) && !scopes.bindingOf(variable)) {
      throw file.error('unknown-builtin', name, { tag: text })
    }
    // JSX allows it, but in code it would be a subtraction.
    if (text.includes('-')) throw file.error('syntax-error', name, { reason: reasons.hyphenInTag })
    if (variable.name !== 'this' && !isValidIdentifier(variable.name))
      throw file.error('syntax-error', variable, { reason: reasons.reserved(variable.name) })
    const tag = name as ComponentNode['tag']
    const node: ComponentNode = {
      kind: 'component',
      tag,
      ...shared,
      children: [],
      slots: new Map(),
    }
    fillSlots(place, node)
    return [node]
  }
  if (isBuiltinTag(text)) {
    const [tag, member] = text.split('.') as [BuiltinNode['tag'], string?]
    const children = childrenIn(tag === 'portal' ? 'inherit' : place.namespace)
    return [{ kind: 'builtin', tag, member, ...shared, children }]
  }
  if (text === 'slot') {
    if (!place.component) throw file.error('misplaced-slot', source.openingElement)
    const slotName = findAttribute(shared, 'name')?.value
    place.component.declared.push(typeof slotName === 'string' ? `slot:${slotName}` : 'children')
    return [{ kind: 'slot', ...shared, children: childrenIn(place.namespace) }]
  }

  const namespace = namespaceOf(text, place.namespace)
  const inner = holdsHtml(text) ? 'html' : namespace
  let children = childrenIn(inner)
  const given = takeAttribute(shared, 'children')?.value
  if (given && given !== true && children.length === 0) {
    children =
      typeof given === 'string'
        ? [{ kind: 'text', text: given }]
        : describeExpression({ ...place, namespace: inner }, given)
  }
  return [{ kind: 'element', tag: text, namespace, ...shared, children }]
}
