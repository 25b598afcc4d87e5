/** Finds the functions that have a body of Alef's kind: inline components and reuse functions. */
import type * as t from '@babel/types'
import { isCallee, keyName } from '../syntax/expressions'
import type { Analysis, ComponentInfo } from './analysis'
import { giveRole, noteStatements } from './declarations'
import { checkedFlow } from './early-returns'
import { branchesOf } from './flow'
import { declarationOf, isInlineComponent, isReuseFunction } from './function-kinds'
import { noteViews } from './views'

/** The parameters that exist at run time. */
export function parametersOf(fn: t.Function): t.Node[] {
  return fn.params.filter((node) => node.type !== 'Identifier' || node.name !== 'this')
}

/** Whether each name in a pattern is one whole prop, with or without a default, or the rest. */
export function isFlatPattern(node: t.Node): node is t.ObjectPattern {
  const isFlat = (property: t.ObjectProperty | t.RestElement) => {
    if (property.type === 'RestElement') return true
    const { value } = property
    const target = value.type === 'AssignmentPattern' ? value.left : value
    return keyName(property) !== undefined && target.type === 'Identifier'
  }
  return node.type === 'ObjectPattern' && node.properties.every(isFlat)
}

/** The pattern for a component's props. A default for all of them never applies. */
export function propsPatternOf(fn: t.Function): t.Node | undefined {
  const [first] = parametersOf(fn)
  return first?.type === 'AssignmentPattern' ? first.left : first
}

function addComponent(analysis: Analysis, fn: t.Function): void {
  const { file, scopes } = analysis
  const id = declarationOf(fn)?.id
  const [, second] = parametersOf(fn)
  const pattern = propsPatternOf(fn)
  const call = id && scopes.bindingOf(id)!.references.find(isCallee)
  if (call) throw file.error('component-called', call, { name: call.name })
  if (second || pattern?.type === 'RestElement')
    throw file.error('component-parameters', second ?? pattern)

  const info: ComponentInfo = { flow: checkedFlow(analysis, fn.body), declared: [] }
  if (pattern && isFlatPattern(pattern)) {
    const properties = pattern.properties.filter((node) => node.type === 'ObjectProperty')
    giveRole(analysis, properties, 'prop')
    info.declared = properties.map((property) => keyName(property)!)
  } else if (pattern && pattern.type !== 'Identifier') {
    giveRole(analysis, [pattern], 'prop')
  }
  analysis.inlineComponents.set(fn, info)
  noteViews(analysis, info.flow, info)
}

function addReuseFunction(analysis: Analysis, fn: t.Function): void {
  giveRole(analysis, parametersOf(fn), 'argument')
  const flow = checkedFlow(analysis, fn.body)
  for (const { statements } of branchesOf(flow)) noteStatements(analysis, statements)
  analysis.reuseFunctions.set(fn, flow)
}

export function findBodies(analysis: Analysis): void {
  // Outer functions come first, so it is known by then which statements are at a top level.
  for (const fn of analysis.scopes.functions) {
    if (fn.generator || fn.type.startsWith('Class')) continue
    if (isReuseFunction(analysis, fn)) addReuseFunction(analysis, fn)
    else if (isInlineComponent(analysis, fn)) addComponent(analysis, fn)
  }
}
