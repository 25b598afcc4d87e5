import type * as t from '@babel/types'
import { array, block, constant, thunk } from '../../print/build'
import type { Code } from '../../print/code'
import { findAwait, isFunctionValue, strip } from '../../syntax/expressions'
import { listedParts } from '../../syntax/labels'
import { childrenOf, isFunction } from '../../syntax/tree'
import type { Emitter } from '../base/emitter'
import { checkedEffect, checkedValue } from '../development/checks'
import { moved, reactiveValue, value } from './rewrite'

/** The signal of what an effect has to show, if its value may turn out to be JSX. */
export function shownName(emitter: Emitter, expression: t.Node): string | undefined {
  const number = emitter.analysis.undecided.get(expression)
  return number ? emitter.names.shared(`shown${number}`) : undefined
}

function mayReturnCleanup(emitter: Emitter, node: t.Node): boolean {
  if (emitter.analysis.cleanups.has(node)) return true
  if (node.type === 'ReturnStatement') return !!node.argument
  return !isFunction(node) && childrenOf(node).some((child) => mayReturnCleanup(emitter, child))
}

/** Only an effect that may have a cleanup has to remember what it reads. */
function helperFor(emitter: Emitter, body: t.Node): string {
  const hasCleanup = /Statement$/.test(body.type)
    ? mayReturnCleanup(emitter, body)
    : !emitter.facts.isPrimitive(body)
  return hasCleanup ? 'effect' : 'simpleEffect'
}

function listedEffect(emitter: Emitter, action: t.Node, list: t.Expression): Code {
  // A list that is held in a variable is followed as one item, with all that is in it.
  const items = (list.type === 'ArrayExpression' ? list.elements : [list]).flatMap((item) => {
    if (!item) return []
    const code = reactiveValue(emitter, item)
    return thunk(item.type === 'SpreadElement' ? ['[', code, ']'] : code)
  })
  const named = value(emitter, action)
  const run = emitter.signalOf(action)
    ? ['(container) => ', named, ' && ', named, '(container)']
    : named
  return emitter.call('listedEffect', run, array(items))
}

function effectCall(emitter: Emitter, statement: t.LabeledStatement): Code {
  const { body } = statement
  const isAsync = !!findAwait(body)
  const head = isAsync ? 'async () => ' : '() => '
  if (body.type !== 'ExpressionStatement') {
    const code = moved(emitter, body)
    const action = [head, body.type === 'BlockStatement' ? code : block([code])]
    return emitter.wrap(helperFor(emitter, body), action)
  }

  const [action, list] = listedParts(statement) ?? []
  if (action && (isFunctionValue(action) || action.type === 'Identifier'))
    return listedEffect(emitter, action, list!)

  const node = strip(body.expression)
  if (isFunctionValue(node))
    return emitter.wrap(helperFor(emitter, node.body), moved(emitter, node))
  if (emitter.facts.isFunction(node)) return emitter.wrap('effect', moved(emitter, node))
  if (emitter.scopes.bindingOf(node)?.kind === 'import')
    return emitter.wrap('namedEffect', checkedValue(emitter, node, moved(emitter, node)))

  const code = emitter.inside({ isReactive: !isAsync }, () => value(emitter, body.expression))
  if (shownName(emitter, node)) return emitter.wrap('showingEffect', [head, code])
  return emitter.wrap('expressionEffect', [head, checkedValue(emitter, node, code, true)])
}

function shownBy(emitter: Emitter, { body }: t.LabeledStatement): string | undefined {
  return body.type === 'ExpressionStatement'
    ? shownName(emitter, strip(body.expression))
    : undefined
}

/** Whether a statement is an effect, for a target that runs none. */
export function isLeftOut(emitter: Emitter, node: t.Statement): boolean {
  const isIdle = !!emitter.backEnd.once && emitter.analysis.isEffect(node)
  return isIdle && !shownBy(emitter, node as t.LabeledStatement)
}

export function emitEffect(emitter: Emitter, statement: t.LabeledStatement): Code {
  const shown = shownBy(emitter, statement)
  // It might have given JSX, so the view has a place for that.
  if (emitter.backEnd.once) return constant(shown!, emitter.call('state'))
  const call = emitter.inside({ isGenerator: false, isModuleLevel: false }, () =>
    effectCall(emitter, statement),
  )
  const code = emitter.owned(checkedEffect(emitter, statement, call))
  return shown ? constant(shown, code) : [code, ';']
}
