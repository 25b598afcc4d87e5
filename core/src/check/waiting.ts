/** `await` in code that is run again when what it reads changes, and so has to give its value at once. */
import type * as t from '@babel/types'
import type { Analysis } from '../analyze/analysis'
import { expressionsOf, forEachViewNode, type ViewNode, type Views } from '../describe/description'
import { findAwait, isFunctionValue } from '../syntax/expressions'
import { listedParts } from '../syntax/labels'
import { findOwn } from '../syntax/tree'

function refuseAwait({ file }: Analysis, node: t.Node | null | undefined): void {
  const found = node && findAwait(node)
  if (found) throw file.error('await-in-view', found)
}

function checkView(analysis: Analysis, node: ViewNode): void {
  for (const expression of expressionsOf(node)) refuseAwait(analysis, expression)
  if (node.kind === 'keyed') refuseAwait(analysis, node.key)
  if (node.kind !== 'body') return
  for (const statement of node.statements) {
    if (analysis.isEffect(statement)) continue
    const loop = findOwn(statement, (inner) => inner.type === 'ForOfStatement' && inner.await)
    if (loop) throw analysis.file.error('top-level-for-await', loop)
  }
}

export function checkWaiting(analysis: Analysis, views: Views): void {
  if (!analysis.file.text.includes('await')) return
  for (const { kind, pattern, init } of analysis.declarations.values()) {
    if (kind === 'prop' || kind === 'context') refuseAwait(analysis, init)
    if (kind === 'memo' || kind === 'reuse') refuseAwait(analysis, pattern)
  }
  for (const value of analysis.liveExports.keys()) refuseAwait(analysis, value)
  for (const statement of analysis.topLevel) {
    const [action, list] = listedParts(statement) ?? []
    if (action && (isFunctionValue(action) || action.type === 'Identifier'))
      refuseAwait(analysis, list)
  }
  // The expressions of a JSX value are evaluated where it is written, as any others there are.
  for (const nodes of views.components.values())
    forEachViewNode(nodes, (node) => checkView(analysis, node))
}
