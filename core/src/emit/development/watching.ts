/** In a development build, code says what it reads, so that a view which has gone stale is found. */
import type * as t from '@babel/types'
import { importSource, isFromAlefFile } from '../../analyze/roles'
import { type Code, quote } from '../../print/code'
import {
  isCall,
  isCallee,
  isConstructed,
  isMember,
  isNewObject,
  isWriteTarget,
  type Member,
  memberName,
  memberOn,
  methodName,
  strip,
  surrounded,
} from '../../syntax/expressions'
import { isInEffect } from '../../syntax/labels'
import { functionAround, parentOf } from '../../syntax/tree'
import type { Emitter } from '../base/emitter'
import { lineOf } from './checks'

interface Chain {
  /** As the runtime's `watched` describes it. */
  code: string
  /** The key that it ends in, if that is computed. */
  key?: t.Node
}

/** The name and binding of a variable. `ns.name` counts as one, as if `name` were imported alone. */
function variableAt({ scopes }: Emitter, node: t.Node) {
  if (node.type === 'Identifier') return { name: node.name, binding: scopes.bindingOf(node) }
  if (node.type !== 'MemberExpression' || !scopes.isNamespace(node.object)) return undefined
  const name = memberName(node)
  return name ? { name, binding: scopes.bindingOf(strip(node.object)) } : undefined
}

/** Whether all that is in a value is read where it stands. */
function isReadWhole({ facts }: Emitter, node: t.Node): boolean {
  const outer = surrounded(node)
  const parent = parentOf(outer)
  if (parent.type === 'SpreadElement' || parent.type === 'JSXSpreadAttribute') return true
  if (parent.type === 'ForOfStatement' || parent.type === 'ForInStatement')
    return parent.right === outer
  const name = isCall(parent) && parent.callee !== outer ? facts.globalName(parent.callee) : ''
  return /^(JSON\.stringify|Array\.from|Object\.(keys|values|entries))$/.test(name ?? '')
}

/** The properties that are read from a value, one after the other. */
function chainFrom(emitter: Emitter, root: t.Node): Chain | undefined {
  let code = variableAt(emitter, root)?.name ?? '_'
  let end = root
  for (let member: Member | undefined; (member = memberOn(end)); end = member) {
    if (isWriteTarget(member)) return undefined
    if (member.computed) return { code: `${code}[…]`, key: member.property }
    if (!memberName(member)) return undefined
    code += `.${memberName(member)}`
  }
  if (isReadWhole(emitter, end)) return { code: `${code}[*]` }
  if (end === root) return undefined
  if (!isCallee(end)) return { code }
  const call = parentOf(surrounded(end))
  const [key] = isCall(call) && /^(get|has)$/.test(methodName(call)!) ? call.arguments : []
  return key && key.type !== 'SpreadElement' ? { code: `${code}(…)`, key } : { code: `${code}()` }
}

/** Whether nothing can change an object after the run that reads it here, or it is none of the user's. */
function isBeyondSuspicion(emitter: Emitter, root: t.Node): boolean {
  if (isCall(root)) return !!methodName(root) || emitter.facts.isPrimitive(root)
  const binding = variableAt(emitter, root)?.binding
  if (!binding || binding.kind === 'enum' || binding.isPrimitive) return true
  const isOwn = !binding.isTopLevel && functionAround(binding.id) === functionAround(root)
  return isOwn && !!binding.init && isNewObject(binding.init)
}

/** Whether it reads a variable that another function, or another file, may assign. */
function isHiddenVariable(emitter: Emitter, node: t.Node): boolean {
  const binding = variableAt(emitter, node)?.binding
  if (!binding || binding.id === node || binding.isTopLevel || isWriteTarget(node)) return false
  if (binding.kind === 'import') {
    const isOwn = !!importSource(binding)?.startsWith('.') && !isFromAlefFile(binding)
    const isNamed = isMember(node) || binding.declaration.type === 'ImportSpecifier'
    return isOwn && !isCallee(node) && isNamed
  }
  const home = functionAround(binding.id)
  return !binding.isSignal && binding.writes.some((write) => functionAround(write) !== home)
}

/** The file of a function that is imported from plain code, and called here. */
function fileOfCallee(emitter: Emitter, node: t.Node): string | undefined {
  const isCalled = isCallee(node) && isCall(parentOf(node))
  const binding = isCalled ? variableAt(emitter, node)?.binding : undefined
  const source = isFromAlefFile(binding) ? undefined : importSource(binding)
  return source?.startsWith('.') ? source.replace(/^.*\/|\.\w+$/g, '') : undefined
}

/** Adds to the code of an expression whatever the check needs to hear of it. */
export function watching(emitter: Emitter, node: t.Node, code: Code): Code {
  const { watchedKeys } = emitter
  const place = (text: string) => `, ${quote(text)}, ${lineOf(emitter, node)}`
  if (variableAt(emitter, node) || (isCall(node) && !node.type.startsWith('Optional'))) {
    code = watchingRoot(emitter, node, code, place)
  }
  const keyPlace = watchedKeys.get(node)
  return keyPlace ? emitter.wrap('watchedKey', [code, keyPlace]) : code
}

function watchingRoot(emitter: Emitter, node: t.Node, code: Code, place: (text: string) => string) {
  const parent = parentOf(node)
  const isKey = 'key' in parent && parent.key === node && !('computed' in parent && parent.computed)
  if (isKey || (isMember(parent) && parent.property === node && !parent.computed)) return code
  const name = variableAt(emitter, node)?.name ?? ''
  const isVariable = isHiddenVariable(emitter, node)
  const file = fileOfCallee(emitter, node)
  const chain = isBeyondSuspicion(emitter, node) ? undefined : chainFrom(emitter, node)
  if (!(isVariable || file || chain) || isConstructed(node)) return code
  if (file) return emitter.wrap('watched', [code, place(`${name}()`), `, ${quote(file)}`])

  // Elsewhere only a call is of interest, for what it may change.
  const mayBeShown = emitter.analysis.reach.mayBeTracked(node) && !isInEffect(node)
  if (isVariable && mayBeShown)
    code = emitter.wrap('watchedVariable', ['() => ', code, place(name)])
  if (!chain || !(mayBeShown || chain.code.endsWith('()'))) return code
  const isPlainKey = chain.key && chain.key.type !== 'SequenceExpression'
  if (isPlainKey) emitter.watchedKeys.set(chain.key!, place(chain.code))
  return emitter.wrap('watched', [code, place(chain.code)])
}
