/** What each effect follows, and which of its writes have to wait for the other effects. */
import type { NodePath } from '@babel/traverse'
import type * as t from '@babel/types'
import { refuse } from '../refusal'
import type { Demands } from './closures'
import { functionAt, isEffectCall, reactCall } from './react'
import {
  argumentsOf,
  calleeOf,
  child,
  closure,
  type Fn,
  functionAround,
  inner,
  isCall,
  keyOf,
  isWritten,
  memberOn,
  ownParts,
  resultsOf,
} from './syntax'
import { effectWith, followsPause, listAround, type Timing, usesOf } from './timing'
import { isNew, listOf, type Variable, type Variables } from './variables'

export interface Effect {
  call: NodePath
  fn: Fn | undefined
  cleanups: Fn[]
  /** The items of its list in Alef. There are none if React runs it after every render. */
  list: NodePath[] | undefined
}

/** `latest.current = value` as a statement of the body, which keeps a ref up to date. */
export function isLatestAssignment(variables: Variables, statement: NodePath | null): boolean {
  if (!statement?.isExpressionStatement() || statement.parent !== variables.unit.fn.node.body)
    return false
  const assignment = child(statement, 'expression')
  const left = assignment.isAssignmentExpression({ operator: '=' }) && child(assignment, 'left')
  return !!left && keyOf(left) === 'current' && variables.at(child(left, 'object'))?.kind === 'ref'
}

/** What stands for an item in Alef's list, or nothing if the item is new in every render. */
function expand(variables: Variables, item: NodePath): NodePath[] | undefined {
  const variable = variables.at(inner(item))
  if (!variable) return isNew(item.node) || item.isFunction() ? undefined : [item]
  const { kind, call, binding } = variable
  if (kind === 'ref' || kind === 'setter' || kind === 'fixed') return []
  if (kind === 'function') return call && expandList(variables, call)
  const { id, init } = binding.path.node as t.VariableDeclarator
  return kind === 'derived' && id === binding.identifier && isNew(init) ? undefined : [item]
}

function expandList(variables: Variables, call: NodePath): NodePath[] | undefined {
  const items = listOf(call)?.map((item) => expand(variables, item))
  return items?.every((each) => !!each) ? items.flat() : undefined
}

/** In the order in which React runs them. */
export function effectsOf(variables: Variables): Effect[] {
  const isLayout = (call: NodePath) => Number(reactCall(call) === 'useLayoutEffect')
  return variables.hookCalls
    .filter(isEffectCall)
    .sort((a, b) => isLayout(b) - isLayout(a))
    .map((call) => {
      const [action] = argumentsOf(call)
      if (!action) refuse(call, 'This effect has no function.', 'Remove it.')
      const fn = functionAt(action)
      const cleanups = fn ? resultsOf(fn).flatMap((result) => functionAt(result) ?? []) : []
      return { call, fn, cleanups, list: expandList(variables, call) }
    })
}

/** The code that these functions run before they first wait, with that of the functions that they call. */
export const partsRunBy = (timing: Timing, functions: Fn[]) =>
  functions
    .flatMap((fn) => [...timing.callsFrom(fn)])
    .flatMap(ownParts)
    .filter((part) => !followsPause(part))

/** React calls all the cleanups of an update before any effect. Alef calls each just before its own. */
export function checkCleanups(timing: Timing, effects: Effect[]): void {
  const refAt = (part: NodePath) =>
    timing.variables.at(part)?.kind === 'ref' && memberOn(part)
      ? timing.variables.at(part)
      : undefined
  const written = new Set<Variable | undefined>()
  for (const { fn, cleanups } of effects.filter((effect) => effect.list?.length !== 0)) {
    const read = partsRunBy(timing, cleanups).find(
      (part) => refAt(part) && written.has(refAt(part)),
    )
    if (read) {
      refuse(
        read,
        `In Alef, this cleanup would run after the effect above has replaced \`${read}.current\`.`,
        'Copy that to a `const` in the effect, and use the copy here.',
      )
    }
    for (const part of partsRunBy(timing, fn ? [fn] : []))
      if (refAt(part) && isWritten(memberOn(part)!)) written.add(refAt(part))
  }
}

/**
 * In React, the effects of one update all see the same state, and an effect's own write runs it
 * again. Alef does the same for a write that is made a microtask later.
 */
export function deferWrites(timing: Timing, effects: Effect[], demands: Demands | undefined): void {
  const { variables } = timing
  const callsIn = (functions: Fn[]) => partsRunBy(timing, functions).filter(isCall)
  const callsOf = ({ fn, cleanups }: Effect) => callsIn([...cleanups, ...(fn ? [fn] : [])])
  const stateOf = (call: NodePath) => variables.at(calleeOf(call))?.state
  const follows = ({ list }: Effect, cause: Variable) =>
    !list || list.some((item) => variables.causesIn(item).has(cause))
  const isReadAfter = (index: number, cause: Variable) =>
    [
      ...effects.slice(index + 1).map(({ call }) => call),
      ...variables.hookCalls.filter(
        (call) => !reactCall(call) && call.node.start! > (effects[index]?.call.node.start ?? 0),
      ),
    ].some((call) => variables.causesIn(call).has(cause))

  const states = new Set<Variable | undefined>()
  effects.forEach((effect, index) => {
    for (const call of callsOf(effect)) {
      const state = stateOf(call)
      if (
        state &&
        (follows(effect, state) || isReadAfter(index, state) || demands?.isReadByEffects)
      )
        states.add(state)
      // A cleanup comes before every run.
      if (
        state &&
        effect.list?.length !== 0 &&
        isReadAfter(-1, state) &&
        callsIn(effect.cleanups).includes(call)
      )
        states.add(state)
      const callee = variables.at(calleeOf(call))
      const sibling = variables
        .ofKind('result')
        .find((each) => each !== callee && each.call === callee?.call && isReadAfter(index, each))
      if (sibling) {
        refuse(
          call,
          `This may change \`${sibling.name}\`, which a later effect would see sooner in Alef than in React.`,
          'Join the two effects, or put that one first.',
        )
      }
    }
  })
  for (const call of effects.flatMap(callsOf)) {
    if (!states.has(stateOf(call))) continue
    if (isSharedWithHandler(timing, call)) {
      refuse(
        call,
        `Effects have to see the old \`${stateOf(call)!.name}\` after this, but a handler calls this code too.`,
        'Set the state in the effect and in the handler themselves.',
      )
    }
    timing.defer(call)
  }
}

/** Whether other code calls this and also sets the same state itself, which a late write would undo. */
function isSharedWithHandler(timing: Timing, call: NodePath): boolean {
  const { variables } = timing
  const setter = variables.at(calleeOf(call))!
  const own = functionAround(call)!
  const callers = closure([own], (fn) =>
    usesOf(fn).flatMap((use) => (listAround(use) || effectWith(use) ? [] : functionAround(use)!)),
  )
  const isEffect = (fn: Fn) => usesOf(timing.entryOf(fn) ?? fn).some(effectWith)
  return setter.reads.some((read) => {
    const fn = functionAround(read)!
    return fn !== own && fn !== variables.unit.fn && callers.has(fn) && !isEffect(fn)
  })
}
