/** What is written between tags, and what directly follows one. */
import type * as t from '@babel/types'
import type { Analysis } from '../analyze/analysis'
import { after, before, fixOf } from '../diagnostics/fix'
import { isCall, isMember, type Jsx, memberName, strip } from '../syntax/expressions'
import { tagText, variableOfTag } from '../syntax/tags'
import { parentOf } from '../syntax/tree'
import { braceComments } from './markup-fixes'

/** Without a semicolon, a line that starts with a bracket or a backtick continues the one before. */
function checkNextLine({ file }: Analysis, node: Jsx): void {
  const parent = parentOf(node)
  if (parent.type === 'TaggedTemplateExpression' && parent.tag === node)
    throw file.error('style-block', parent.quasi)
  if (
    (isCall(parent) && parent.callee === node) ||
    (isMember(parent) && parent.computed && parent.object === node)
  ) {
    const start = node.end! + file.text.slice(node.end!, parent.end!).search(/[([]/)
    throw file.error('missing-semicolon', { start })
  }
}

/** Whether text that looks like code is to be expected in it. */
function showsCode(node: t.Node): boolean {
  for (; node.type === 'JSXElement'; node = parentOf(node)) {
    if (/code|^(pre|samp|kbd|textarea|script|style)$/i.test(tagText(node.openingElement.name)))
      return true
  }
  return false
}

function checkText({ file }: Analysis, text: t.JSXText): void {
  const comment = /\n[ \t]*(?=\/\/ |\/\*)/.exec(file.slice(text))
  if (!comment || showsCode(parentOf(text))) return
  const start = text.start! + comment.index + comment[0].length
  file.warn('comment-in-text', { start, end: start + 2 }, {}, braceComments(file, text, start))
}

function checkExpression({ file, jsxFacts }: Analysis, parent: Jsx, node: t.Node): void {
  // A component may want an object, and one with a computed key may be iterable.
  const isShown = parent.type === 'JSXFragment' || !variableOfTag(parent.openingElement.name)
  if (
    isShown &&
    node.type === 'ObjectExpression' &&
    node.properties.every((part) => part.type === 'ObjectProperty' && !part.computed)
  ) {
    throw file.error('invalid-child', node)
  }
  if (node.type !== 'LogicalExpression' || node.operator !== '&&') return
  const left = strip(node.left)
  const count = left.type === 'LogicalExpression' && left.operator === '&&' ? left.right : left
  if (memberName(strip(count)) === 'length' && jsxFacts.givesJsx(node.right)) {
    // `undefined > 0` is false too, but TypeScript refuses it.
    const change =
      strip(count).type === 'OptionalMemberExpression'
        ? fixOf('Put `!!` before it', before(count, '!!'))
        : fixOf('Compare it with 0', after(count, ' > 0'))
    file.warn('zero-shown', count, { count: file.excerpt(count) }, change)
  }
}

export function checkChildren(analysis: Analysis): void {
  for (const node of analysis.scopes.jsx) {
    checkNextLine(analysis, node)
    for (const child of node.children) {
      if (child.type === 'JSXText') checkText(analysis, child)
      if (child.type === 'JSXExpressionContainer')
        checkExpression(analysis, node, strip(child.expression))
    }
  }
}
