/** What a formatter must know of a file, so that a new layout leaves its meaning alone. */
import type * as t from '@babel/types'
import type { Parsed } from '../parse'
import { closedTagsIn, opensTypeParameters } from '../parse/boundaries'
import { parseOrExplain } from '../parse/explain'
import { SourceFile, type Span } from '../source/file'
import { markerOf } from '../style/holes'
import { findPositions, type Position } from '../style/positions'
import { findScssPositions } from '../style/scss-outline'
import { isJsx } from '../syntax/expressions'
import { isScss, labelOf, styleBlockOf } from '../syntax/labels'
import { tagText } from '../syntax/tags'
import { childrenOf, parentOf, walk } from '../syntax/tree'
import { type Range, rangeOf } from './description'
import { TsxCopy } from './tsx'

export interface StyleLayout {
  language: 'css' | 'scss'
  /** What each `${…}` stands for. */
  holes: Position[]
}

export interface Layout {
  tsx: TsxCopy
  /** The starts of the statements that get no semicolon before them, whatever they begin with. */
  selfStarting: Set<number>
  /** By the start of the template. */
  styles: Map<number, StyleLayout>
  /** Code whose lines must stay as they are, because an `alef-ignore` comment refers to one. */
  pinned: Range[]
}

/** Whether a block is a view or an effect, or a branch of one. */
function isLabelled(block: t.Node): boolean {
  const parent = parentOf(block)
  return parent.type === 'IfStatement' ? isLabelled(parent) : /^\$t?$/.test(labelOf(parent) ?? '')
}

export const isUnderEffect = (node: t.Node | undefined): boolean =>
  !!node && (labelOf(node) === '$' || isUnderEffect(parentOf(node)))

/** Whether a statement still begins a new one when it is written without brackets, on a new line. */
function startsItself(statement: t.ExpressionStatement, closedTags: Set<string>): boolean {
  const block = parentOf(statement)
  if (block.type === 'BlockStatement' && isLabelled(block)) {
    if (childrenOf(block).find(({ type }) => type !== 'EmptyStatement') === statement) return true
  }
  let node = statement.expression
  while (node.type === 'ParenthesizedExpression') node = node.expression
  if (isJsx(node)) {
    if (node.type === 'JSXFragment') return node.openingFragment.end! - node.start! === 2
    const { name, attributes } = node.openingElement
    const [first] = attributes
    const opening = `<${tagText(name)} ${first?.type === 'JSXAttribute' ? first.name.name : ''} x`
    return /^<\p{L}/u.test(opening) && !opensTypeParameters(opening, 0, closedTags)
  }
  if (node.type !== 'ArrowFunctionExpression') return false
  const isPlain = !node.async && !node.params.length && !node.typeParameters && !node.returnType
  return isPlain && isUnderEffect(block) && childrenOf(block).at(-1) === statement
}

function styleLayout(file: SourceFile, template: t.TemplateLiteral): StyleLayout {
  const chunks = template.quasis.map((quasi) => file.slice(quasi))
  const text = chunks.map((chunk, index) => (index ? markerOf(index - 1) : '') + chunk).join('')
  const positions = isScss(template) ? findScssPositions(text) : findPositions(text)
  return {
    language: isScss(template) ? 'scss' : 'css',
    holes: template.expressions.map((_, index) => positions.get(index) ?? 'value'),
  }
}

export function ignoreComments(file: SourceFile, { comments }: Parsed): Span[] {
  return comments.filter((comment) => file.slice(comment).includes('alef-ignore'))
}

function isCode(node: t.Node): boolean {
  const inner = node.type === 'JSXExpressionContainer' ? node.expression : node
  return inner.type !== 'JSXText' && inner.type !== 'JSXEmptyExpression'
}

/** The smallest statement or element that has all of a range in it. */
function enclosing(node: t.Node, { start, end }: Range): t.Node | undefined {
  const child = childrenOf(node).find((inner) => inner.start! <= start && end <= inner.end!)
  const isWhole = isJsx(node) || /(Program|Statement|(?<!Parameter)Declaration)$/.test(node.type)
  return (child && enclosing(child, { start, end })) ?? (isWhole ? node : undefined)
}

/**
 * An `alef-ignore` comment covers the nodes that begin on a line. Before a single node, it covers
 * that in any layout. Anywhere else, new lines could part it from what it is about.
 */
function pinnedBy(file: SourceFile, parsed: Parsed): Range[] {
  const { program } = parsed
  const ignores = ignoreComments(file, parsed)
  if (ignores.length === 0) return []
  const lineOf = ({ start }: Span) => file.position(start!).line
  const outermost: t.Node[] = []
  walk(program, (node) => {
    const parent = parentOf(node)
    if (parent && isCode(node) && (parent === program || lineOf(parent) < lineOf(node)))
      outermost.push(node)
  })
  outermost.sort((a, b) => a.start! - b.start!)

  return ignores.flatMap((comment) => {
    const first = outermost.find((node) => lineOf(node) >= lineOf(comment))
    if (!first) return []
    const last = outermost.findLast((node) => lineOf(node) === lineOf(first))!
    if (first === last && comment.end! <= first.start!) return []
    // Among children the comment is a child too, which only their parent can keep in its place.
    const isChild = isJsx(parentOf(first)) && comment.start! >= last.end!
    const owner = enclosing(program, { start: first.start!, end: (isChild ? comment : last).end! })
    return rangeOf(owner!)
  })
}

/** Throws `CompileError` for a file that does not parse. */
export function layoutOf(source: string, filename: string): Layout {
  const file = new SourceFile(source, filename)
  const parsed = parseOrExplain(file)
  const closedTags = closedTagsIn(file.text)
  const selfStarting = new Set<number>()
  walk(parsed.program, (node) => {
    if (node.type === 'ExpressionStatement' && startsItself(node, closedTags))
      selfStarting.add(node.start!)
  })
  const templates = parsed.program.body.flatMap((statement) => styleBlockOf(statement) ?? [])
  return {
    tsx: new TsxCopy(file, parsed),
    selfStarting,
    styles: new Map(templates.map((template) => [template.start!, styleLayout(file, template)])),
    pinned: pinnedBy(file, parsed),
  }
}
