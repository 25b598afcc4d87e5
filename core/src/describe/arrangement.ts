/**
 * Decides which nodes are always there, and before which of them each other one is shown. A translator
 * replaces every node that has text, so only elements and empty texts can be anchors, or end a view.
 */
import type { Arrangement, Placement, ViewNode } from './description'

function kindOf(node: ViewNode): Placement['kind'] {
  switch (node.kind) {
    case 'element':
    case 'text':
      return node.kind
    case 'hole':
    case 'slot':
      return 'hole'
    case 'body':
      return 'inserted'
    case 'component':
      return node.isDynamic ? 'block' : 'inserted'
    case 'builtin':
      if (node.tag === 'portal' || node.tag === 'window') return 'outside'
      return node.tag === 'await' || node.tag === 'error' ? 'block' : 'inserted'
    default:
      return 'block'
  }
}

const isText = (node: ViewNode) => node.kind === 'hole' && node.isText

/** `isTop` is for the nodes of a whole view, which have no element around them. */
export function arrange(nodes: ViewNode[], isTop: boolean): Arrangement {
  const kinds = nodes.map(kindOf)
  if (!isTop && nodes.length === 1 && kinds[0] === 'hole' && !isText(nodes[0])) {
    return { skeleton: [], placements: [{ kind: 'hole', setter: 'setChild' }] }
  }

  const skeleton: Arrangement['skeleton'] = []
  const shown = kinds.filter((kind) => kind !== 'outside')
  if (isTop && shown.length > 0 && shown[0] !== 'element' && shown[0] !== 'inserted')
    skeleton.push('')

  let position = 0
  const placements = nodes.map((node, index): Placement => {
    const kind = kinds[index]
    if (kind === 'outside') return { kind }
    const next = shown.at(++position)
    const at = skeleton.length
    if (node.kind === 'element') {
      skeleton.push(node)
      return { kind: node.kind, at }
    }
    if (node.kind === 'text') {
      skeleton.push(node.text)
      if (isTop && !next) skeleton.push('')
      return { kind: node.kind, at }
    }
    if (kind === 'hole') {
      // A hole has a text of its own, and is known by the node after that.
      skeleton.push('')
      if (next !== 'element') skeleton.push('')
      return { kind, setter: isText(node) ? 'setText' : 'setContent', anchor: at + 1 }
    }
    if (kind === 'block' && (next ? next !== 'element' : isTop)) skeleton.push('')
    return { kind: kind as 'block' | 'inserted', anchor: at }
  })

  for (const placement of placements) {
    if ('anchor' in placement && placement.anchor === skeleton.length) placement.anchor = undefined
  }
  // Inserting at the top needs a fragment, which a skeleton of two nodes or more is.
  const fewest = kinds.includes('inserted') ? 2 : 1
  while (isTop && skeleton.length < fewest) skeleton.push('')
  return { skeleton, placements }
}
