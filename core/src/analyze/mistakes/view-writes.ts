/** Views that change what they show. Filling a cache, or taking an id from a counter, is fine. */
import type * as t from '@babel/types'
import { strip } from '../../syntax/expressions'
import type { ViewNode } from '../../view/description'
import type { Access } from '../accesses'
import { assignedBy, type Survey } from './survey'

/** The expressions that a node evaluates, apart from those of its children. */
function expressionsOf(node: ViewNode): t.Node[] {
  if (node.kind === 'hole') return [node.expression]
  if (node.kind === 'list') return [node.items]
  if (node.kind === 'condition') return node.branches.map(({ test }) => test)
  if (!('attributes' in node)) return []
  return node.attributes.flatMap(({ value }) => (typeof value === 'object' ? value : []))
}

function fixFor(access: Access, all: Access[]): string | undefined {
  const { binding, kind, method, helper, depth } = access
  const others = all.filter((other) => other.binding === binding && other !== access)
  if (method === 'sort' || method === 'reverse') {
    return `Use \`${method === 'sort' ? 'toSorted' : 'toReversed'}\`.`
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
    const all = survey.accesses
      .of(expression)
      .filter(({ timing, binding }) => timing === 'now' && (binding.isTopLevel || binding.isSignal))
    for (const access of all) {
      const fix = access.kind !== 'read' && fixFor(access, all)
      if (!fix) continue
      file.warn('view-writes', access.name, { name: file.slice(access.place), fix })
      break
    }
  }
}
