import type { BodyNode, ViewNode } from '../../describe/description'
import type { Code } from '../../print/code'
import { emitBody } from '../script/bodies'
import type { ViewEmitter } from './styles'

export function bodyOf(emitter: ViewEmitter, node: BodyNode, before: Code[] = []): Code[] {
  return emitBody(emitter, node, before, () => emitter.backEnd.styles.after(node.statements))
}

/** The statements of a view: what its styles need, and then its body, or else what `writeNodes` gives. */
export function viewWith(
  emitter: ViewEmitter,
  nodes: ViewNode[],
  writeNodes: () => Code[],
): Code[] {
  const [first] = nodes
  const setUp = emitter.backEnd.styles.setUp(nodes)
  if (nodes.length === 1 && first.kind === 'body') return bodyOf(emitter, first, setUp)
  return [...setUp, ...emitter.names.inFunction(writeNodes)]
}
