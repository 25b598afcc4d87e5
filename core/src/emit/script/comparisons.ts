/** An object and its proxy are equal. */
import type * as t from '@babel/types'
import type { Code } from '../../print/code'
import { isPath, strip } from '../../syntax/expressions'
import { contains } from '../../syntax/tree'
import type { Emitter } from '../base/emitter'
import { copy, rewrite, type Visitors } from './rewrite'

/**
 * The name of a signal that many rows or instances are likely to compare with values of their own,
 * as in `row.id === selected`.
 */
function sharedSignal(emitter: Emitter, node: t.Node, other: t.Node): string | undefined {
  const binding = emitter.signalOf(strip(node))
  const { row, isReactive } = emitter.around
  if (!binding || !isReactive || !isPath(other)) return undefined
  const isShared = row
    ? !contains(row, binding.id)
    : binding.role === 'prop' || binding.role === 'context'
  return isShared && emitter.facts.canRead(other) ? binding.name : undefined
}

function strictlyEqual(emitter: Emitter, { left, right }: t.BinaryExpression): Code | undefined {
  for (const [signal, other] of [
    [right, left],
    [left, right],
  ]) {
    const name = sharedSignal(emitter, signal, other)
    if (name) return emitter.wrap('is', [rewrite(emitter, other), ', ', name])
  }
  if (!emitter.facts.mayBeData(left) || !emitter.facts.mayBeData(right)) return undefined
  return emitter.wrap('same', [rewrite(emitter, left), ', ', rewrite(emitter, right)])
}

const unwrapped = (emitter: Emitter, node: t.Node) => emitter.wrap('unwrap', rewrite(emitter, node))

export const comparisons: Visitors = {
  BinaryExpression(emitter, node) {
    const { operator, left, right } = node
    if (operator === '===' || operator === '!==') {
      const code = strictlyEqual(emitter, node)
      return code && operator === '!==' ? ['!', code] : code
    }
    const isLoose = operator === '==' || operator === '!='
    if (!isLoose || !emitter.facts.mayBeData(left) || !emitter.facts.mayBeData(right))
      return undefined
    return copy(emitter, node, (child) => unwrapped(emitter, child))
  },

  SwitchStatement(emitter, node) {
    const isData = (test: t.Node | null | undefined) => !!test && emitter.facts.mayBeData(test)
    if (!isData(node.discriminant) || !node.cases.some(({ test }) => isData(test))) return undefined
    const bare = (test: t.Node) =>
      emitter.wrap(
        'unwrap',
        test.type === 'SequenceExpression'
          ? ['(', rewrite(emitter, test), ')']
          : rewrite(emitter, test),
      )
    return copy(emitter, node, (child) => {
      if (child.type !== 'SwitchCase') return bare(child)
      return copy(emitter, child, (part) =>
        part === child.test && isData(part) ? bare(part) : undefined,
      )
    })
  },
}
