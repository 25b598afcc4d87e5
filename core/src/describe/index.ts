import type { Analysis } from '../analyze/analysis'
import { arrange } from './arrangement'
import { childListsOf, type ViewNode, type Views } from './description'
import { describeExpression, type Enclosing } from './expressions'
import { settingsOf } from './settings'
import { describeFlow } from './statements'

/** Describes every view of a file. It changes nothing in the analysis. */
export function describe(analysis: Analysis): Views {
  const views: Views = { components: new Map(), jsxValues: new Map(), arrangements: new Map() }
  const start: Enclosing = { analysis, namespace: 'inherit', isValue: false, keyed: new Set() }
  for (const info of [analysis.component, ...analysis.inlineComponents.values()]) {
    if (info) views.components.set(info, describeFlow(start, info.flow))
  }
  for (const node of analysis.jsxValues) {
    const enclosing = { ...start, isValue: true, keyed: new Set([node]) }
    views.jsxValues.set(node, describeExpression(enclosing, node))
  }

  // Last, because a component takes `slot` off its children only once they are described.
  function finish(nodes: ViewNode[], parent?: ViewNode): void {
    views.arrangements.set(nodes, arrange(nodes, parent?.kind !== 'element'))
    for (const node of nodes) {
      if (node.kind === 'element') node.settings = settingsOf(analysis, node, parent)
      for (const children of childListsOf(node)) finish(children, node)
    }
  }
  for (const nodes of [...views.components.values(), ...views.jsxValues.values()]) finish(nodes)
  return views
}
