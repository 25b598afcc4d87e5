/** Only what is wrong whatever the rest of the page is. A spread may supply anything that is missing. */
import type * as AriaQuery from 'aria-query'
import type { Attribute, ElementNode, NamedAttribute } from '../describe/description'
import { nearest } from '../diagnostics/nearest'
import type { SourceFile } from '../source/file'
import { strip } from '../syntax/expressions'
import { changeValue, leaveTabOrder, renameAttribute } from './markup-fixes'

let loaded: typeof AriaQuery | undefined

/** Loading its 150 files takes longer than compiling a component, and most have no ARIA. */
// eslint-disable-next-line @typescript-eslint/no-require-imports
const ariaQuery = () => (loaded ??= require('aria-query') as typeof AriaQuery)

/** In ARIA 1.3 and in browsers, but not in the package. */
const newerAttributes = ['aria-actions', 'aria-colindextext', 'aria-rowindextext']
const newerRoles = ['comment', 'image', 'sectionfooter', 'sectionheader', 'suggestion']

type Attributes = Map<string, NamedAttribute>

/** The value, if it is written out. */
function textOf(attribute: NamedAttribute | undefined): string | undefined {
  if (typeof attribute?.value !== 'object') return attribute && String(attribute.value)
  const node = strip(attribute.value)
  return node.type === 'BooleanLiteral' || node.type === 'NumericLiteral'
    ? String(node.value)
    : undefined
}

const fixFor = (meant: string | undefined, otherwise: string) =>
  meant ? `Write \`${meant}\`.` : otherwise

function wordsOf({ type, values = [] }: AriaQuery.ARIAPropertyDefinition): string[] {
  const fixed =
    type === 'tristate' ? [true, false, 'mixed'] : type === 'boolean' ? [true, false] : values
  return fixed.map(String)
}

/** What the attribute takes, if this is not it. */
function expectedInstead(
  text: string,
  definition: AriaQuery.ARIAPropertyDefinition,
): string | undefined {
  const { type } = definition
  const value = text.trim().toLowerCase()
  if (value === '' || value === 'undefined') return undefined
  if (type === 'integer') return /^[-+]?\d+$/.test(value) ? undefined : 'a whole number'
  if (type === 'number') return Number.isFinite(Number(value)) ? undefined : 'a number'
  if (/^(string|id)/.test(type)) return undefined

  const allowed = wordsOf(definition)
  const words = type === 'tokenlist' ? value.split(/\s+/) : [value]
  return words.every((word) => allowed.includes(word))
    ? undefined
    : `one of ${allowed.map((word) => `\`${word}\``).join(', ')}`
}

function checkAria(file: SourceFile, name: string, attribute: NamedAttribute): void {
  const { aria } = ariaQuery()
  const definition = aria.get(name as AriaQuery.ARIAProperty)
  const value = textOf(attribute)
  if (definition) {
    const expected = value && expectedInstead(value, definition)
    if (!expected) return
    const meant = nearest(value, wordsOf(definition), 1)
    const change = meant ? changeValue(attribute, `"${meant}"`) : undefined
    file.warn('invalid-aria-value', attribute.source, { name, value, expected }, change)
  } else if (!newerAttributes.includes(name)) {
    const meant = nearest(name, aria.keys(), 2)
    const fix = fixFor(meant, 'For data of your own, use `data-…`.')
    const change = meant ? renameAttribute(attribute, meant) : undefined
    file.warn('unknown-aria', attribute.source, { name: attribute.name, fix }, change)
  }
}

function checkRole(
  file: SourceFile,
  node: ElementNode,
  attributes: Attributes,
  isComplete: boolean,
): void {
  const { source } = attributes.get('role')!
  const written = textOf(attributes.get('role'))?.toLowerCase().match(/\S+/g)
  if (!written) return
  const { roles } = ariaQuery()
  const definitionOf = (role: string) => roles.get(role as AriaQuery.ARIARoleDefinitionKey)
  const isUsable = (role: string) =>
    newerRoles.includes(role) || definitionOf(role)?.abstract === false

  // Of several, a browser takes the first that it knows.
  const role = written.find(isUsable)
  if (!role) {
    const meant = nearest(written[0], roles.keys().filter(isUsable), 2)
    const fix = fixFor(meant, 'Remove it, or use a role of WAI-ARIA.')
    const change = meant ? changeValue(attributes.get('role')!, `"${meant}"`) : undefined
    return file.warn('unknown-role', source, { role: written[0], fix }, change)
  }
  // Other elements may have the state natively, and items of a list need be selected only in some.
  if (!isComplete || !/^(div|span|button|li|a)$/.test(node.tag) || role === 'treeitem') return
  for (const [name, fallback] of Object.entries(definitionOf(role)?.requiredProps ?? {})) {
    if (fallback !== null || name === 'aria-controls' || attributes.has(name)) continue
    file.warn('missing-aria', source, { role, name })
  }
}

function checkName(file: SourceFile, { tag, source }: ElementNode, attributes: Attributes): void {
  const has = (...names: string[]) => names.some((name) => attributes.has(name))
  const isDecoration = /^(none|presentation)$/.test(textOf(attributes.get('role')) ?? '')
  if (isDecoration || has('aria-label', 'aria-labelledby', 'aria-hidden', 'hidden')) return
  const isImage =
    tag === 'img' ||
    (tag === 'area' && has('href')) ||
    (tag === 'input' && textOf(attributes.get('type')) === 'image')
  if (isImage && !has('alt')) file.warn('missing-alt', source.openingElement, { tag })
  if (tag === 'iframe' && !has('title')) file.warn('missing-title', source.openingElement)
}

function checkHidden(file: SourceFile, { tag }: ElementNode, attributes: Attributes): void {
  const hidden = attributes.get('aria-hidden')
  if (
    textOf(hidden) !== 'true' ||
    ['disabled', 'hidden', 'inert'].some((name) => attributes.has(name))
  )
    return
  // An `<input>` is left out: it is often hidden by CSS as well, behind a control that stands for it.
  const isReached = attributes.has('tabindex')
    ? Number(textOf(attributes.get('tabindex'))) >= 0
    : tag === 'button' || (tag === 'a' && attributes.has('href'))
  if (!isReached) return
  const change = leaveTabOrder(hidden!, attributes.get('tabindex'))
  file.warn('hidden-focusable', hidden!.source, { tag }, change)
}

const NEEDS_NAME = new Set(['img', 'area', 'input', 'iframe'])

const mayBeAria = (attribute: Attribute) =>
  attribute.kind === 'named' && /aria|role/i.test(attribute.name)

export function checkAccessibility(file: SourceFile, node: ElementNode): void {
  if (!NEEDS_NAME.has(node.tag) && !node.attributes.some(mayBeAria)) return
  const named = node.attributes.filter((attribute) => attribute.kind === 'named')
  const isComplete = named.length === node.attributes.length
  const attributes: Attributes = new Map(
    named.map((attribute) => [
      attribute.name.replace(/^(attr|prop):/, '').toLowerCase(),
      attribute,
    ]),
  )
  // A custom element may have properties of any name, `role` and `ariaLabel` among them.
  const isCustom = node.tag.includes('-')

  for (const [name, attribute] of attributes) {
    const isProperty = isCustom || attribute.name.startsWith('prop:')
    if (name.startsWith(isProperty ? 'aria-' : 'aria')) checkAria(file, name, attribute)
  }
  if (attributes.has('role') && !isCustom) checkRole(file, node, attributes, isComplete)
  if (!isComplete) return
  checkName(file, node, attributes)
  checkHidden(file, node, attributes)
}
