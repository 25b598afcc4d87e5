/** What is written in a JSX tag, and what kind of thing it names. */
import type * as t from '@babel/types'
import { isJsx, type Jsx, outcomesOf, strip, surrounded } from './expressions'
import { parentOf } from './tree'

export type TagName = t.JSXOpeningElement['name']

export function tagText(name: TagName): string {
  if (name.type === 'JSXIdentifier') return name.name
  if (name.type === 'JSXNamespacedName') return `${name.namespace.name}:${name.name.name}`
  return `${tagText(name.object)}.${name.property.name}`
}

export function isBuiltinTag(text: string): boolean {
  return /^(context|portal|await|error|window\.(self|document|head)|transition(\.(fade|slide|scale|fly))?)$/.test(
    text,
  )
}

/** The variable that a capitalised or dotted tag starts with. */
export function variableOfTag(name: TagName): t.JSXIdentifier | undefined {
  if (name.type === 'JSXNamespacedName') return undefined
  if (name.type === 'JSXIdentifier') return /^[a-z]|-/.test(name.name) ? undefined : name
  if (isBuiltinTag(tagText(name))) return undefined
  let root = name.object
  while (root.type === 'JSXMemberExpression') root = root.object
  return root
}

/** Text for `a="x"` and `a={'x'}`, `true` for a bare `a`, and otherwise the expression. */
export type AttributeValue = string | true | t.Expression

export function attributeValue({ value }: t.JSXAttribute): AttributeValue {
  if (!value) return true
  // A line break in a quoted value is layout, as it is in text.
  if (value.type === 'StringLiteral') return value.value.replace(/\r?\n\s+/g, ' ')
  if (value.type !== 'JSXExpressionContainer') return value
  const expression = strip(value.expression as t.Expression)
  return expression.type === 'StringLiteral' ? expression.value : (value.expression as t.Expression)
}

/** Of two with one name, the later counts. */
export function attributeOf(node: Jsx, name: string): t.JSXAttribute | undefined {
  if (node.type === 'JSXFragment') return undefined
  return node.openingElement.attributes.findLast(
    (part): part is t.JSXAttribute => part.type === 'JSXAttribute' && part.name.name === name,
  )
}

export function keyOf(node: Jsx): t.Expression | undefined {
  const value = attributeOf(node, 'key')?.value ?? undefined
  return (value?.type === 'JSXExpressionContainer' ? value.expression : value) as t.Expression
}

export function tagsGivenBy(expression: t.Node): Jsx[] {
  return outcomesOf(expression).filter(isJsx)
}

/** JSX's rule for text: lines are trimmed where they meet, and those that are left join with a space. */
export function jsxText(written: string): string {
  // Most have one line, or are only the margin before a tag.
  if (!/[\r\n]/.test(written)) return written
  if (!/[^ \t\r\n]/.test(written)) return ''
  const lines = written.split(/\r\n?|\n/)
  const isBlank = (character: string) => character === ' ' || character === '\t'
  return lines
    .map((line, index) => {
      let start = 0
      let end = line.length
      while (index > 0 && start < end && isBlank(line[start])) start++
      while (index < lines.length - 1 && end > start && isBlank(line[end - 1])) end--
      return line.slice(start, end)
    })
    .filter(Boolean)
    .join(' ')
}

/** The tag of the element, if an expression is the whole value of its `onClick` or the like. */
export function listenedTag(node: t.Node): string | undefined {
  const attribute = parentOf(parentOf(surrounded(node)))
  if (attribute?.type !== 'JSXAttribute' || attribute.name.type !== 'JSXIdentifier')
    return undefined
  const { name } = parentOf(attribute) as t.JSXOpeningElement
  const isElement = name.type === 'JSXIdentifier' && !variableOfTag(name) && name.name !== 'context'
  return isElement && /^on[A-Z]/.test(attribute.name.name) ? name.name : undefined
}
