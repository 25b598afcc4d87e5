/** The named slots that a component has, and those that a tag's children fill. */
import type * as t from '@babel/types'
import type { Analysis, ComponentInfo } from '../analyze/analysis'
import type { Binding } from '../analyze/binding'
import { isJsx, type Jsx, memberOn, outcomesOf, surrounded } from '../syntax/expressions'
import { attributeOf, attributeValue, tagText, variableOfTag } from '../syntax/tags'
import { contains, functionAround, parentOf } from '../syntax/tree'
import { type Construct, type FilledSlot, rangeOf } from './description'

type Child = t.JSXElement['children'][number]

const nameOf = (node: Jsx) => (node.type === 'JSXElement' ? tagText(node.openingElement.name) : '')

/** The tags that a child shows at its top, also through a condition, a list or a fragment. */
export function outerTags(analysis: Analysis, node: t.Node): t.JSXElement[] {
  const within = (parts: t.Node[]) => parts.flatMap((part) => outerTags(analysis, part))
  if (node.type === 'JSXExpressionContainer') return within(outcomesOf(node.expression))
  if (!isJsx(node)) return within(analysis.lists.get(node)?.tags ?? [])
  const isGroup = /^(Fragment)?$/.test(nameOf(node)) && !attributeOf(node, 'slot')
  return isGroup ? within(node.children) : [node as t.JSXElement]
}

/** Whether an object of props may reach another component, and the named slots with it. */
function isPassedOn({ references }: Binding): boolean {
  return references.some((name) => {
    const use = parentOf(surrounded(name))
    if (use.type !== 'JSXSpreadAttribute') return !memberOn(name)
    return !!variableOfTag((parentOf(use) as t.JSXOpeningElement).name)
  })
}

/** The variables that hold the props which a component, or else the file's own, has not named. */
function restsOf({ declarations, scopes }: Analysis, fn: t.Function | undefined): Binding[] {
  const [parameter] = fn?.params ?? []
  const pattern = parameter?.type === 'AssignmentPattern' ? parameter.left : parameter
  const taken =
    pattern?.type === 'ObjectPattern'
      ? pattern.properties.find(({ type }) => type === 'RestElement')
      : pattern
  const declared = [...declarations.values()]
    .filter(({ kind, node }) => kind === 'rest' && functionAround(node) === fn)
    .map(({ pattern }) => pattern)
  return [...declared, ...(taken ? [taken] : [])].flatMap((rest) => scopes.bindingsIn(rest))
}

/** Of an inline component, or else of the file's own. Nothing if it may show a slot of any name. */
export function slotNames(analysis: Analysis, fn?: t.Function): string[] | undefined {
  const info: ComponentInfo | undefined = fn
    ? analysis.inlineComponents.get(fn)
    : analysis.component
  const hasComputedName = (node: Jsx) => {
    const name = nameOf(node) === 'slot' && attributeOf(node, 'name')
    return name && typeof attributeValue(name) !== 'string' && (!fn || contains(fn, node))
  }
  if (!info || analysis.scopes.jsx.some(hasComputedName)) return undefined
  if (restsOf(analysis, fn).some(isPassedOn)) return undefined
  return [...new Set(info.declared.flatMap((name) => /^slot:([^]+)/.exec(name)?.[1] ?? []))]
}

const isSpace = (child: Child) => child.type === 'JSXText' && child.value.trim() === ''

const isComment = (child: Child) =>
  child.type === 'JSXExpressionContainer' && child.expression.type === 'JSXEmptyExpression'

function filledBy(analysis: Analysis, child: Child, from: Child): FilledSlot[] {
  const attributes = outerTags(analysis, child).flatMap((tag) => attributeOf(tag, 'slot') ?? [])
  const [name, ...others] = attributes.map(attributeValue)
  if (typeof name !== 'string') return []
  // A fragment may hold children for several slots.
  if (isJsx(child) && !attributeOf(child, 'slot')) return filledIn(analysis, child)
  if (others.some((other) => other !== name)) return []
  const content = { start: from.start!, end: child.end! }
  return [{ name, written: rangeOf(attributes[0].value!), content }]
}

function filledIn(analysis: Analysis, { children }: Jsx): FilledSlot[] {
  // A comment such as `@ts-expect-error` belongs to the child after it.
  let comment: Child | undefined
  return children.flatMap((child) => {
    if (isComment(child)) comment ??= child
    if (isComment(child) || isSpace(child)) return []
    const filled = filledBy(analysis, child, comment ?? child)
    comment = undefined
    return filled
  })
}

/** For the tag of a component. */
export function slotConstructs(analysis: Analysis, node: t.JSXElement): Construct[] {
  const filled = filledIn(analysis, node)
  if (filled.length === 0) return []
  const { name, end } = node.openingElement
  const binding = analysis.scopes.bindingOf(name)
  const fn = binding?.isFixed ? binding.function : undefined

  const isMoved = (child: Child) =>
    filled.some(({ content }) => content.start <= child.start! && child.end! <= content.end)
  const left = node.children.filter((child) => !isMoved(child) && !isComment(child))
  // The spaces between named children are no content.
  const spaces = left.every(isSpace) ? left : []
  return [
    {
      kind: 'slots',
      range: { start: end! - 1, end: end! - 1 },
      tag: tagText(name),
      names: fn && slotNames(analysis, fn),
      filled,
    },
    ...spaces.map((space): Construct => ({ kind: 'dropped', range: rangeOf(space) })),
  ]
}
