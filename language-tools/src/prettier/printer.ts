/** Prettier's printer of TSX, apart from the statements and templates that are Alef's own. */
import type { Doc, ParserOptions, Printer } from 'prettier'
import { showSpaces } from './jsx-spaces'
import { asTsx } from './parser'
import { printStyle } from './styles'
import type { Node, Path, Print, Tools } from './tools'

type Options = ParserOptions<Node>

const isJsx = (node: Node) => node.type === 'JSXElement' || node.type === 'JSXFragment'
const labelOf = (node: Node | null): string | undefined => node?.label?.name
const isIgnored = ({ prettierIgnore, comments = [] }: Node): boolean =>
  prettierIgnore || comments.some(({ value }: Node) => value.trim() === 'prettier-ignore')
const isBare = (...nodes: Node[]) => nodes.every((node) => !node.comments?.length)

/** Whether the next statement is sure not to continue this one, with no semicolon between them. */
function endsByItself(path: Path): boolean {
  if (labelOf(path.parent)) return path.callParent(endsByItself)
  if (!path.isInArray) return false
  const next = path.siblings!.slice(path.index! + 1).find(({ type }) => type !== 'EmptyStatement')
  return next?.type !== 'ExpressionStatement' || next.startsItself
}

/** Markup ends with its closing tag, even in a file that has semicolons. */
const isClosedView = (path: Path) => isJsx(path.node.expression) && endsByItself(path)

export function createPrinter(tools: Tools): Printer<Node> {
  const { printer, doc } = tools
  const { group, indent, softline } = doc.builders
  const known = new WeakMap<Options, Options>()

  function tsxOptions(options: Options): Options {
    if (!known.has(options)) known.set(options, asTsx(options))
    return known.get(options)!
  }

  /** Nothing for a statement that is written as in TSX. */
  function printStatement(path: Path, options: Options, print: Print): Doc | undefined {
    const { node, parent } = path
    const { expression } = node
    const semicolon = options.semi ? ';' : ''
    if (isShownValue(path.parent!, path.grandparent)) return path.call(print, 'expression')
    if (node.startsItself) {
      return [path.call(print, 'expression'), isClosedView(path) ? '' : semicolon]
    }
    const hasList = labelOf(parent) === '$' && expression.type === 'SequenceExpression'
    if (!hasList || !isBare(expression)) return undefined
    const parts = path.call((list) => list.map(() => print(), 'expressions'), 'expression')
    return [doc.builders.join(', ', parts), semicolon]
  }

  /** The braces in `$t: {rows.map(…)}`, with the label or without, which read like those in JSX. */
  function isShownValue(block: Node, parent: Node | null): boolean {
    const isPlaced = labelOf(parent) === '$t' || parent?.type === 'Program'
    if (block.type !== 'BlockStatement' || !isPlaced) return false
    const statements = block.body.filter(({ type }: Node) => type !== 'EmptyStatement')
    const [only] = statements
    const isOne = statements.length === 1 && !block.directives?.length
    return isOne && only.type === 'ExpressionStatement' && !isIgnored(only) && isBare(only)
  }

  /** A view or a cleanup that is kept as it is still gets no semicolon before it. */
  function printIgnored(path: Path, options: Options, print: Print, args: unknown): Doc {
    const { startsItself, expression } = path.node
    if (startsItself && (isJsx(expression) || expression.type === 'ArrowFunctionExpression')) {
      expression.prettierIgnore = true
      return printStatement(path, options, print)!
    }
    return (printer.printPrettierIgnored ?? printer.print)(path, tsxOptions(options), print, args)
  }

  return {
    ...printer,

    print(path, options, print, args) {
      const { node } = path
      // Older versions of Prettier leave it to this function to keep such a node as it is.
      if (isIgnored(node)) return printIgnored(path, options, print, args)
      if (isShownValue(node, path.parent)) {
        const index = node.body.findIndex(({ type }: Node) => type !== 'EmptyStatement')
        return group(['{', indent([softline, path.call(print, 'body', index)]), softline, '}'])
      }
      const own = node.type === 'ExpressionStatement' && printStatement(path, options, print)
      const printed = own || printer.print(path, tsxOptions(options), print, args)
      if (!node.hidesSpaces) return printed
      return doc.utils.mapDoc(printed, (part) =>
        typeof part === 'string' ? showSpaces(part) : part,
      )
    },

    // Prettier would print these comments with the semicolon that such a statement does not get.
    willPrintOwnComments: (...request) =>
      !request[0].node.startsItself && printer.willPrintOwnComments!(...request),

    printPrettierIgnored: printIgnored,

    // Prettier's own would format other templates, such as html`…`, and so change their values.
    embed: ({ node }) =>
      node.style
        ? (textToDoc, print, path, options) => printStyle(tools, textToDoc, print, path, options)
        : null,
  }
}
