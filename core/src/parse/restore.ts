import { VISITOR_KEYS } from '@babel/types'
import type * as t from '@babel/types'
import { reasons } from '../diagnostics/syntax'
import type { SourceFile } from '../source/file'
import { link } from '../syntax/tree'
import { ASYNC, type MarkedSource, OPERATOR } from './boundaries'
import { DEEPEST } from './deep-place'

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

const unmark = (text: string) => text.replaceAll(OPERATOR, '').replaceAll(ASYNC, '')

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
  function visit(node: t.Node, parent: t.Node, depth: number): t.Node {
    if (node.type === 'UnaryExpression' && marked.markerAt(node.start!)) {
      return visit(node.argument, parent, depth)
    }
    if (node.type === 'ArrowFunctionExpression' && marked.markerAt(node.start!)?.text === ASYNC) {
      node.async = false
    }
    const length = node.end! - node.start!
    node.start = marked.toSource(node.start!)
    node.end = marked.toSource(node.end!)
    // Babel's lines and columns are those of the marked source, so nothing may use them.
    node.loc = null
    if (node.end - node.start !== length) unmarkText(node)
    const children: t.Node[] = []
    link(node, parent, children)
    // Babel reads these before it knows whether a function follows, and may then forget them.
    const keys = VISITOR_KEYS[node.type]
    if (!keys) {
      throw file.error('syntax-error', node, { reason: reasons.strayType })
    }
    if (node.type === 'ObjectProperty' && 'typeParameters' in node) {
      throw file.error('syntax-error', node, { reason: reasons.typedProperty })
    }

    const fields = node as unknown as Record<string, t.Node | (t.Node | null)[] | null>
    for (const key of keys) {
      const value = fields[key]
      if (!value) continue
      const inner = isNested(node, key) ? depth + 1 : depth
      if (inner > DEEPEST) throw file.error('nested-too-deep', node)
      if (!Array.isArray(value)) {
        children.push((fields[key] = visit(value, node, inner)))
      } else {
        value.forEach(
          (child, index) => child && children.push((value[index] = visit(child, node, inner))),
        )
      }
    }
    return node
  }
  visit(program, undefined!, 0)
}
