/** Views that change what they show. Filling a cache, or taking an id from a counter, is fine. */
import { reordersArray } from 'alef/internal/names'
import type { Access } from '../analyze/accesses'
import { expressionsOf, type ViewNode } from '../describe/description'
import { strip } from '../syntax/expressions'
import { copyingForm, reorderCopy } from './script-fixes'
import { assignedBy, type Survey } from './survey'

function fixFor(access: Access, all: Access[]): string | undefined {
  const { binding, kind, method, helper, depth } = access
  const others = all.filter((other) => other.binding === binding && other !== access)
  if (reordersArray(method ?? '')) {
    return `Use \`${copyingForm(method)}\`.`
  }
  const undoing = method === 'add' ? 'delete' : method === 'push' && 'pop'
  if (undoing && others.some((other) => other.method === undoing && other.helper === helper)) {
    return `Make \`${binding.name}\` a parameter of the function, with a new one as its default, and pass it on.`
  }
  const isReset = others.some((other) => other.kind === 'assign' && other.depth === depth)
  const step = assignedBy(access)
  const isCounter = !step || step.type === 'NumericLiteral'
  const isSum =
    kind === 'update' &&
    !isReset &&
    (!isCounter || (!helper && others.some((other) => other.kind === 'read')))
  const isTaken = /^(pop|shift|splice)$/.test(method ?? '')
  if (!isSum && !isTaken) return undefined
  return 'Compute the values beforehand in a `const`, with a function that has a variable of its own.'
}

export function checkViewWrites(survey: Survey, node: ViewNode): void {
  const { file, undecided } = survey.analysis
  for (const expression of expressionsOf(node)) {
    if (undecided.has(expression) || strip(expression).type.endsWith('FunctionExpression')) continue
    const accesses = survey.accesses.of(expression)
    if (accesses.every(({ kind }) => kind === 'read')) continue
    const all = accesses.filter(
      ({ timing, binding }) => timing === 'now' && (binding.isTopLevel || binding.isSignal),
    )
    for (const access of all) {
      const fix = access.kind !== 'read' && fixFor(access, all)
      if (!fix) continue
      const change = reordersArray(access.method ?? '') ? reorderCopy(access) : undefined
      file.warn('view-writes', access.name, { name: file.slice(access.place), fix }, change)
      break
    }
  }
}
