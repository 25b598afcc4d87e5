/** Turns a view into a template and the statements that bring a copy of it to life. */
import type * as t from '@babel/types'
import { findAwait } from '../../syntax/expressions'
import { labelledAssignment, labelOf } from '../../syntax/labels'
import type { BodyNode, ElementNode, HoleNode, SlotNode, ViewNode } from '../../view/description'
import { findAttribute } from '../../view/tags'
import { emitStatements } from '../body/statements'
import { arrowOf, call, generator, returns } from '../build'
import type { Code } from '../code'
import type { Emitter } from '../emitter'
import { emitAttributes } from './attributes'
import { emitBlock, isBlock } from './blocks'
import { emitOutside, emitWrapper, isOutside } from './builtins'
import { emitComponentTag, slotContent } from './components'
import { read } from './holes'
import { Steps } from './steps'
import { containerOf, declareNodes, instantiate, Shape, variableOf } from './template'

type Kind =
  /** Part of the template. */
  | 'static'
  /** A text node of the template, before which other nodes may appear. */
  | 'content'
  /** Nodes that a call returns, to be inserted once. */
  | 'inserted'
  /** Nodes that come and go before an anchor. */
  | 'block'
  /** Nothing in this place. */
  | 'outside'

function kindOf(emitter: Emitter, node: ViewNode): Kind {
  if (isBlock(emitter, node)) return 'block'
  if (node.kind === 'element' || node.kind === 'text') return 'static'
  if (node.kind === 'hole') return node.isText ? 'static' : 'content'
  if (node.kind === 'slot') return 'content'
  return isOutside(node) ? 'outside' : 'inserted'
}

function emitBody(
  emitter: Emitter,
  { statements, children }: BodyNode,
  setUp: Code[] = [],
): Code[] {
  const isEffect = (node: t.Node) =>
    labelOf(node) === '$' && !emitter.analysis.declarations.has(labelledAssignment(node)!)
  const isGenerator = statements.some((node) => !isEffect(node) && findAwait(node))
  const code = emitter.inside({ isGenerator }, () => emitStatements(emitter, statements))
  code.push(...emitter.style.after(statements))
  const view = emitter.inside({ isGenerator: false }, () => emitView(emitter, children))
  const body = [...setUp, ...code, ...(code.length > 0 ? [''] : []), ...view]
  return isGenerator ? [returns(emitter.call('asyncComponent', generator(body)))] : body
}

/** A call that returns the nodes. */
function emitInserted(emitter: Emitter, node: ViewNode): Code {
  if (node.kind === 'component') return emitComponentTag(emitter, node)
  if (node.kind === 'builtin') return emitWrapper(emitter, node)
  return call(arrowOf([], emitBody(emitter, node as BodyNode)))
}

/** `shape` is the hole's text node, or the element that it fills alone. */
function emitHole(emitter: Emitter, steps: Steps, node: HoleNode | SlotNode, shape: Shape): void {
  const target = shape.tag
    ? containerOf(emitter, shape)
    : variableOf(emitter, shape.next, 'textEnd')
  const isText = node.kind === 'hole' && node.isText
  const helper = shape.tag ? 'setChild' : isText ? 'setText' : 'setContent'
  const content =
    node.kind === 'hole' ? read(emitter, node.expression) : slotContent(emitter, steps, node)
  const setter = (last?: string) => emitter.call(helper, target, content, last)
  if (node.kind === 'slot') steps.bind(setter, true)
  else steps.set([node.expression], setter, { createsNodes: !isText })
}

function emitElement(
  emitter: Emitter,
  steps: Steps,
  node: ElementNode,
  shape: Shape,
  isForeign: boolean,
): void {
  const isComputed = ({ kind }: ViewNode) => kind !== 'text'
  // One with a `src` runs that, and never its text.
  if (node.tag === 'script' && node.children.some(isComputed) && !findAttribute(node, 'src')) {
    steps.add(emitter.call('disarm', variableOf(emitter, shape)))
  }
  emitAttributes(emitter, steps, node, shape)
  emitter.style.emitValues(steps, node, () => variableOf(emitter, shape))
  emitChildren(
    emitter,
    steps,
    node.children,
    shape,
    isForeign || node.namespace === 'svg' || node.namespace === 'math',
  )
}

/**
 * Adds a shape for each node that has one, and finds the anchor of each other. A translator replaces
 * every node that has text, so only elements and empty text can be anchors, or the ends of a range.
 */
function layOut(nodes: ViewNode[], kinds: Kind[], parent: Shape): (Shape | undefined)[] {
  const isRoot = !parent.parent
  if (!isRoot && kinds.length === 1 && kinds[0] === 'content') return [parent]
  const shown = nodes.flatMap((node, index) => (kinds[index] === 'outside' ? [] : index))
  const isFixed = (index?: number) =>
    index !== undefined && kinds[index] === 'static' && nodes[index].kind === 'element'
  const isEdge = (index?: number) => isFixed(index) || kinds[index!] === 'inserted'
  if (isRoot && shown.length > 0 && !isEdge(shown[0])) parent.addText()

  const shapes: (Shape | undefined)[] = nodes.map(() => undefined)
  shown.forEach((index, position) => {
    const [node, kind, next] = [nodes[index], kinds[index], shown[position + 1]]
    if (kind === 'inserted') return
    if (kind === 'block') {
      if (next === undefined ? isRoot : !isFixed(next)) shapes[index] = parent.addText()
    } else if (node.kind === 'element') {
      shapes[index] = parent.addElement(node.tag, node.namespace)
    } else {
      shapes[index] = parent.addText(node.kind === 'text' ? node.text : '')
      // A hole is known by the node after it.
      if (node.kind === 'text' ? isRoot && next === undefined : !isFixed(next)) parent.addText()
    }
  })
  // Inserting at the root needs a fragment, which a template of two nodes or more is.
  const fewest = kinds.includes('inserted') ? 2 : 1
  while (isRoot && parent.children.length < fewest) parent.addText()

  for (let index = nodes.length - 2; index >= 0; index--) shapes[index] ??= shapes[index + 1]
  return shapes
}

function emitChildren(
  emitter: Emitter,
  steps: Steps,
  nodes: ViewNode[],
  parent: Shape,
  isForeign: boolean,
): void {
  const kinds = nodes.map((node) => kindOf(emitter, node))
  const shapes = layOut(nodes, kinds, parent)

  nodes.forEach((node, index) => {
    const kind = kinds[index]
    const shape = shapes[index]
    if (kind === 'static') {
      if (node.kind === 'element') emitElement(emitter, steps, node, shape!, isForeign)
      if (node.kind === 'hole') emitHole(emitter, steps, node, shape!)
      return
    }
    const write = (into: Steps) => {
      if (kind === 'content') return emitHole(emitter, into, node as HoleNode | SlotNode, shape!)
      into.keepOrder()
      if (isOutside(node) && kind === 'outside') return emitOutside(emitter, into, node)
      const host = containerOf(emitter, parent)
      const anchor = shape && variableOf(emitter, shape)
      if (kind === 'block') return emitBlock(emitter, into, node, host, anchor ?? 'null')
      into.add(call(anchor ? `${anchor}.before` : `${host}.append`, emitInserted(emitter, node)))
    }
    // What is created here at run time cannot see that it is in SVG or MathML, so it is told.
    if (isForeign && kind !== 'outside') steps.nested('inside', variableOf(emitter, parent), write)
    else write(steps)
  })
}

/** Statements that make the nodes of a view and return them. */
export function emitView(emitter: Emitter, nodes: ViewNode[]): Code[] {
  const [first] = nodes
  const setUp = emitter.style.setUp(nodes)
  if (nodes.length === 1 && first.kind === 'body') return emitBody(emitter, first, setUp)
  return [...setUp, ...emitNodes(emitter, nodes)]
}

function emitNodes(emitter: Emitter, nodes: ViewNode[]): Code[] {
  const [first] = nodes
  if (nodes.length === 1 && kindOf(emitter, first) === 'inserted')
    return [returns(emitInserted(emitter, first))]

  const root = Shape.root()
  const steps = new Steps(emitter)
  emitChildren(emitter, steps, nodes, root, false)
  const actions = steps.finish()
  if (actions.length === 0) return [returns(instantiate(emitter, root))]
  const { top, statements } = declareNodes(emitter, root)
  const gap = statements.length > 1 ? [''] : []
  return [...statements, ...gap, ...actions, returns(top)]
}

/** A function that renders a view. What it passes on is guarded, as it may be removed at any time. */
export function emitRenderer(emitter: Emitter, nodes: ViewNode[]): Code {
  return arrowOf(
    [],
    emitter.inside({ guarded: new Set() }, () => emitView(emitter, nodes)),
  )
}
