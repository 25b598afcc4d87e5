/** Constants that are treated as if they were made once, though they are computed again. */
import type * as t from '@babel/types'
import { reordersArray } from 'alef/internal/names'
import type { Access } from '../analyze/accesses'
import type { Declaration } from '../analyze/analysis'
import type { Binding } from '../analyze/binding'
import { resultsOf } from '../analyze/flow'
import { runtimeName } from '../analyze/roles'
import type { Fix } from '../diagnostics/fix'
import {
  changesArray,
  findAwait,
  isCall,
  isCallee,
  isNewObject,
  memberOn,
  methodName,
  strip,
} from '../syntax/expressions'
import { isInEffect } from '../syntax/labels'
import { contains, parentOf } from '../syntax/tree'
import { copyingForm, declareWithLet, reorderCopy } from './script-fixes'
import { assignedBy, statementOf, type Survey } from './survey'

const RESOURCES =
  /^(setInterval|setTimeout|requestAnimationFrame|WebSocket|EventSource|(Shared)?Worker|BroadcastChannel|AudioContext|RTCPeerConnection|\w+Observer|URL\.createObjectURL)$/
const COPYING_METHODS =
  /^(map|flatMap|filter|slice|concat|split|to(Sorted|Reversed|Spliced)|with|from|fromEntries|keys|values|entries|parse)$/

/** Whether an expression makes a new object, so that a change to that is a change to nothing else. */
function isFresh(survey: Survey, expression: t.Node, depth = 0): boolean {
  const { facts } = survey.analysis
  const node = strip(expression)
  if (isNewObject(node)) return true
  if (!isCall(node)) return false
  if (
    COPYING_METHODS.test(methodName(node) ?? '') ||
    facts.globalName(node.callee) === 'structuredClone'
  )
    return true
  const fn = depth < 3 && facts.functionOf(node.callee)
  const results = fn ? resultsOf(fn) : []
  return results.length > 0 && results.every((result) => isFresh(survey, result, depth + 1))
}

/** Whether a change is made to the new object itself, and not to something that it merely refers to. */
function changesOwn(init: t.Node, { depth, kind, name }: Access): boolean {
  if (depth <= (kind === 'method' ? 0 : 1)) return true
  const key = memberOn(name)!.property
  const isOwnPart = (part: t.Node) =>
    part.type === 'ObjectProperty' &&
    'name' in part.key &&
    'name' in key &&
    part.key.name === key.name &&
    isNewObject(part.value)
  return (
    depth <= (kind === 'method' ? 1 : 2) &&
    init.type === 'ObjectExpression' &&
    init.properties.some(isOwnPart)
  )
}

function changedInPlace(survey: Survey, binding: Binding, init: t.Node): string | undefined {
  const { file, topLevel } = survey.analysis
  if (!isFresh(survey, init)) return undefined
  const lineOf = (node: t.Node) => file.position(node.start!).line
  // An effect that sets it up does so again for each new one, and a view that sorts it has its own warning.
  const change = survey
    .changesOf(binding)
    .find(
      (each) =>
        changesOwn(init, each) &&
        !isInEffect(each.name) &&
        !(reordersArray(each.method ?? '') && !topLevel.has(statementOf(each.name))),
    )
  if (change) return `what line ${lineOf(change.name)} changes in it is then lost`

  const isSetUp = (name: t.Node) => {
    const member = memberOn(name)
    const statement = member && isCallee(member) && parentOf(parentOf(member))
    return (
      !!statement &&
      statement.type === 'ExpressionStatement' &&
      topLevel.has(statement) &&
      methodName(parentOf(member)) !== 'forEach'
    )
  }
  const setUp = binding.references.find(isSetUp)
  return setUp && `the new one is not set up by line ${lineOf(setUp)}`
}

function isResource(survey: Survey, binding: Binding, init: t.Node): boolean {
  if (!isCall(init) && init.type !== 'NewExpression') return false
  const opens =
    RESOURCES.test(survey.analysis.facts.globalName(init.callee) ?? '') ||
    /^(subscribe|watchPosition)$/.test(methodName(init) ?? '')
  // An effect that reads it can close each one.
  return opens && !binding.references.some(isInEffect)
}

/** A write that is neither the next number of a counter, nor an entry in a cache. */
function writtenState(survey: Survey, init: t.Node): Access | undefined {
  const all = survey.accesses
    .of(init)
    .filter(({ binding, timing }) => binding.isTopLevel && timing === 'now')
  const isShown = ({ references }: Binding) =>
    references.length > all.filter(({ name }) => references.includes(name)).length
  return all.find((access) => {
    const { kind, method, binding, depth } = access
    if (kind === 'method') return changesArray(method) && isShown(binding)
    const value = assignedBy(access)
    const isCounter = value && binding.references.some((name) => contains(value, name))
    return kind === 'assign' && depth === 0 && !isCounter && isShown(binding)
  })
}

function checkConstant(survey: Survey, { pattern, init: value }: Declaration): void {
  const { analysis } = survey
  const { file, scopes, facts } = analysis
  const binding = scopes.bindingOf(pattern)
  const init = strip(value!)
  if (!binding || findAwait(init)) return
  // An object that this file changes is as good as read when it is given to a function, or sorted.
  const isUsed = ({ binding, timing, kind, method }: Access) =>
    timing === 'now' &&
    binding.isTopLevel &&
    !binding.isSignal &&
    survey.changesOf(binding).length > 0 &&
    (kind === 'read' || reordersArray(method ?? ''))
  const read =
    survey.reads.find(init) ?? (isCall(init) && survey.accesses.of(init).find(isUsed)?.name)
  if (!read) return
  const warn = (harm: string, fix: string, change: Fix | undefined) =>
    file.warn(
      'const-remade',
      pattern,
      { target: binding.name, name: file.slice(read), harm, fix },
      change,
    )

  const lost = changedInPlace(survey, binding, init)
  const written = writtenState(survey, init)
  const isCopy =
    isCall(init) &&
    (runtimeName(analysis, init.callee) === 'snapshot' ||
      facts.globalName(init.callee) === 'structuredClone')
  const once = 'Declare it with `let`, to make it once.'
  if (lost) {
    const fix = `${once} To follow, make it and change it inside one function, and let the \`const\` call that.`
    warn(lost, fix, declareWithLet(pattern))
  } else if (isResource(survey, binding, init)) {
    const fix = `${once} To follow, open it in an effect that returns a cleanup.`
    warn('the old one is never closed', fix, declareWithLet(pattern))
  } else if (isCopy && !binding.references.some(isInEffect)) {
    warn('the earlier copy is then gone', once, declareWithLet(pattern))
  } else if (written) {
    const reorders = reordersArray(written.method ?? '')
    const fix = reorders
      ? `Use \`${copyingForm(written.method)}\`.`
      : `Compute \`${written.binding.name}\` in a \`const\` of its own. If once is meant, declare \`${binding.name}\` with \`let\`.`
    const harm = `it changes \`${written.binding.name}\` each time, but only when something reads it`
    warn(harm, fix, reorders ? reorderCopy(written) : undefined)
  }
}

export function checkConstants(survey: Survey): void {
  for (const declaration of survey.analysis.declarations.values()) {
    if (declaration.kind === 'memo' && declaration.keyword === 'const')
      checkConstant(survey, declaration)
  }
}
