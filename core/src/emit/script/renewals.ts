/** Reads that start a write to the same place, and so are current even in a cleanup. */
import type * as t from '@babel/types'
import { Accesses } from '../../analyze/accesses'
import type { Analysis } from '../../analyze/analysis'
import { isCallee, isFunctionValue, isSamePlace, isWriteTarget } from '../../syntax/expressions'
import { listedParts } from '../../syntax/labels'
import { parentOf } from '../../syntax/tree'
import { feedsItself, placeOfOwnSpread } from '../../syntax/updates'
import type { Emitter } from '../base/emitter'

const assignedLater = new WeakMap<Analysis, Set<t.Node>>()

/**
 * What an effect with a list reads, and then assigns after an `await` or in a timer: the `socket` in
 * `if (!socket) socket = await open()`. Without a list, that write starts a new run, which sees it.
 */
function findAssignedLater(analysis: Analysis): Set<t.Node> {
  const accesses = new Accesses(analysis)
  const reads = [...analysis.topLevel].flatMap((statement) => {
    const [action] = listedParts(statement) ?? []
    if (!action) return []
    const all = accesses.of(
      isFunctionValue(action) ? action.body : (analysis.facts.functionOf(action)?.body ?? action),
    )
    const late = all.filter(({ kind, timing }) => kind === 'assign' && timing !== 'now')
    return all
      .filter(
        ({ kind, place }) =>
          kind === 'read' && late.some((write) => isSamePlace(write.place, place)),
      )
      .map(({ place }) => place)
  })
  return new Set(reads)
}

export function isRenewed({ analysis, scopes }: Emitter, read: t.Node): boolean {
  const parent = parentOf(read)
  if (!parent || isCallee(read) || isWriteTarget(read)) return false
  if (parent.type === 'SpreadElement' && placeOfOwnSpread(parent)) return false
  const usesOf = (id: t.Node) =>
    scopes.bindingsIn(id).flatMap((binding) => (binding.isTopLevel ? [] : binding.references))
  if (!assignedLater.has(analysis)) assignedLater.set(analysis, findAssignedLater(analysis))
  const isReplaced = feedsItself(read, usesOf) || assignedLater.get(analysis)!.has(read)
  return isReplaced && analysis.reach.mayBeTracked(read)
}
