/** Puts the nodes of a view into its template, or adds the wiring that puts them into a copy. */
import {
  type BodyNode,
  type BuiltinNode,
  findAttribute,
  type HoleNode,
  type Placement,
  type SlotNode,
  type ViewNode,
} from '../../describe/description'
import { arrowOf, call, constant, returns } from '../../print/build'
import type { Code } from '../../print/code'
import { hintForNode } from '../base/hints'
import { emitComponentTag, emitWrapper } from '../views/props'
import { bodyOf, viewWith } from '../views/bodies'
import { emitRenderer, ownProps, read } from '../views/values'
import { emitBlock, emitOutside } from './blocks'
import type { BrowserEmitter } from './index'
import { emitSettings } from './settings'
import { Wiring } from './wiring'
import { containerOf, declareNodes, instantiate, TemplateNode, variableOf } from './template'

/** A call that returns the nodes. */
function emitInserted(emitter: BrowserEmitter, node: ViewNode): Code {
  if (node.kind === 'component') return emitComponentTag(emitter, node)
  if (node.kind === 'builtin') return emitWrapper(emitter, node)
  return call(arrowOf([], bodyOf(emitter, node as BodyNode)))
}

/** Code for what a `<slot>` shows now. */
function slotContent(emitter: BrowserEmitter, wiring: Wiring, node: SlotNode): Code {
  const name = findAttribute(node, 'name')?.value
  let fallback: string | undefined
  if (node.children.length > 0) {
    fallback = emitter.names.local('fallback')
    wiring.declare(constant(fallback, emitter.call('view', emitRenderer(emitter, node.children))))
  }
  return emitter.call('slot', ownProps(emitter), name ? read(emitter, name) : undefined, fallback)
}

/** `target` is the hole's anchor, or the element that it fills alone. */
function emitHole(
  emitter: BrowserEmitter,
  wiring: Wiring,
  node: HoleNode | SlotNode,
  setter: string,
  target: string,
): void {
  const content =
    node.kind === 'hole' ? read(emitter, node.expression) : slotContent(emitter, wiring, node)
  const write = (last?: string) => emitter.call(setter, target, content, last)
  if (node.kind === 'slot') wiring.bind(write, true)
  else wiring.set([node.expression], write, { createsNodes: !node.isText })
}

/** For a node that is not in the template. */
function emitPlaced(
  emitter: BrowserEmitter,
  wiring: Wiring,
  node: ViewNode,
  placement: Placement,
  parent: TemplateNode,
): void {
  const at = 'anchor' in placement ? placement.anchor : undefined
  const next = at === undefined ? undefined : parent.children[at]
  const hint = next && !next.element ? hintForNode(node) : undefined
  if (placement.kind === 'hole') {
    const target = next
      ? variableOf(emitter, next, `${hint ?? 'text'}-end`)
      : containerOf(emitter, parent)
    return emitHole(emitter, wiring, node as HoleNode | SlotNode, placement.setter, target)
  }
  wiring.keepOrder()
  if (placement.kind === 'outside') return emitOutside(emitter, wiring, node as BuiltinNode)
  const host = containerOf(emitter, parent)
  const anchor = next && variableOf(emitter, next, hint ? `${hint}-anchor` : 'anchor')
  if (placement.kind === 'block') return emitBlock(emitter, wiring, node, host, anchor ?? 'null')
  // These say where hydration finds the nodes, and a minifier takes them out of any other app.
  const insert = anchor
    ? [emitter.wrap('asAnchor', anchor), '.before']
    : [emitter.wrap('asHost', host), '.append']
  wiring.add(call(insert, emitInserted(emitter, node)))
}

function emitChildren(
  emitter: BrowserEmitter,
  wiring: Wiring,
  nodes: ViewNode[],
  parent: TemplateNode,
  isForeign: boolean,
): void {
  const { skeleton, placements } = emitter.views.arrangements.get(nodes)!
  for (const part of skeleton) parent.add(part)

  nodes.forEach((node, index) => {
    const placement = placements[index]
    if (placement.kind === 'text') return
    if (placement.kind === 'element' && node.kind === 'element') {
      const inTemplate = parent.children[placement.at]
      const isSvgOrMath = node.namespace === 'svg' || node.namespace === 'math'
      emitSettings(emitter, wiring, node, inTemplate)
      return emitChildren(emitter, wiring, node.children, inTemplate, isForeign || isSvgOrMath)
    }
    const write = (into: Wiring) => emitPlaced(emitter, into, node, placement, parent)
    const makesElements = placement.kind !== 'outside' && !(node.kind === 'hole' && node.isText)
    // What is created here at run time cannot see that it is in SVG or MathML, so it is told.
    if (isForeign && makesElements) wiring.nested('inside', variableOf(emitter, parent), write)
    else write(wiring)
  })
}

function emitNodes(emitter: BrowserEmitter, nodes: ViewNode[]): Code[] {
  const { placements } = emitter.views.arrangements.get(nodes)!
  if (nodes.length === 1 && placements[0].kind === 'inserted')
    return [returns(emitInserted(emitter, nodes[0]))]

  const root = TemplateNode.root()
  const wiring = new Wiring(emitter)
  emitChildren(emitter, wiring, nodes, root, false)
  const actions = wiring.finish()
  if (actions.length === 0) return [returns(instantiate(emitter, root))]
  const { top, statements } = declareNodes(emitter, root)
  const gap = statements.length > 1 ? [''] : []
  return [...statements, ...gap, ...actions, returns(top)]
}

/** Statements that make the nodes of a view and return them. */
export function emitView(emitter: BrowserEmitter, nodes: ViewNode[]): Code[] {
  return viewWith(emitter, nodes, () => emitNodes(emitter, nodes))
}
