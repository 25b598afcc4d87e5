/** Effects and awaited constants that follow more than their author expects, or less. */
import type * as t from '@babel/types'
import type { Access } from '../analyze/accesses'
import type { DiagnosticCode } from '../diagnostics/catalogue'
import {
  findAwait,
  isCallee,
  isFunctionValue,
  isSamePlace,
  strip,
  surrounded,
} from '../syntax/expressions'
import { labelledExpression, labelOf, listedParts } from '../syntax/labels'
import { contains, findOwn, parentOf, walk } from '../syntax/tree'
import { addList, declareWithLet } from './script-fixes'
import { assignedBy, statementOf, type Survey, testAround } from './survey'

interface Subject {
  /** Where the warning goes. */
  node: t.Node
  code: t.Node
  accesses: readonly Access[]
  isEffect: boolean
}

const UNKNOWN = Symbol()

/** The value of a test if one place had a given value, as far as that alone decides it. */
function evaluate(expression: t.Node, place: t.Node, assumed: unknown): unknown {
  const node = strip(expression)
  const valueOf = (part: t.Node) => evaluate(part, place, assumed)
  if (isSamePlace(node, place)) return assumed
  if (/^(String|Numeric|Boolean)Literal$/.test(node.type)) return (node as t.StringLiteral).value
  if (node.type === 'NullLiteral' || (node.type === 'Identifier' && node.name === 'undefined'))
    return null
  if (node.type === 'UnaryExpression' && node.operator === '!') {
    const inner = valueOf(node.argument)
    return inner === UNKNOWN ? inner : !inner
  }
  if (node.type !== 'BinaryExpression' && node.type !== 'LogicalExpression') return UNKNOWN
  const [left, right] = [valueOf(node.left), valueOf(node.right)]
  if (node.type === 'LogicalExpression') {
    // The other conditions are taken to stay as they were when the work began.
    if (left === UNKNOWN || right === UNKNOWN) return left === UNKNOWN ? right : left
    return node.operator === '&&' ? left && right : left || right
  }
  if (left === UNKNOWN || right === UNKNOWN || !/^[!=]==?$/.test(node.operator)) return UNKNOWN
  return (left === right) === (node.operator[0] === '=')
}

/** A flag that is tested, set, and later set back to a value that passes the test. */
function findReopenedGuard({ accesses }: Subject): Access | undefined {
  const tests = accesses.filter(
    ({ kind, timing, name }) => kind === 'read' && timing === 'now' && testAround(name),
  )
  const changes = accesses.filter(({ kind, binding }) => kind !== 'read' && binding.isTopLevel)
  const isChanged = ({ place, binding }: Access) =>
    changes.some(
      (change) =>
        change.binding === binding &&
        (change.kind === 'method' || !change.depth || isSamePlace(change.place, place)),
    )

  return tests.find((guard) => {
    // Work that also changes another of its conditions, such as a queue, comes to an end.
    if (
      !guard.helper ||
      tests.some((other) => !isSamePlace(other.place, guard.place) && isChanged(other))
    )
      return false
    const outcomes = (isLate: boolean) =>
      changes
        .filter(
          ({ place, timing }) => isSamePlace(place, guard.place) && (timing !== 'now') === isLate,
        )
        .map((change) => (change.kind === 'assign' && assignedBy(change)) || change.place)
        .map((value) => evaluate(value, guard.place, UNKNOWN))
        .map((value) =>
          value === UNKNOWN ? value : evaluate(testAround(guard.name)!, guard.place, value),
        )
    const [closed] = outcomes(false)
    const later = outcomes(true)
    const isKnown = closed !== undefined && ![closed, ...later].includes(UNKNOWN)
    return isKnown && later.length > 0 && !!later[0] !== !!closed
  })
}

/** `user = await load(user.id)`: each answer is a new value for something that the request read. */
function findOwnAnswer(survey: Survey, { accesses, code }: Subject): Access | undefined {
  const early = accesses.filter((access) => access.timing === 'now' && survey.readsState(access))
  const isConditional = accesses.some(({ name, timing }) => timing === 'now' && testAround(name))
  if (isConditional || findOwn(code, ({ type }) => type === 'LogicalExpression')) return undefined
  return accesses.find((write) => {
    const value =
      write.kind === 'assign' && write.depth === 0 && write.timing === 'await' && assignedBy(write)
    if (!value || survey.analysis.facts.isPrimitive(value)) return false
    const isAlways =
      parentOf(statementOf(write.name)).type === 'BlockStatement' &&
      /Function|Labeled/.test(parentOf(parentOf(statementOf(write.name))).type)
    return isAlways && early.some(({ binding, depth }) => binding === write.binding && depth > 0)
  })
}

function timerCount({ code, accesses }: Subject): number {
  let count = 0
  for (const part of new Set([code, ...accesses.flatMap(({ helper }) => helper ?? [])])) {
    walk(
      part,
      (node) => (count += Number(node.type === 'Identifier' && node.name === 'setTimeout')),
    )
  }
  return count
}

/** Whether a read has a part in what the code assigns, waits for or returns. */
function feedsResult({ name }: Access, { accesses }: Subject): boolean {
  const statement = statementOf(name)
  const isWrite = (other: Access) =>
    other.kind === 'assign' && other.binding.isTopLevel && contains(statement, other.name)
  return statement.type === 'ReturnStatement' || !!findAwait(statement) || accesses.some(isWrite)
}

function findLateRead(survey: Survey, subject: Subject): Access | undefined {
  const { accesses, isEffect } = subject
  // An awaited constant is followed all through its own expression.
  const isEarly = ({ timing, helper }: Access) =>
    timing === 'now' || (!isEffect && !helper && timing === 'await')
  const early = accesses.filter((access) => isEarly(access) && survey.readsState(access))
  const isOwnAffair = ({ binding }: Access) =>
    accesses.some((other) => other.binding === binding && (other.kind !== 'read' || isEarly(other)))

  return accesses.find((access) => {
    const { timing, name, place, method } = access
    if (isEarly(access) || !survey.readsState(access) || isOwnAffair(access)) return false
    // A test asks how things stand now, and a callback is called whichever it is by then.
    if (testAround(name) || isCallee(place) || (method && !feedsResult(access, subject)))
      return false
    if (timing === 'timer' && isFunctionValue(parentOf(surrounded(place)))) return false
    if (timing === 'timer' && (!isEffect || timerCount(subject) !== 1)) return false
    return early.length === 0 || feedsResult(access, subject)
  })
}

/** `$: { messages; scroll() }` follows the variable, and not what is in the array. */
function findNamedOnly(survey: Survey, { accesses }: Subject): Access | undefined {
  const { file } = survey.analysis
  const isIdle = (node: t.Node): boolean => {
    const parent = parentOf(surrounded(node))
    if (parent.type === 'SequenceExpression')
      return parent.expressions.at(-1) !== node || isIdle(parent)
    if (parent.type === 'UnaryExpression') return parent.operator === 'void'
    return parent.type === 'ExpressionStatement' && !labelOf(parentOf(parent))
  }
  return accesses.find((access) => {
    const { binding, place, method, depth } = access
    if (method || !isIdle(place) || !binding.isTopLevel) return false
    if (
      accesses.some((other) => other.binding === binding && (other.depth > depth || other.method))
    )
      return false
    const isInside = (change: Access) => change.depth + Number(change.kind === 'method') > depth
    const isList =
      depth === 0 && binding.role === 'prop' && /\[\]|Array</.test(file.slice(binding.id))
    return (
      isList ||
      survey
        .changesOf(binding)
        .some(
          (change) => isInside(change) && file.slice(change.place).startsWith(file.slice(place)),
        )
    )
  })
}

function checkSubject(survey: Survey, subject: Subject): void {
  const { file } = survey.analysis
  const { node, isEffect, accesses } = subject
  const textOf = ({ place }: Access) => file.slice(place)
  const listWithout = (left: Access | undefined, added?: Access) => {
    const followed = accesses.filter(
      (access) =>
        access.timing === 'now' && access.binding !== left?.binding && survey.readsState(access),
    )
    return `[${[...new Set([...followed, ...(added ? [added] : [])].map(({ binding, place }) => (binding.kind === 'parameter' && !binding.isSignal ? file.slice(place) : binding.name)))].join(', ')}]`
  }
  const adviseList = (code: DiagnosticCode, place: t.Node, details: object, list: string) => {
    const fix = `Say what to follow: \`$: () => { … }, ${list}\`.`
    file.warn(code, place, { ...details, fix }, addList(file, node as t.LabeledStatement, list))
  }

  const looping = findReopenedGuard(subject) ?? findOwnAnswer(survey, subject)
  if (looping) {
    const name = textOf(looping)
    if (isEffect) return adviseList('wakes-itself', node, { name }, listWithout(looping))
    const fix = 'Declare it with `let`, to load it once.'
    return file.warn('wakes-itself', node, { name, fix }, declareWithLet(node))
  }
  const late = findLateRead(survey, subject)
  if (late) {
    const when = { await: 'after an `await`', then: 'in a callback', timer: 'in a timer', now: '' }[
      late.timing
    ]
    const name = textOf(late)
    if (isEffect)
      return adviseList('read-too-late', late.name, { name, when }, listWithout(undefined, late))
    const fix = `Pass \`${name}\` to the function as an argument.`
    return file.warn('read-too-late', late.name, { name, when, fix })
  }
  const named = isEffect && findNamedOnly(survey, subject)
  if (named)
    adviseList('only-named', named.place, { name: textOf(named) }, listWithout(undefined, named))
}

export function checkEffects(survey: Survey): void {
  const { topLevel, declarations } = survey.analysis
  const checkCode = (node: t.Node, code: t.Node, isEffect: boolean) =>
    checkSubject(survey, { node, code, isEffect, accesses: survey.accesses.of(code) })

  for (const statement of topLevel) {
    if (!survey.analysis.isEffect(statement) || listedParts(statement)) continue
    const expression = labelledExpression(statement)
    const isInline = expression && isFunctionValue(expression)
    checkCode(statement, isInline ? expression.body : (statement as t.LabeledStatement).body, true)
  }
  for (const { kind, init, pattern } of declarations.values()) {
    if (kind === 'memo' && init && findAwait(init)) checkCode(pattern, init, false)
  }
}
