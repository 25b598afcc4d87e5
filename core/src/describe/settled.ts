/**
 * What cannot change before a view has been read once, which is all that a server does. Most set-ups
 * only declare things. In such a quiet one, props and memos need no signals, and data needs no proxies.
 */
import type * as t from '@babel/types'
import type { Analysis, ComponentInfo, Declaration } from '../analyze/analysis'
import type { Binding } from '../analyze/binding'
import { isFlatPattern, propsPatternOf } from '../analyze/functions'
import { isReuseCall } from '../analyze/roles'
import {
  findAwait,
  isCall,
  isMember,
  isMutator,
  isPath,
  keyName,
  methodName,
  runsAtOnce,
  surrounded,
} from '../syntax/expressions'
import { isInEffect, labelledAssignment } from '../syntax/labels'
import { listenedTag } from '../syntax/tags'
import { contains, findOwn, functionAround, parentOf } from '../syntax/tree'
import { forEachViewNode, type ViewNode, type Views } from './description'

export interface Settled {
  quiet: Set<ComponentInfo>
  /** Props, memos and items of lists that are ordinary variables. */
  plain: Set<Binding>
  /** Names that hold their objects as they are. */
  shallow: Set<Binding>
}

function writes(node: t.Node): boolean {
  if (node.type === 'AssignmentExpression' || node.type === 'UpdateExpression') return true
  if (node.type === 'UnaryExpression') return node.operator === 'delete'
  const isChange = isCall(node) && isMember(node.callee) && isMutator(methodName(node))
  return isChange && isPath((node.callee as t.MemberExpression).object)
}

const mayWrite = (node: t.Node) => writes(node) || isCall(node) || node.type === 'NewExpression'

/** Its objects come as proxies, which other code could tell from the same ones in a prop. */
const isOnlySpread = ({ references }: Binding) =>
  references.every((name) => parentOf(name).type === 'JSXSpreadAttribute')

function declarationsIn({ declarations }: Analysis, statement: t.Statement): Declaration[] {
  const nodes =
    statement.type === 'VariableDeclaration'
      ? statement.declarations
      : [labelledAssignment(statement)]
  return nodes.flatMap((node) => (node && declarations.get(node)) ?? [])
}

/** Nothing if a statement may change what has been read before it. */
function quietDeclarations(
  analysis: Analysis,
  statements: t.Statement[],
  hasProps: boolean,
): Declaration[] | undefined {
  const found: Declaration[] = []
  let hasMemos = false
  for (const statement of statements) {
    if (analysis.isEffect(statement)) continue
    if (findAwait(statement) || findOwn(statement, (node) => isReuseCall(analysis, node)))
      return undefined
    const declarations = declarationsIn(analysis, statement)
    const isAction = declarations.length === 0 && !/Declaration$|^Empty/.test(statement.type)
    if (isAction && (hasProps || hasMemos)) return undefined

    for (const declaration of declarations) {
      const { kind, init, pattern } = declaration
      if (kind === 'context') return undefined
      if (kind === 'rest' && !analysis.scopes.bindingsIn(pattern).every(isOnlySpread))
        return undefined
      // A memo that changes state through a call is a mistake, and is warned of.
      if (init && findOwn(init, hasMemos && kind !== 'memo' ? mayWrite : writes)) return undefined
      hasProps ||= kind === 'prop'
      hasMemos ||= kind === 'memo'
      found.push(declaration)
    }
  }
  return found
}

/**
 * Whether a function that others may call reads it. If that is in an `await`, the read has to be seen,
 * or the browser would get the value and not know when to load it again.
 */
function isReadLater({ lists }: Analysis, binding: Binding): boolean {
  return binding.references.some((name) => {
    if (isInEffect(name)) return false
    let isLater = false
    for (let fn = functionAround(name); fn && !contains(fn, binding.id); fn = functionAround(fn)) {
      if (listenedTag(fn)) return false
      isLater ||= !runsAtOnce(fn) && !lists.has(parentOf(surrounded(fn)))
    }
    return isLater
  })
}

/** Children are evaluated only where they are shown. */
function holdsChildren({ id }: Binding): boolean {
  const parent = parentOf(id)
  const property = parent.type === 'AssignmentPattern' ? parentOf(parent) : parent
  return property.type === 'ObjectProperty' && keyName(property) === 'children'
}

function noteRows(analysis: Analysis, nodes: ViewNode[], { plain }: Settled): void {
  forEachViewNode(nodes, (node) => {
    if (node.kind !== 'list') return
    const bindings = node.callback.params.flatMap((each) => analysis.scopes.bindingsIn(each))
    if (bindings.some((binding) => isReadLater(analysis, binding))) return
    for (const binding of bindings) plain.add(binding)
  })
}

function noteComponent(
  analysis: Analysis,
  nodes: ViewNode[],
  parameter: t.Node | undefined,
  { plain, shallow }: Settled,
): boolean {
  const { scopes, facts } = analysis
  const statements: t.Statement[] = []
  forEachViewNode(nodes, (node) => {
    if (node.kind === 'body') for (const statement of node.statements) statements.push(statement)
  })
  const parameters = parameter ? scopes.bindingsIn(parameter) : []
  const isFlat = !parameter || isFlatPattern(parameter)
  const hasOtherUse = parameters.some((binding) => !binding.isSignal && !isOnlySpread(binding))
  const declarations =
    isFlat && !hasOtherUse && quietDeclarations(analysis, statements, !!parameter)
  if (!declarations) return false

  function note(bindings: Binding[], canBePlain: boolean): void {
    const isPlain = canBePlain && !bindings.some((binding) => isReadLater(analysis, binding))
    for (const binding of bindings) (isPlain ? plain : shallow).add(binding)
  }
  const isSignal = (node: t.Node) => {
    const binding = scopes.bindingOf(node)
    return !!binding?.isSignal && !plain.has(binding)
  }
  for (const binding of parameters) if (binding.isSignal) note([binding], !holdsChildren(binding))
  for (const { kind, pattern, init, givenAs } of declarations) {
    const bindings = scopes.bindingsIn(pattern)
    if (kind === 'prop') note(bindings, pattern.type === 'Identifier' && givenAs !== 'children')
    // A component below may write to state, and what is shown after it then follows.
    else if (kind === 'memo') note(bindings, !findOwn(init!, isSignal, true))
    else if (init && facts.canRead(init)) note(bindings, false)
  }
  return true
}

export function findSettled(analysis: Analysis, views: Views): Settled {
  const settled: Settled = { quiet: new Set(), plain: new Set(), shallow: new Set() }
  const functions = new Map([...analysis.inlineComponents].map(([fn, info]) => [info, fn]))
  for (const [info, nodes] of views.components) {
    const fn = functions.get(info)
    noteRows(analysis, nodes, settled)
    if (noteComponent(analysis, nodes, fn && propsPatternOf(fn), settled)) settled.quiet.add(info)
  }
  return settled
}
