/** Elements and attributes that the DOM would accept, and then treat otherwise than was meant. */
import { isFlag } from 'alef/internal/names'
import { foreignNames } from '../../diagnostics/foreign'
import { strip } from '../../syntax/expressions'
import { isVoidTag } from '../../syntax/tags'
import { parentOf } from '../../syntax/tree'
import type { ElementNode, NamedAttribute } from '../../view/description'
import { findAttribute } from '../../view/tags'
import type { Analysis } from '../analysis'

function checkTag({ file }: Analysis, node: ElementNode): void {
  const { tag, source, children } = node
  const { name, attributes } = source.openingElement
  const foreign = tag.includes(':') && foreignNames.get(tag)
  if (foreign) throw file.error('foreign-api', name, foreign)
  if (tag === 'window' || tag === 'document') throw file.error('unknown-builtin', name, { tag })

  const isWholeView = parentOf(source).type === 'ExpressionStatement'
  const type = findAttribute(node, 'type')?.value ?? 'module'
  const hasCode = source.children.some((child) => child.type === 'JSXText' && child.value.trim())
  if (tag === 'script' && isWholeView && hasCode && type === 'module')
    throw file.error('script-block', source.openingElement)

  // With any other attribute, some script may be about to find it.
  const isGroup = attributes.every(
    (part) => part.type === 'JSXAttribute' && part.name.name === 'slot',
  )
  if (
    tag === 'template' &&
    isGroup &&
    children.length > 0 &&
    (isWholeView || attributes.length > 0)
  ) {
    file.warn('inert-template', source.openingElement)
  }
}

function checkContent({ file }: Analysis, node: ElementNode): void {
  if (node.children.length === 0) return
  const markup = findAttribute(node, 'innerHTML') ?? findAttribute(node, 'dangerouslySetInnerHTML')
  if (!markup && !isVoidTag(node.tag)) return
  const reason = markup ? `\`${markup.name}\` replaces them` : `\`<${node.tag}>\` has no content`
  file.warn('children-not-shown', node.source.openingElement, { reason })
}

function checkValue(
  { file, scopes, facts }: Analysis,
  node: ElementNode,
  attribute: NamedAttribute,
): void {
  const { name, value, source } = attribute
  if (
    name === 'dangerouslySetInnerHTML' &&
    (typeof value !== 'object' || facts.isString(strip(value)))
  ) {
    throw file.error('html-not-wrapped', source)
  }
  const isQuoted = source.type === 'JSXAttribute' && source.value?.type === 'StringLiteral'
  if (typeof value !== 'string') return
  if (value === 'false' && isFlag(name.toLowerCase()) && !node.tag.includes('-')) {
    file.warn('false-as-text', source, { name })
  }
  // These often hold a pattern for people or scripts to fill in.
  if (!isQuoted || /^(data-|pattern$|placeholder$)/.test(name)) return
  for (const [text, variable] of value.matchAll(/\{ ?([\w$]+)(?:\.[\w$.]+)? ?\}/g)) {
    if (scopes.declaredNames.has(variable)) return file.warn('braces-in-text', source, { text })
  }
}

export function checkElement(analysis: Analysis, node: ElementNode): void {
  checkTag(analysis, node)
  checkContent(analysis, node)
  for (const attribute of node.attributes) {
    if (attribute.kind === 'named') checkValue(analysis, node, attribute)
  }
}
