/** Reads that start a write to the same place, and so are current even in a cleanup. */
import type * as t from '@babel/types'
import { isCallee, isWriteTarget } from '../../syntax/expressions'
import { listedParts } from '../../syntax/labels'
import { parentOf } from '../../syntax/tree'
import { feedsItself, isAssignedLater, placeOfOwnSpread } from '../../syntax/updates'
import type { Emitter } from '../emitter'

export function isRenewed({ analysis, scopes }: Emitter, read: t.Node): boolean {
  const parent = parentOf(read)
  if (!parent || isCallee(read) || isWriteTarget(read)) return false
  if (parent.type === 'SpreadElement' && placeOfOwnSpread(parent)) return false
  const usesOf = (id: t.Node) =>
    scopes.bindingsIn(id).flatMap((binding) => (binding.isTopLevel ? [] : binding.references))
  // Without a list, the later write starts a new run, which sees it.
  const isReplaced =
    feedsItself(read, usesOf) || (isAssignedLater(read) && [...analysis.topLevel].some(listedParts))
  return isReplaced && analysis.reach.mayBeTracked(read)
}
