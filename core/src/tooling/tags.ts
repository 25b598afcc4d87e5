/** The tags whose meaning is not that of TSX. */
import type * as t from '@babel/types'
import type { Analysis } from '../analyze/analysis'
import { isBuiltinTag, tagText, variableOfTag } from '../syntax/tags'
import { contains, parentOf } from '../syntax/tree'
import { type Construct, rangeOf } from './description'
import { outerTags, slotConstructs } from './slots'

/** A misspelt one counts too, so that the right names are offered. */
function isBuiltinValue({ scopes }: Analysis, tag: string): boolean {
  if (!/^(window\.|transition(\.|$))/.test(tag)) return false
  return isBuiltinTag(tag) || !scopes.declaredNames.has(tag.split('.')[0])
}

/** The elements that a transition animates, if they are all written directly in it. */
function animatedTags(analysis: Analysis, { children, openingElement }: t.JSXElement): Construct[] {
  const names = children
    .flatMap((child) => outerTags(analysis, child))
    .map((tag) => tag.openingElement.name)
  if (names.length === 0 || names.some(variableOfTag)) return []
  const at = openingElement.end! - 1
  const tags = [...new Set(names.map(tagText))]
  return [{ kind: 'animated', range: { start: at, end: at }, tags }]
}

/** A module stands for its default export. */
function mayBeModule({ scopes }: Analysis, node: t.JSXElement, variable: t.Node): boolean {
  const binding = scopes.bindingOf(variable)
  // Inside its own declaration, to ask for its type would be circular.
  if (!binding || (binding.kind !== 'parameter' && contains(binding.declaration, node)))
    return false
  const isComponent = !!binding.function || binding.declaration.type === 'ImportDefaultSpecifier'
  return variable !== node.openingElement.name || !isComponent
}

function spreads({ attributes }: t.JSXOpeningElement, tag: string): Construct[] {
  return attributes.flatMap((attribute): Construct[] => {
    if (attribute.type !== 'JSXSpreadAttribute' || attribute.argument.type !== 'Identifier')
      return []
    const at = attributes[0].start!
    return [{ kind: 'spread', range: { start: at, end: at }, tag, name: attribute.argument.name }]
  })
}

export function tagConstructs(analysis: Analysis, node: t.JSXElement): Construct[] {
  const { openingElement, closingElement } = node
  const tag = tagText(openingElement.name)
  if (isBuiltinValue(analysis, tag)) {
    const names = [openingElement, closingElement].flatMap((part) => part?.name ?? [])
    return [
      ...names.map((name): Construct => ({ kind: 'builtin-tag', range: rangeOf(name) })),
      ...(tag.startsWith('transition') ? animatedTags(analysis, node) : []),
    ]
  }
  const variable = variableOfTag(openingElement.name)
  if (!variable || (tag === 'Fragment' && !analysis.scopes.bindingOf(variable))) return []

  const inside = [...spreads(openingElement, tag), ...slotConstructs(analysis, node)]
  if (!mayBeModule(analysis, node, variable)) return inside
  const isInJsx = /^JSX(Element|Fragment|Attribute)$/.test(parentOf(node).type)
  return [{ kind: 'held-tag', range: rangeOf(node), tag, isInJsx }, ...inside]
}
