/** What kind of thing a JSX tag names. */
import type * as t from '@babel/types'

export type TagName = t.JSXOpeningElement['name']

export function tagText(name: TagName): string {
  if (name.type === 'JSXIdentifier') return name.name
  if (name.type === 'JSXNamespacedName') return `${name.namespace.name}:${name.name.name}`
  return `${tagText(name.object)}.${name.property.name}`
}

export function isBuiltinTag(text: string): boolean {
  return /^(context|portal|await|error|window\.(self|document)|transition(\.(fade|slide|scale|fly))?)$/.test(
    text,
  )
}

export function isVoidTag(tag: string): boolean {
  return /^(area|base|br|col|embed|hr|img|input|link|meta|source|track|wbr)$/.test(tag)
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
