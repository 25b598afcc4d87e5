/**
 * How a view gets at its expressions. Where it is shown in place, they are evaluated where they are
 * needed. In a JSX value they were evaluated already, and arrive as the signals of its holes.
 */
import type * as t from '@babel/types'
import type { Binding } from '../../analyze/binding'
import { isReuseCall } from '../../analyze/roles'
import type { ViewNode } from '../../describe/description'
import { canChange } from '../../describe/expressions'
import { arrowOf, thunk } from '../../print/build'
import { type Code, quote } from '../../print/code'
import {
  isCall,
  isFunctionValue,
  isJsx,
  isLiteral,
  isObjectLiteral,
  strip,
} from '../../syntax/expressions'
import type { AttributeValue } from '../../syntax/tags'
import { findOwn } from '../../syntax/tree'
import type { Emitter } from '../base/emitter'
import { hintForValue } from '../base/hints'
import { shownName } from '../script/effects'
import { asOperand, reactiveValue, value } from '../script/rewrite'

/** Makes `write`'s code a hole of the JSX value being built, and gives the name of its signal. */
export function lift(
  emitter: Emitter,
  key: unknown,
  hint: string,
  write: () => Code,
  offset = -1,
): string {
  const lifted = emitter.around.lifted!
  if (!lifted.has(key)) {
    const name = emitter.names.unique(`${hint}-hole`)
    lifted.set(key, { name, offset, value: emitter.inside({ lifted: undefined }, write) })
  }
  return lifted.get(key)!.name
}

function liftedName(emitter: Emitter, node: t.Node): string | undefined {
  if (!emitter.around.lifted || isLiteral(node)) return undefined
  const hint = isFunctionValue(node) ? 'callback' : (hintForValue(node) ?? 'value')
  return lift(emitter, node, hint, () => value(emitter, node), node.start!)
}

/** Code that gives the current value. */
export function read(emitter: Emitter, written: AttributeValue | t.Node): Code {
  if (typeof written !== 'object') return written === true ? 'true' : quote(written)
  const name = shownName(emitter, written) ?? liftedName(emitter, written)
  return name ? `${name}.value` : reactiveValue(emitter, written)
}

export function canChangeHere({ facts, around }: Emitter, value: AttributeValue): boolean {
  return canChange(facts, value, !!around.lifted)
}

/** Whether the value, or anything inside it, can change. */
export function canChangeInside(emitter: Emitter, written: AttributeValue): boolean {
  return (
    canChangeHere(emitter, written) ||
    (typeof written === 'object' && !emitter.facts.isPrimitive(written))
  )
}

/** Whether evaluating it again could cost much or give a new object, so it should not be done idly. */
export function isCostly(
  emitter: Emitter,
  written: AttributeValue,
  isIdentityKept = false,
): boolean {
  if (typeof written !== 'object' || emitter.around.lifted) return false
  return (
    (isIdentityKept && (isFunctionValue(strip(written)) || !!findOwn(written, isObjectLiteral))) ||
    !!findOwn(
      written,
      (node) =>
        isCall(node) || isJsx(node) || /^(New|Do|TaggedTemplate)Expression$/.test(node.type),
    )
  )
}

/** The signal that already holds this value, if it is safe to hand to a component. */
function existingSignal(emitter: Emitter, node: t.Expression): string | undefined {
  return liftedName(emitter, node) ?? emitter.passableSignal(node)
}

/** A prop: its value if that never changes, and otherwise a signal. */
export function pass(emitter: Emitter, written: AttributeValue): Code {
  if (!canChangeHere(emitter, written) || emitter.isSettled(written)) return read(emitter, written)
  return (
    existingSignal(emitter, written as t.Expression) ??
    emitter.call('guarded', thunk(read(emitter, written)))
  )
}

/** The same, but evaluated only where it is read. */
export function passLazily(emitter: Emitter, node: t.Expression): Code {
  const holdsState = findOwn(node, (inner) => isReuseCall(emitter.analysis, inner))
  if (!canChangeHere(emitter, node) || holdsState) return pass(emitter, node)
  return existingSignal(emitter, node) ?? emitter.call('getter', thunk(read(emitter, node)))
}

/** The `props` of the component that a `<slot>` is written in. */
export function ownProps(emitter: Emitter): string {
  const { component, lifted } = emitter.around
  return lifted
    ? `${lift(emitter, component, 'props', () => emitter.props())}.value`
    : emitter.props()
}

/** In a JSX value the variable's signal is itself the value of a hole, so it is the same each time. */
export function refSignal(emitter: Emitter, variable: Binding): string {
  if (!emitter.around.lifted) return variable.name
  return `${lift(emitter, variable, variable.name, () => variable.name)}.value`
}

/** The markup in the value of `dangerouslySetInnerHTML`, which may also be nothing. */
export function htmlOf(written: AttributeValue, code: Code): Code {
  return [
    '(',
    typeof written === 'object' ? asOperand(written, code, '||') : code,
    ' || {}).__html',
  ]
}

/** A function that renders a view. What it passes on is guarded, as it may be removed at any time. */
export function emitRenderer(emitter: Emitter, nodes: ViewNode[]): Code {
  const body = emitter.inside({ guarded: new Set() }, () => emitter.backEnd.view(nodes))
  return arrowOf([], body)
}
