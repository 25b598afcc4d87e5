/** Elements and attributes that the DOM would accept, and then treat otherwise than was meant. */
import { isFlag, isVoidTag } from 'alef/internal/names'
import type { Analysis } from '../analyze/analysis'
import {
  type Attribute,
  type ElementNode,
  findAttribute,
  findMarkup,
  type NamedAttribute,
  type ViewNode,
} from '../describe/description'
import { foreignNames } from '../diagnostics/foreign'
import { methodName, strip } from '../syntax/expressions'
import { parentOf } from '../syntax/tree'
import { typeArgument, typeOf } from '../syntax/types'
import {
  BRACED_NAME,
  changeValue,
  groupInFragment,
  interpolate,
  listenInside,
  submitInstead,
} from './markup-fixes'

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
    file.warn('inert-template', source.openingElement, {}, groupInFragment(node))
  }
}

function checkContent({ file }: Analysis, node: ElementNode): void {
  if (node.children.length === 0) return
  const markup = findMarkup(node)
  if (!markup && !isVoidTag(node.tag)) return
  const reason = markup ? `\`${markup.name}\` replaces them` : `\`<${node.tag}>\` has no content`
  file.warn('children-not-shown', node.source.openingElement, { reason })
}

function checkValue(analysis: Analysis, node: ElementNode, attribute: NamedAttribute): void {
  const { file, scopes, facts } = analysis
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
    file.warn('false-as-text', source, { name }, changeValue(attribute, '{false}'))
  }
  // These often hold a pattern for people or scripts to fill in.
  if (!isQuoted || /^(data-|pattern$|placeholder$)/.test(name)) return
  for (const [text, , variable] of value.matchAll(BRACED_NAME)) {
    if (scopes.declaredNames.has(variable))
      return file.warn('braces-in-text', source, { text }, interpolate(analysis, attribute))
  }
}

const FOCUSABLE =
  /^(a|area|audio|body|button|details|dialog|embed|iframe|input|object|select|summary|textarea|video)$/

/** Unlike React's, these handlers do not hear of the focus of what is inside. */
function checkFocus({ file }: Analysis, node: ElementNode): void {
  const handler = findAttribute(node, 'onFocus') ?? findAttribute(node, 'onBlur')
  if (!handler || FOCUSABLE.test(node.tag) || node.tag.includes('-')) return
  // Whoever writes `onFocusIn` too knows the difference.
  const isMeant = (attribute: Attribute) =>
    attribute.kind === 'spread' ||
    /^((attr|prop):)?(tabindex|contenteditable|onfocus(in|out))$/i.test(attribute.name)
  if (node.attributes.some(isMeant)) return
  const inner = handler.name === 'onFocus' ? 'onFocusIn' : 'onFocusOut'
  file.warn(
    'cannot-focus',
    handler.source,
    { name: handler.name, tag: node.tag, inner },
    listenInside(node),
  )
}

function checkEditable({ file, facts }: Analysis, node: ElementNode): void {
  const editable = findAttribute(node, 'contentEditable') ?? findAttribute(node, 'contenteditable')
  const value = typeof editable?.value === 'object' ? file.slice(editable.value) : editable?.value
  if (!value || value === 'false') return
  const isLive = (child: ViewNode): boolean => {
    if (child.kind === 'hole') return facts.canRead(child.expression)
    if (child.kind === 'element' || child.kind === 'keyed') return child.children.some(isLive)
    return child.kind !== 'text'
  }
  if (node.children.some(isLive)) file.warn('editable-children', editable!.source)
}

function checkAction(
  { file, facts, scopes }: Analysis,
  node: ElementNode,
  attribute: NamedAttribute,
): void {
  const { name, value, source } = attribute
  if (!/^(action|form[aA]ction)$/.test(name) || typeof value !== 'object') return
  const id = scopes.bindingOf(strip(value))?.id
  const isDeclaredSo = id && typeArgument(typeOf(id))?.type === 'TSFunctionType'
  if (facts.isFunction(value) || isDeclaredSo || methodName(strip(value)) === 'bind') {
    file.warn('function-as-action', source, { name }, submitInstead(node, attribute))
  }
}

export function checkElement(analysis: Analysis, node: ElementNode): void {
  checkTag(analysis, node)
  checkContent(analysis, node)
  checkFocus(analysis, node)
  checkEditable(analysis, node)
  for (const attribute of node.attributes) {
    if (attribute.kind !== 'named') continue
    checkValue(analysis, node, attribute)
    if (!node.tag.includes('-')) checkAction(analysis, node, attribute)
  }
}
