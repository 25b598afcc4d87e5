/** The parts of a view whose nodes come and go. */
import { tagText } from '../../syntax/tags'
import type { ConditionNode, ViewNode } from '../../view/description'
import { conditional, constant, thunk } from '../build'
import type { Code } from '../code'
import type { Emitter } from '../emitter'
import { asOperand } from '../script'
import { emitBoundary, isBoundary } from './builtins'
import { emitDynamicTag, isDynamicTag } from './components'
import { canChange, read } from './holes'
import { emitRenderer } from './index'
import { emitList } from './lists'
import type { Steps } from './steps'

function changingKey(emitter: Emitter, node: ViewNode) {
  const key = 'attributes' in node && !emitter.keysTaken.has(node) ? node.key : undefined
  return key && canChange(emitter, key) ? key : undefined
}

export function isBlock(emitter: Emitter, node: ViewNode): boolean {
  if (node.kind === 'condition' || node.kind === 'list' || changingKey(emitter, node)) return true
  return node.kind === 'component' ? isDynamicTag(emitter, node) : isBoundary(node)
}

/** `showList` for a branch that starts with `<List>`. */
export function nameForRenderer(emitter: Emitter, nodes: ViewNode[]): string {
  let [node] = nodes
  while (node?.kind === 'body') [node] = node.children
  const tag = node && 'attributes' in node ? tagText(node.source.openingElement.name) : 'branch'
  return emitter.names.unique(`show-${tag}`)
}

function emitCondition(emitter: Emitter, steps: Steps, node: ConditionNode): Code {
  const renderer = (children: ViewNode[]) => {
    if (children.length === 0) return 'null'
    const name = nameForRenderer(emitter, children)
    steps.declare(constant(name, emitRenderer(emitter, children)))
    return name
  }
  const branches = node.branches.map(({ test, children }) => ({
    test: asOperand(test, read(emitter, test), node.operator),
    show: renderer(children),
  }))
  if (node.operator) return [branches[0].test, ' && ', branches[0].show]
  return branches.reduceRight<Code>(
    (otherwise, { test, show }) => conditional(test, show, otherwise),
    renderer(node.otherwise),
  )
}

export function emitBlock(
  emitter: Emitter,
  steps: Steps,
  node: ViewNode,
  host: string,
  anchor: string,
): void {
  const key = changingKey(emitter, node)
  if (key) {
    emitter.keysTaken.add(node)
    steps.add(
      emitter.call('keyed', host, anchor, thunk(read(emitter, key)), emitRenderer(emitter, [node])),
    )
  } else if (node.kind === 'condition') {
    steps.add(
      emitter.call('when', host, anchor, thunk(emitCondition(emitter, steps, node))),
      node.source,
    )
  } else if (node.kind === 'list') {
    steps.add(emitList(emitter, node, host, anchor), node.source)
  } else if (node.kind === 'component') {
    steps.add(emitDynamicTag(emitter, node, host, anchor), node.source)
  } else if (isBoundary(node)) {
    steps.add(emitBoundary(emitter, node, host, anchor), node.source)
  }
}
