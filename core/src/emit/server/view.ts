/** A view as an expression that gives its HTML, with the markers that hydration needs. */
import { escapeText } from 'alef/internal/names'
import {
  type BuiltinNode,
  type ConditionNode,
  findAttribute,
  type HoleNode,
  type ListNode,
  type SlotNode,
  type ViewNode,
} from '../../describe/description'
import { arrowOf, call, returns } from '../../print/build'
import { type Code, Origin } from '../../print/code'
import { liveParameters } from '../script/parameters'
import { asOperand, moved } from '../script/rewrite'
import { bodyOf, viewWith } from '../views/bodies'
import {
  dynamicArguments,
  emitBoundary,
  emitComponentTag,
  emitWrapper,
  readTag,
} from '../views/props'
import { emitRenderer, ownProps, read } from '../views/values'
import { writeElement } from './elements'
import { Html } from './html'
import type { ServerEmitter } from './index'

/** A view as an expression, in a function of its own if it has statements. */
function expressionOf(emitter: ServerEmitter, nodes: ViewNode[]): Code {
  const statements = emitter.inside({ guarded: new Set() }, () => emitView(emitter, nodes))
  const [only] = statements
  const isLone = statements.length === 1 && typeof only === 'object' && 'argument' in only
  return isLone ? (only.argument as Code) : call(arrowOf([], statements))
}

/** Outside any element, the branch is a part that a React parent may take as a child. */
function emitCondition(emitter: ServerEmitter, node: ConditionNode, isTop: boolean): Code {
  const testOf = ({ test }: ConditionNode['branches'][0]) => read(emitter, test)
  const [first] = node.branches
  if (node.operator)
    return emitter.call('when', testOf(first), emitRenderer(emitter, first.children))

  const show = (children: ViewNode[]) =>
    isTop && children.length > 0
      ? emitter.call('part', emitRenderer(emitter, children))
      : expressionOf(emitter, children)
  const branches = node.branches.map((branch) => [
    asOperand(branch.test, testOf(branch)),
    ' ? ',
    show(branch.children),
    ' : ',
  ])
  return ['(', branches, show(node.otherwise), ')']
}

function emitList(emitter: ServerEmitter, node: ListNode): Code {
  const { items, optional, callback, children } = node
  const code = read(emitter, items)
  const parameters = callback.params.slice(0, 2)
  const bindings = parameters.flatMap((each) => emitter.scopes.bindingsIn(each))
  const isPlain = bindings.every((binding) => emitter.isPlain(binding))

  const writeRow = () => {
    if (isPlain) {
      // The printer takes a lone parameter for a name, and gives it no brackets.
      const isLonePattern = parameters.length === 1 && parameters[0].type !== 'Identifier'
      const written = parameters.map((each) => moved(emitter, each))
      return arrowOf(isLonePattern ? [['(', written, ')']] : written, emitView(emitter, children))
    }
    const { names, statements } = liveParameters(emitter, parameters, 'item')
    return arrowOf(names, [...statements, ...emitView(emitter, children)])
  }
  return emitter.call(
    isPlain ? 'list' : 'liveList',
    optional ? [asOperand(items, code, '||'), ' || []'] : code,
    emitter.inside({ row: callback }, () => emitter.names.inFunction(writeRow)),
  )
}

function emitBuiltin(emitter: ServerEmitter, node: BuiltinNode): Code {
  if (node.tag === 'await' || node.tag === 'error') return emitBoundary(emitter, node)
  if (node.tag === 'context') return emitWrapper(emitter, node)
  const children = expressionOf(emitter, node.children)
  return node.member === 'head' ? emitter.call('head', children) : children
}

/** For a node that is neither in the template nor a hole. */
function emitPlaced(emitter: ServerEmitter, node: ViewNode, isTop: boolean): Code {
  switch (node.kind) {
    case 'keyed':
      return emitter.call('part', emitRenderer(emitter, node.children))
    case 'condition':
      return emitCondition(emitter, node, isTop)
    case 'list':
      return emitList(emitter, node)
    case 'component':
      return node.isDynamic
        ? emitter.call('dynamic', readTag(emitter, node), ...dynamicArguments(emitter, node))
        : emitComponentTag(emitter, node)
    case 'body':
      return call(arrowOf([], bodyOf(emitter, node)))
    default:
      return emitBuiltin(emitter, node as BuiltinNode)
  }
}

function valueOfHole(emitter: ServerEmitter, node: HoleNode | SlotNode): Code {
  if (node.kind === 'hole') return read(emitter, node.expression)
  const name = findAttribute(node, 'name')?.value
  const fallback =
    node.children.length > 0
      ? emitter.call('view', emitRenderer(emitter, node.children))
      : undefined
  return emitter.call('slot', ownProps(emitter), name ? read(emitter, name) : undefined, fallback)
}

export function writeNodes(
  emitter: ServerEmitter,
  html: Html,
  nodes: ViewNode[],
  isTop: boolean,
): void {
  const { skeleton, placements } = emitter.views.arrangements.get(nodes)!
  const lastElement = skeleton.findLastIndex((part) => typeof part !== 'string')
  /** The nodes that share one pair of markers. */
  let group: { anchor: number; html: Html } | undefined
  const endGroup = () => {
    if (group) html.add(emitter.call('region', `${group.anchor}`, group.html.finish()))
    group = undefined
  }

  nodes.forEach((node, index) => {
    const placement = placements[index]
    const at = 'anchor' in placement ? placement.anchor : undefined
    const anchor = at !== undefined && at <= lastElement ? at : undefined
    const placed = () => {
      const code = emitPlaced(emitter, node, isTop)
      return 'source' in node ? [new Origin(node.source.start!), code] : code
    }
    if (placement.kind === 'outside') {
      // Handlers and portals are the browser's.
      if ((node as BuiltinNode).member === 'head') (group?.html ?? html).add(placed())
      return
    }
    if (group?.anchor !== anchor) endGroup()
    if (node.kind === 'text') return html.write(escapeText(node.text))
    if (node.kind === 'element') return writeElement(emitter, html, node)
    if (node.kind === 'hole' || node.kind === 'slot') {
      const value = valueOfHole(emitter, node)
      if (node.kind === 'hole' && node.isText) return html.insert(emitter.call('text', value))
      const [helper, ...before] = anchor === undefined ? ['content'] : ['hole', `${anchor}`]
      return html.insert(emitter.call(helper, ...before, value))
    }
    if (anchor !== undefined) group ??= { anchor, html: new Html() }
    ;(group?.html ?? html).add(placed())
  })
  endGroup()
}

/** Statements that return the HTML of a view. */
export function emitView(emitter: ServerEmitter, nodes: ViewNode[]): Code[] {
  return viewWith(emitter, nodes, () => {
    const html = new Html()
    writeNodes(emitter, html, nodes, true)
    return [returns(html.finish())]
  })
}
