/** The parts of a view whose nodes come and go, or are shown elsewhere. */
import {
  type BuiltinNode,
  type ConditionNode,
  findAttribute,
  type ViewNode,
} from '../../describe/description'
import { arrowOf, conditional, constant, thunk } from '../../print/build'
import type { Code } from '../../print/code'
import { hintsForRenderer } from '../base/hints'
import { asOperand } from '../script/rewrite'
import { dynamicArguments, emitBoundary, readTag } from '../views/props'
import { listArguments } from '../views/rows'
import { emitRenderer, read } from '../views/values'
import { emitListener } from './events'
import type { BrowserEmitter } from './index'
import type { Wiring } from './wiring'
import { emitView } from './view'

function emitCondition(emitter: BrowserEmitter, wiring: Wiring, node: ConditionNode): Code {
  const renderer = (children: ViewNode[]) => {
    if (children.length === 0) return 'null'
    const name = emitter.names.local(...hintsForRenderer(children))
    wiring.declare(constant(name, emitRenderer(emitter, children)))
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
  emitter: BrowserEmitter,
  wiring: Wiring,
  node: ViewNode,
  host: string,
  anchor: string,
): void {
  switch (node.kind) {
    case 'keyed': {
      const key = thunk(read(emitter, node.key))
      return wiring.add(
        emitter.call('keyed', host, anchor, key, emitRenderer(emitter, node.children)),
      )
    }
    case 'condition': {
      const choice = thunk(emitCondition(emitter, wiring, node))
      wiring.add(emitter.call('when', host, anchor, choice), node.source)
      return wiring.addGap()
    }
    case 'list':
      return wiring.add(
        emitter.call('list', host, anchor, ...listArguments(emitter, node)),
        node.source,
      )
    case 'component':
      return wiring.add(
        emitter.call(
          'dynamic',
          host,
          anchor,
          thunk(readTag(emitter, node)),
          ...dynamicArguments(emitter, node),
        ),
        node.source,
      )
    case 'builtin':
      return wiring.add(emitBoundary(emitter, node, host, anchor), node.source)
  }
}

/** `<portal>` and `<window.…>`. */
export function emitOutside(emitter: BrowserEmitter, wiring: Wiring, node: BuiltinNode): void {
  if (node.tag === 'portal') {
    const target = findAttribute(node, 'target')?.value
    const readTarget = thunk(target ? read(emitter, target) : 'undefined')
    const children = arrowOf([], emitView(emitter, node.children))
    return wiring.add(emitter.call('portal', readTarget, children), node.source)
  }
  if (node.member === 'head') {
    const children = arrowOf([], emitView(emitter, node.children))
    return wiring.add(emitter.call('head', children), node.source)
  }
  const global = node.member === 'self' ? 'window' : 'document'
  const target = emitter.scopes.declaredNames.has(global) ? `globalThis.${global}` : global
  for (const attribute of node.attributes) {
    if (attribute.kind === 'named') emitListener(emitter, wiring, 'onGlobal', target, attribute)
  }
}
