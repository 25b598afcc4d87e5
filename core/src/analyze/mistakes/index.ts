/** Finds valid TSX that would not do what its author meant. When in doubt, each check says nothing. */
import { forEachViewNode, type ViewNode } from '../../view/description'
import type { Analysis } from '../analysis'
import { checkAccessibility } from './accessibility'
import { checkBuilding } from './building'
import { checkChildren } from './children'
import { checkComponents } from './components'
import { checkConstants } from './constants'
import { checkEffects } from './effects'
import { checkElement } from './elements'
import { checkContexts, checkForeignNames } from './foreign'
import { checkHandlers } from './handlers'
import { checkHooks } from './hooks'
import { checkKeys, checkListCallbacks } from './lists'
import { checkOrder } from './order'
import { checkProposals } from './proposals'
import { checkDisguisedProps } from './props'
import { checkAccessors, checkAssignedFunctions, checkLocalState } from './state'
import { checkIdleStatements } from './statements'
import { Survey } from './survey'
import { checkViewWrites } from './view-writes'

export function findMistakes(analysis: Analysis, views: ViewNode[]): void {
  const survey = new Survey(analysis)
  forEachViewNode(views, (node) => {
    checkViewWrites(survey, node)
    if ('attributes' in node) checkHandlers(analysis, node)
    if (node.kind !== 'element') return
    checkElement(analysis, node)
    checkAccessibility(analysis.file, node)
  })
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
}
