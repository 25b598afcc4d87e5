import type * as t from '@babel/types'
import type { Binding } from '../../analyze/binding'
import type { ListNode } from '../../describe/description'
import { arrow, arrowOf, returns, thunk } from '../../print/build'
import { type Code, quote } from '../../print/code'
import { strip } from '../../syntax/expressions'
import { contains, walk } from '../../syntax/tree'
import type { Emitter } from '../base/emitter'
import { liveParameters } from '../script/parameters'
import { asOperand, moved, value } from '../script/rewrite'
import { read } from './values'

/** The names from inside the callback that a key needs, directly or through each other. */
function namesBehind(emitter: Emitter, key: t.Node, callback: t.Function): Set<Binding> {
  const found = new Set<Binding>()
  const collect = (node: t.Node) =>
    walk(node, (inner) => {
      const binding = emitter.scopes.bindingOf(inner)
      if (binding && contains(callback, binding.id)) found.add(binding)
    })
  collect(key)
  // A pattern is copied whole, with all its names and defaults.
  for (const node of callback.params) if (node.type !== 'Identifier') collect(node)
  for (const { declaration } of found) if (declaration !== callback) collect(declaration)
  return found
}

/** The name of a property, or else a function that works out a key from plain values. */
function emitKey(emitter: Emitter, { key, keyProperty, callback }: ListNode): Code {
  if (!key) return 'undefined'
  if (keyProperty !== undefined) return quote(keyProperty)
  const keyName = emitter.scopes.bindingOf(strip(key))?.id
  if (keyName && keyName === callback.params[0]) return emitter.names.helper('itself')

  const needed = namesBehind(emitter, key, callback)
  const isNeeded = (pattern: t.Node) =>
    emitter.scopes.bindingsIn(pattern).some((binding) => needed.has(binding))
  const used = callback.params.slice(0, callback.params.findLastIndex(isNeeded) + 1)
  const parameterNames = used.flatMap((node) => emitter.scopes.bindingsIn(node))
  const plain = new Set([...(emitter.around.plain ?? []), ...needed, ...parameterNames])
  return emitter.inside({ plain, isReactive: true }, () => {
    // The printer takes a lone parameter for a name, and gives it no brackets.
    const isLonePattern = used.length === 1 && used[0].type !== 'Identifier'
    const parameters = used.map((node): Code =>
      isLonePattern ? ['(', moved(emitter, node), ')'] : moved(emitter, node),
    )
    const body = callback.body.type === 'BlockStatement' ? callback.body.body : []
    const statements = body.flatMap((node): Code[] => {
      if (node.type === 'FunctionDeclaration')
        return isNeeded(node.id!) ? [moved(emitter, node)] : []
      const declarators = node.type === 'VariableDeclaration' ? node.declarations : []
      return declarators
        .filter(({ id }) => isNeeded(id))
        .map((part) => ['const ', moved(emitter, part), ';'])
    })
    const result = value(emitter, key)
    return statements.length > 0
      ? arrowOf(parameters, [...statements, returns(result)])
      : arrow(parameters, result)
  })
}

/** A list as three arguments: what reads its items, what tells their keys, and what renders a row. */
export function listArguments(emitter: Emitter, node: ListNode): Code[] {
  const { items, optional, callback, children } = node
  const code = read(emitter, items)
  const readItems = thunk(optional ? [asOperand(items, code, '||'), ' || []'] : code)
  const key = emitKey(emitter, node)

  const writeRow = () => {
    // The index costs something to keep live, so a row that does not use it does not ask for it.
    const [, index] = callback.params
    const isUsed = (binding: Binding) =>
      binding.references.some((use) => !node.key || !contains(node.key, use))
    const count = index && emitter.scopes.bindingsIn(index).some(isUsed) ? 2 : 1
    const { names, statements } = liveParameters(emitter, callback.params.slice(0, count), 'item')
    return arrowOf(names, [...statements, ...emitter.backEnd.view(children)])
  }
  const renderRow = emitter.inside({ row: callback }, () => emitter.names.inFunction(writeRow))
  return [readItems, key, renderRow]
}
