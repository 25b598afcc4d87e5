/** What a development build adds to effects, memos and statements, to say when they go wrong. */
import type * as t from '@babel/types'
import { importSource } from '../../analyze/roles'
import { block, thunk } from '../../print/build'
import { type Code, quote } from '../../print/code'
import { isCall, methodName, rootOf, strip } from '../../syntax/expressions'
import { isInEffect } from '../../syntax/labels'
import { findOwn, walk } from '../../syntax/tree'
import { placeOfOwnSpread } from '../../syntax/updates'
import type { Emitter } from '../base/emitter'

/** `'src/App.alef:3'` */
export function lineOf({ file }: Emitter, node: t.Node): string {
  return quote(`${file.filename}:${file.position(node.start!).line}`)
}

/** `create` is the call that makes an effect or an awaited constant. */
export function checkedEffect(emitter: Emitter, node: t.Node, create: Code): Code {
  if (!emitter.options.dev) return create
  let onlyCalls = true
  walk(node, (inner) => {
    const isUpdate =
      (inner.type === 'AssignmentExpression' && inner.operator !== '=') ||
      (inner.type === 'SpreadElement' && placeOfOwnSpread(inner))
    if (isUpdate || inner.type === 'UpdateExpression') onlyCalls = false
  })
  return emitter.wrap('checkEffect', [`${lineOf(emitter, node)}, ${onlyCalls}, () => `, create])
}

/** Whether a value is made by a function or class from a package. */
function isFromPackage({ scopes }: Emitter, node: t.Node): boolean {
  const isMade = isCall(node) || node.type === 'NewExpression'
  const source = isMade && importSource(scopes.bindingOf(rootOf(node.callee)))
  return !!source && !/^(\.|alef$)/.test(source)
}

/** The function that computes a constant, whose value `code` gives. */
export function checkedMemo(emitter: Emitter, name: string, init: t.Node, code: Code): Code {
  // A look-up gives an object that is kept elsewhere, and so loses no change.
  const isLookup = /^(find|findLast|get|at)$/.test(methodName(strip(init)) ?? '')
  const makes = (node: t.Node) => /^(Call|New|Object|Array|Update)Expression$/.test(node.type)
  if (!emitter.options.dev || isLookup || !findOwn(init, makes)) return ['() => ', code]
  const place = `${quote(name)}, ${lineOf(emitter, init)}`
  if (isFromPackage(emitter, strip(init)))
    code = emitter.wrap('watchedLibrary', [code, `, ${place}`])
  return emitter.wrap('checkMemo', [`${place}, () => `, code])
}

/** An expression whose value nothing uses. */
export function checkedValue(emitter: Emitter, node: t.Node, code: Code, isEffect = false): Code {
  const isMeant =
    /^(Assignment|Await)Expression$/.test(node.type) || emitter.facts.isPrimitive(node)
  if (!emitter.options.dev || isMeant || /^console\./.test(calleeName(emitter, node))) return code
  return emitter.wrap('checkDropped', [
    code,
    `, ${lineOf(emitter, node)}`,
    isEffect ? ', true' : '',
  ])
}

function calleeName({ facts }: Emitter, node: t.Node): string {
  return (isCall(node) && facts.globalName(node.callee)) || ''
}

/** The expression of a statement, with a check of its value if that could be a mistake to drop. */
export function checkedStatement(emitter: Emitter, node: t.ExpressionStatement, code: Code): Code {
  const { analysis, options } = emitter
  const expression = strip(node.expression)
  if (!options.dev || expression.type === 'SequenceExpression') return code
  if (analysis.topLevel.has(node)) return checkedValue(emitter, expression, code)
  const mayStart = isCall(expression) && !calleeName(emitter, expression) && isInEffect(node)
  return mayStart ? emitter.wrap('checkStarted', code) : code
}

/** A bare statement that builds a value, from what may be the state of another file. */
export function checkedBuilder(emitter: Emitter, statement: t.Node, code: Code): Code {
  const name = emitter.options.dev && emitter.doubts.builders.get(statement)
  if (!name) return code
  return [
    emitter.call('checkOnce', quote(name), lineOf(emitter, statement), thunk(block([code]))),
    ';',
  ]
}
