import type * as t from '@babel/types'
import type { Code } from '../../print/code'
import { isInList, withoutExport } from '../../syntax/tree'
import type { Emitter } from '../base/emitter'
import { checkedStatement } from '../development/checks'
import { copyFunction, specialFunction } from './functions'
import { copy, rewrite, type Visitors } from './rewrite'

function isSpecialDeclaration({ analysis }: Emitter, node: t.Node): boolean {
  const { inlineComponents, reuseFunctions } = analysis
  return (
    node.type === 'FunctionDeclaration' && (inlineComponents.has(node) || reuseFunctions.has(node))
  )
}

/** A component or reuse function that is declared as a function. As a constant, it has to go first. */
export function needsHoisting(emitter: Emitter, node: t.Node): boolean {
  return isSpecialDeclaration(emitter, withoutExport(node))
}

export const statements: Visitors = {
  FunctionDeclaration(emitter, node) {
    const special = specialFunction(emitter, node)
    if (special) return ['const ', node.id!.name, ' = ', special, ';']
    const code = copyFunction(emitter, node)
    return emitter.analysis.cleanups.has(node) ? ['return ', code, ';'] : code
  },

  BlockStatement(emitter, node) {
    const hoisted = node.body.filter((statement) => needsHoisting(emitter, statement))
    if (hoisted.length === 0) return undefined
    const first = hoisted.map((statement): Code => [' ', rewrite(emitter, statement)])
    const skip = (child: t.Node) => (needsHoisting(emitter, child) ? '' : undefined)
    return ['{', first, copy(emitter, node, skip, node.start! + 1)]
  },

  ExpressionStatement(emitter, node) {
    if (emitter.analysis.cleanups.has(node)) return ['return ', copy(emitter, node)]
    return copy(emitter, node, (child) => checkedStatement(emitter, node, rewrite(emitter, child)))
  },

  /** Every other statement gets the semicolon that it needs. */
  EmptyStatement: (_, node) => (isInList(node) ? '' : undefined),

  /** An effect is a function, so leaving it is returning. */
  BreakStatement: (_, node) => (node.label?.name === '$' ? 'return;' : undefined),
}
