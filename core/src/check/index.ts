/**
 * Refuses what the language does not allow, and warns of valid TSX that would not do what its author
 * meant. When in doubt, a check says nothing. A file gets one error, so the more telling come first.
 */
import type { Analysis } from '../analyze/analysis'
import { forEachViewNode, type ViewNode, type Views } from '../describe/description'
import { checkAccessibility } from './accessibility'
import { checkAttributes, checkListenersAndRefs } from './attributes'
import { checkBuilding } from './building'
import { checkChildren } from './children'
import { checkComponents } from './components'
import { checkConstants } from './constants'
import { checkEffects } from './effects'
import { checkElement } from './elements'
import { checkExports } from './exports'
import { checkContexts, checkForeignNames } from './foreign'
import { checkHandlers } from './handlers'
import { checkHooks } from './hooks'
import { checkKeys, checkListCallbacks, checkMissingKeys } from './lists'
import { checkOrder } from './order'
import { checkProposals } from './proposals'
import { checkDisguisedProps } from './props'
import { checkGivenTypes, checkNames, checkStatements, checkWrites } from './rules'
import { checkAccessors, checkAssignedFunctions, checkLocalState } from './state'
import { checkIdleStatements } from './statements'
import { type Doubts, Survey } from './survey'
import { checkViewWrites } from './view-writes'
import { checkWaiting } from './waiting'

export function check(analysis: Analysis, views: Views): Doubts {
  const survey = new Survey(analysis)
  const nodes: ViewNode[] = []
  for (const view of [...views.components.values(), ...views.jsxValues.values()])
    forEachViewNode(view, (node) => nodes.push(node))
  const tags = nodes.filter((node) => 'attributes' in node)

  checkNames(analysis)
  for (const tag of tags) checkAttributes(analysis, tag)
  checkGivenTypes(analysis)
  checkWrites(analysis)
  for (const node of nodes) checkViewWrites(survey, node)
  for (const tag of tags) {
    checkHandlers(analysis, tag)
    if (tag.kind !== 'element') continue
    checkElement(analysis, tag)
    checkAccessibility(analysis.file, tag)
  }
  checkForeignNames(analysis)
  checkHooks(analysis)
  checkContexts(analysis)
  checkChildren(analysis)
  checkListCallbacks(analysis)
  checkKeys(analysis)
  checkIdleStatements(analysis)
  checkOrder(analysis)
  checkAccessors(analysis)
  checkLocalState(analysis)
  checkAssignedFunctions(analysis)
  checkDisguisedProps(analysis)
  checkComponents(analysis)
  checkBuilding(survey)
  checkConstants(survey)
  checkEffects(survey)
  checkProposals(analysis)
  checkStatements(analysis)
  checkExports(analysis)
  checkMissingKeys(analysis)
  checkWaiting(analysis, views)
  for (const tag of tags) checkListenersAndRefs(analysis, tag)
  return survey.doubts
}
