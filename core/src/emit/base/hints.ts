/** Words from the source for the variables of generated code, so that it reads as if by hand. */
import type * as t from '@babel/types'
import {
  type ElementNode,
  findAttribute,
  type TextNode,
  type ViewNode,
} from '../../describe/description'
import {
  isCall,
  isFunctionValue,
  isMember,
  memberName,
  methodName,
  strip,
} from '../../syntax/expressions'
import { tagText } from '../../syntax/tags'

const ELEMENTS = new Map(
  Object.entries({
    a: 'link',
    p: 'paragraph',
    li: 'item',
    ul: 'list',
    ol: 'list',
    tr: 'row',
    td: 'cell',
    th: 'cell',
    img: 'image',
  }),
)

const WORD = /[A-Z]{2,16}(?![a-z])|[A-Za-z][a-z\d]{0,15}/g
const SMALL_WORDS = new Set(['a', 'an', 'the', 'to', 'of', 'in', 'on', 'at', 'as', 'is', 'by'])

/** The first two words of a text, without the small ones: `Add a row` gives `add`. */
function wordsOf(text: string | undefined): string | undefined {
  if (!text) return undefined
  let telling: string | undefined
  WORD.lastIndex = 0
  for (let count = 0, found; count < 2 && (found = WORD.exec(text)); count++) {
    const word = found[0].toLowerCase()
    if (!SMALL_WORDS.has(word)) telling = telling ? `${telling}-${word}` : word
  }
  return telling
}

/** The name that an expression is mostly about: `total` in `format(order.total * 2)`. */
export function hintForValue(expression: t.Node | null | undefined): string | undefined {
  const node = expression && strip(expression)
  switch (node?.type) {
    case 'Identifier':
      return wordsOf(node.name)
    case 'MemberExpression':
    case 'OptionalMemberExpression': {
      const name = memberName(node)
      return name && !/^(length|value)$/.test(name) ? wordsOf(name) : hintForValue(node.object)
    }
    case 'CallExpression':
    case 'OptionalCallExpression':
      if (isMember(node.callee)) return hintForValue(node.callee.object)
      return hintForValue(node.arguments[0]) ?? hintForValue(node.callee)
    case 'BinaryExpression':
    case 'LogicalExpression':
    case 'AssignmentExpression':
      return hintForValue(node.left) ?? hintForValue(node.right)
    case 'UnaryExpression':
    case 'UpdateExpression':
      return hintForValue(node.argument)
    case 'ConditionalExpression':
      return hintForValue(node.test)
    case 'TemplateLiteral':
      return hintForValue(node.expressions[0])
    default:
      return undefined
  }
}

/** `save` for `onClick={save}` and for `onClick={() => save(draft)}`, and `open` for `() => open = true`. */
function hintForHandler(value: t.Expression): string | undefined {
  const node = strip(isFunctionValue(value) ? value.body : value)
  const name = isCall(node) ? (methodName(node) ?? hintForValue(node.callee)) : hintForValue(node)
  return wordsOf(name?.replace(/^handle-/, ''))
}

const isText = (node: ViewNode): node is TextNode => node.kind === 'text'

function hintForAttribute(node: ElementNode, name: string): string | undefined {
  const value = findAttribute(node, name)?.value
  return typeof value === 'object' ? hintForValue(value) : wordsOf(value === true ? '' : value)
}

/** What may tell an element from others with its tag, the most telling first. */
function labelsOf(node: ElementNode): (string | undefined)[] {
  const { attributes, children, settings } = node
  const last = children.findLast(isText)?.text.trimEnd()
  const firstWords = wordsOf(children.find(isText)?.text)
  const lastWords = wordsOf(last?.slice(last.lastIndexOf(' ') + 1))
  const shown = hintForNode(children.find(({ kind }) => kind === 'hole'))
  if (attributes.length === 0) return [firstWords, lastWords, shown]

  const classes = (findAttribute(node, 'className') ?? findAttribute(node, 'class'))?.value
  const handler = settings.find((setting) => setting.kind === 'listener')?.attribute.value
  return [
    hintForAttribute(node, 'id'),
    hintForAttribute(node, 'name'),
    hintForAttribute(node, 'aria-label'),
    typeof classes === 'string' ? wordsOf(classes.split(' ')[0]) : undefined,
    firstWords,
    lastWords,
    hintForAttribute(node, 'value') ?? hintForAttribute(node, 'checked'),
    handler && hintForHandler(handler as t.Expression),
    shown,
  ]
}

/** `saveButton`, or with nothing to tell it by, `button`. Any further hints are second choices. */
export function hintsForElement(node: ElementNode): string[] {
  const noun = ELEMENTS.get(node.tag) ?? (/^h\d$/.test(node.tag) ? 'heading' : node.tag)
  const ending = `-${noun}`
  const hints: string[] = []
  for (const label of labelsOf(node)) {
    if (label) hints.push(label === noun || label.endsWith(ending) ? label : label + ending)
  }
  return hints.length > 0 ? hints : [node.tag]
}

/** For what a node shows. */
export function hintForNode(node: ViewNode | undefined): string | undefined {
  switch (node?.kind) {
    case 'element':
      return hintsForElement(node)[0]
    case 'component':
    case 'builtin':
      return wordsOf(tagText(node.source.openingElement.name))
    case 'slot':
      return 'slot'
    case 'text':
      return wordsOf(node.text)
    case 'hole':
      return hintForValue(node.expression)
    case 'list':
      return hintForValue(node.items)
    case 'condition':
      return hintForValue(node.branches[0].test)
    default:
      return node && hintForNode(node.children[0])
  }
}

/** `showList` for a function that renders a `<List>`. */
export function hintsForRenderer([first]: ViewNode[]): string[] {
  const hints =
    first?.kind === 'element' ? hintsForElement(first) : [hintForNode(first) ?? 'branch']
  return hints.map((hint) => `show-${hint}`)
}
