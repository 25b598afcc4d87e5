import { VISITOR_KEYS } from '@babel/types'
import type * as t from '@babel/types'
import { reasons } from '../diagnostics/syntax'
import type { SourceFile } from '../source/file'
import { link } from '../syntax/tree'
import { ASYNC, type MarkedSource, OPERATOR } from './boundaries'
import { DEEPEST } from './deep-place'

const NO_CHILDREN: readonly t.Node[] = []

/** Chains such as `a + b + c` and `else if` make a deep tree, but nobody sees them as nested. */
function isNested(node: t.Node, key: string): boolean {
  switch (node.type) {
    case 'BlockStatement':
    case 'ObjectExpression':
    case 'ObjectPattern':
    case 'ArrayExpression':
    case 'ArrayPattern':
    case 'ParenthesizedExpression':
    case 'TemplateLiteral':
    case 'TSTypeLiteral':
    case 'TSTypeParameterInstantiation':
      return true
    case 'JSXElement':
    case 'JSXFragment':
      return key === 'children'
    case 'ArrowFunctionExpression':
      return node.body.type !== 'BlockStatement'
    default:
      return key === 'arguments'
  }
}

const MARKERS = new RegExp(`${OPERATOR}|${ASYNC}`, 'g')

const unmark = (text: string) => text.replace(MARKERS, '')

function unmarkText(node: t.Node): void {
  if (node.type === 'JSXText' || node.type === 'StringLiteral') {
    node.value = unmark(node.value)
  } else if (node.type === 'TemplateElement') {
    const { raw, cooked } = node.value
    node.value = { raw: unmark(raw), cooked: cooked && unmark(cooked) }
  }
}

/** Makes the tree that of the source itself: without markers, with its offsets, and linked. */
export function restore(program: t.Program, marked: MarkedSource, file: SourceFile): void {
  const keysByType = VISITOR_KEYS
  // The children of the nodes being visited. A list of each node's own would grow far past its size.
  const found: t.Node[] = []
  let count = 0

  function visit(node: t.Node, parent: t.Node, depth: number): t.Node {
    const { type } = node
    const start = node.start!
    const end = node.end!
    if (type === 'UnaryExpression' && marked.markerAt(start)) {
      return visit(node.argument, parent, depth)
    }
    if (type === 'ArrowFunctionExpression' && marked.markerAt(start)?.text === ASYNC) {
      node.async = false
    }
    const ownStart = marked.toSource(start)
    const ownEnd = marked.toSource(end)
    if (ownEnd !== end) {
      node.start = ownStart
      node.end = ownEnd
    }
    // Babel's lines and columns are those of the marked source, so nothing may use them.
    node.loc = null
    if (ownEnd - ownStart !== end - start) unmarkText(node)
    // Babel reads these before it knows whether a function follows, and may then forget them.
    const keys = keysByType[type]
    if (!keys) {
      throw file.error('syntax-error', node, { reason: reasons.strayType })
    }
    if (type === 'ObjectProperty' && 'typeParameters' in node) {
      throw file.error('syntax-error', node, { reason: reasons.typedProperty })
    }

    const fields = node as unknown as Record<string, t.Node | (t.Node | null)[] | null>
    const first = count
    for (const key of keys) {
      const value = fields[key]
      if (!value) continue
      const inner = isNested(node, key) ? depth + 1 : depth
      if (inner > DEEPEST) throw file.error('nested-too-deep', node)
      if (!Array.isArray(value)) {
        const child = visit(value, node, inner)
        if (child !== value) fields[key] = child
        found[count++] = child
        continue
      }
      for (let index = 0; index < value.length; index++) {
        if (!value[index]) continue
        const child = (value[index] = visit(value[index]!, node, inner))
        found[count++] = child
      }
    }
    link(node, parent, count > first ? found.slice(first, count) : NO_CHILDREN)
    count = first
    return node
  }
  visit(program, undefined!, 0)
}
