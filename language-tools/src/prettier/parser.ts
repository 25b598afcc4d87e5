/** Parses with Prettier's own parser of TSX, and marks in its tree what is Alef's. */
import { type Layout, layoutOf, problemOf } from 'alef-core/tooling'
import type { Parser, ParserOptions } from 'prettier'
import { keepSpaces } from './jsx-spaces'
import type { Node, Tools } from './tools'

function readLayout(source: string, filename = 'App.alef'): Layout {
  try {
    return layoutOf(source, filename)
  } catch (error) {
    const { message, line, column } = problemOf(error)
    // With `loc`, Prettier adds the code around the place.
    throw Object.assign(new SyntaxError(`${message} (${line}:${column + 1})`), {
      loc: { start: { line, column: column + 1 } },
    })
  }
}

/** Prettier prints what is in this node as if nothing were around it, so without brackets. */
const unbracketed = (node: Node): Node => ({
  type: 'JsExpressionRoot',
  node,
  start: node.start,
  end: node.end,
})

function dropBrackets(node: Node, source: string): void {
  // `() => count = 0`. A target that begins with a bracket of its own needs them.
  if (node.type === 'ArrowFunctionExpression' && node.body.type === 'AssignmentExpression') {
    let target = node.body.left
    while (target.object ?? target.callee ?? target.expression)
      target = target.object ?? target.callee ?? target.expression
    if (/^(Identifier|ThisExpression|Super)$/.test(target.type)) node.body = unbracketed(node.body)
  }

  // `$: function () { … }`, with a list or without. No comment may part the two.
  const expression = node.label?.name === '$' && node.body?.expression
  if (!expression) return
  const [holder, key] =
    expression.expressions && expression.type === 'SequenceExpression'
      ? [expression.expressions, 0]
      : [node.body, 'expression']
  const action = holder[key]
  if (action.type === 'FunctionExpression' && !source.slice(node.start, action.start).includes('/'))
    holder[key] = unbracketed(action)
}

export function createParser({ parser, printer }: Tools): Parser<Node> {
  function mark(node: Node, layout: Layout, source: string): void {
    for (const key of printer.getVisitorKeys!(node, new Set())) {
      for (const child of [node[key]].flat()) if (child) mark(child, layout, source)
    }
    const { type, start, end } = node
    if (type === 'ExpressionStatement') node.startsItself = layout.selfStarting.has(start)
    if (type === 'TemplateLiteral') node.style = layout.styles.get(start)
    if (type === 'JSXElement' || type === 'JSXFragment') keepSpaces(node)
    dropBrackets(node, source)
    const isPinned = layout.pinned.some((range) => range.start === start && range.end === end)
    if (isPinned) node.prettierIgnore = true
  }

  return {
    ...parser,
    astFormat: 'alef',
    async parse(source, options) {
      const layout = readLayout(source, options.filepath)
      const tree = await parser.parse(layout.tsx.text, asTsx(options))
      layout.tsx.restore(tree)
      mark(tree, layout, source)
      return tree
    },
  }
}

/** The options under which Prettier treats code as it does that of a `.tsx` file. */
export function asTsx(options: ParserOptions<Node>): ParserOptions<Node> {
  return { ...options, parser: 'babel-ts', filepath: `${options.filepath}.tsx` }
}
