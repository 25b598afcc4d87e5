/** `let` as state, `const` as a memo, and props. */
import type * as t from '@babel/types'
import type { Declaration } from '../../analyze/analysis'
import type { Binding } from '../../analyze/binding'
import { createsContext } from '../../analyze/roles'
import { array, generator, returns, thunk } from '../../print/build'
import { type Code, join, quote } from '../../print/code'
import { findAwait, strip } from '../../syntax/expressions'
import { labelOf } from '../../syntax/labels'
import { findOwn } from '../../syntax/tree'
import { holdsNoData, typeArgument, typeName, typeOf } from '../../syntax/types'
import type { Emitter } from '../base/emitter'
import { checkedEffect, checkedMemo } from '../development/checks'
import { reuseArguments } from './calls'
import { exportedValue } from './exports'
import { moved, reactiveValue, value } from './rewrite'
import { nameOf } from './variables'

export function useCall(emitter: Emitter, helper: string, call: t.CallExpression): Code {
  return emitter.owned(emitter.call(helper, ...reuseArguments(emitter, call)))
}

/** The helper that makes a memo here. */
export function memoHelper(emitter: Emitter, isDeep: boolean): string {
  if (emitter.around.guarded) return isDeep ? 'objectGuarded' : 'guarded'
  return isDeep ? 'objectMemo' : 'memo'
}

function stateOf(emitter: Emitter, binding: Binding, initial?: Code): Code {
  emitter.around.guarded?.add(binding)
  const isShallow = binding.isPrimitive || emitter.isShallow(binding)
  const helper = emitter.names.helper(isShallow ? 'state' : 'objectState')
  const signal = [`${helper}(`, initial ?? '', ')']
  const isHoisted = binding.kind === 'var' && emitter.around.isModuleLevel
  if (isHoisted && emitter.backEnd.once)
    return emitter.backEnd.once.hoistedState(binding.name, signal)
  return [
    'const ',
    nameOf(emitter, binding.id),
    ' = ',
    (isHoisted && emitter.hot?.keep(signal)) || signal,
    ';',
  ]
}

/** A `var` exists from the top of its body, so its state is made there. */
export function hoistedVariables(emitter: Emitter, statements: t.Statement[]): Code[] {
  const found: Code[] = []
  if (!emitter.scopes.hasVar) return found
  for (const statement of statements) {
    if (statement.type === 'ExpressionStatement' || labelOf(statement) === '$') continue
    findOwn(statement, (node) => {
      if (node.type !== 'VariableDeclarator') return false
      for (const binding of emitter.scopes.bindingsIn(node.id)) {
        const isFirst = binding.kind === 'var' && binding.declaration === node
        if (isFirst && binding.role === 'state') found.push(stateOf(emitter, binding))
      }
      return false
    })
  }
  return found
}

/** Declares the names of a pattern as memos of a signal's value. */
export function destructured(emitter: Emitter, pattern: t.Node, source: Code): Code {
  const bindings = emitter.scopes.bindingsIn(pattern)
  const names = `{ ${bindings.map(({ name }) => name).join(', ')} }`
  const plain = new Set([...(emitter.around.plain ?? []), ...bindings])
  const parameter = emitter.inside({ plain, isReactive: true, isGenerator: false }, () =>
    moved(emitter, pattern),
  )
  const derive = emitter.around.guarded && emitter.names.helper('guarded')
  for (const binding of bindings) emitter.around.guarded?.add(binding)
  const pick = ['(', parameter, `) => (${names})`]
  return [`const ${names} = `, emitter.call('destructure', source, pick, derive), ';']
}

function memoOf(emitter: Emitter, pattern: t.Node, init: t.Expression): Code {
  if (!findAwait(init)) {
    const [first] = emitter.scopes.bindingsIn(pattern)
    const helper = memoHelper(emitter, emitter.facts.mayBeData(init) && !emitter.isShallow(first))
    const code = reactiveValue(emitter, init)
    return emitter.wrap(helper, checkedMemo(emitter, first?.name ?? '', init, code))
  }
  const steps = emitter.inside({ isGenerator: true, isReactive: true }, () => value(emitter, init))
  const create = emitter.call('asyncMemo', generator([returns(steps)]))
  const ready = emitter.owned(checkedEffect(emitter, init, create))
  return [emitter.around.isGenerator ? 'yield ' : 'await ', ready]
}

export function propOf(
  emitter: Emitter,
  name: string,
  id: t.Node,
  fallback?: t.Node | null,
  type?: t.TSType,
): Code {
  const binding = emitter.scopes.bindingOf(id)
  const isShallow =
    holdsNoData(type) ||
    name === 'children' ||
    typeName(type) === 'FC' ||
    emitter.isShallow(binding)
  const helper = emitter.isPlain(binding) ? 'propValue' : isShallow ? 'prop' : 'objectProp'
  const readDefault = fallback ? thunk(reactiveValue(emitter, fallback)) : undefined
  return emitter.call(helper, emitter.props(), quote(name), readDefault)
}

export function restOf(emitter: Emitter): Code {
  const { info } = emitter.around.component!
  const declared = [...new Set(info.declared)]
  return emitter.call(
    'restProps',
    emitter.props(),
    declared.length > 0 ? array(declared.map(quote)) : undefined,
  )
}

function signalOf(emitter: Emitter, { kind, keyword, pattern, init, givenAs }: Declaration): Code {
  switch (kind) {
    case 'prop': {
      const signal = propOf(emitter, givenAs!, pattern, init, typeArgument(typeOf(pattern)))
      const { name } = pattern as t.Identifier
      if (!emitter.options.dev || name === givenAs) return signal
      return emitter.call('checkChildren', signal, emitter.props(), quote(name))
    }
    case 'rest':
      return restOf(emitter)
    case 'context':
      return emitter.call(
        'contextValue',
        quote(givenAs!),
        init && thunk(reactiveValue(emitter, init)),
      )
    case 'reuse':
      return useCall(
        emitter,
        keyword === 'const' ? 'use' : 'useOnce',
        strip(init!) as t.CallExpression,
      )
    default:
      return memoOf(emitter, pattern, init!)
  }
}

function declareState(emitter: Emitter, { keyword, pattern, init }: Declaration): Code {
  const bindings = emitter.scopes.bindingsIn(pattern)
  if (keyword !== 'var' && pattern.type === 'Identifier') {
    return stateOf(emitter, bindings[0], init && moved(emitter, init))
  }
  const lines = keyword === 'var' ? [] : bindings.map((binding) => stateOf(emitter, binding))
  const assignment = init && [moved(emitter, pattern), ' = ', moved(emitter, init)]
  if (assignment)
    lines.push(pattern.type === 'ObjectPattern' ? ['(', assignment, ');'] : [assignment, ';'])
  return join(lines, '\n')
}

/** An object in a variable that never changes is reactive all the same. */
export function constantValue(emitter: Emitter, init: t.Node): Code {
  const code = moved(emitter, init)
  const isData = emitter.facts.mayBeData(init) && !createsContext(emitter.analysis, init)
  return isData ? emitter.wrap('reactive', code) : code
}

export function declare(emitter: Emitter, declaration: Declaration): Code {
  const { kind, keyword, pattern, init } = declaration
  if (kind === 'state') {
    const restored = emitter.hot?.restore(declaration) ?? []
    return join([declareState(emitter, declaration), ...restored], '\n')
  }
  const [first] = emitter.scopes.bindingsIn(pattern)
  if (
    (kind === 'memo' && emitter.isPlain(first)) ||
    (kind === 'constant' && emitter.isShallow(first))
  )
    return ['const ', moved(emitter, pattern), ' = ', moved(emitter, init!), ';']
  if (kind === 'constant' || kind === 'export') {
    const name = first?.name
    const code =
      init &&
      (kind === 'export' ? exportedValue(emitter, init, name) : constantValue(emitter, init))
    const held = code && (emitter.hot?.constant(declaration, code) ?? code)
    return [`${keyword} `, moved(emitter, pattern), held ? [' = ', held] : '', ';']
  }

  const signal = signalOf(emitter, declaration)
  if (pattern.type !== 'Identifier') return destructured(emitter, pattern, signal)
  emitter.around.guarded?.add(emitter.scopes.bindingOf(pattern)!)
  return ['const ', nameOf(emitter, pattern), ' = ', signal, ';']
}

/** Each declarator becomes a statement of its own. */
export function emitDeclaration(emitter: Emitter, node: t.VariableDeclaration, prefix = ''): Code {
  const { declarations } = emitter.analysis
  const lines = node.declarations.map((part): Code => [
    prefix,
    declare(emitter, declarations.get(part)!),
  ])
  return join(lines, '\n')
}
