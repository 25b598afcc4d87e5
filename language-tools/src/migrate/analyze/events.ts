/** In React, all the handlers of one event see the same state. In Alef, each sees what the last one set. */
import type { NodePath } from '@babel/traverse'
import { refuse } from '../refusal'
import { functionAt } from './react'
import {
  attributeName,
  calledName,
  contains,
  elementOf,
  functionAround,
  htmlName,
  isCall,
  outcomesOf,
  valueOf,
  within,
} from './syntax'
import { isHandlerName, type Timing } from './timing'

/** On one element, the browser fires these for one action, and `onChange` after them. */
const BEFORE_CHANGE = /^on(Click|Input)$/
const STAYS = /^on((Mouse|Pointer)(Enter|Leave)|Scroll)$/

const eventOf = (attribute: NodePath) => attributeName(attribute).replace(/Capture$/, '')
const captures = (attribute: NodePath) => attributeName(attribute).endsWith('Capture')

function handlersOf(attribute: NodePath): NodePath[] {
  const value = valueOf(attribute)
  return value ? outcomesOf(value) : []
}

/** Whether one event may reach `first` and then `second`. */
function precedes(timing: Timing, first: NodePath, second: NodePath): boolean {
  const [from, to] = [elementOf(first), elementOf(second)]
  if (eventOf(first) !== eventOf(second))
    return (
      from === to &&
      !!htmlName(to) &&
      BEFORE_CHANGE.test(eventOf(first)) &&
      eventOf(second) === 'onChange'
    )
  if (first === second || STAYS.test(eventOf(first))) return false
  if (captures(first)) return contains(from, to)
  return from !== to && !!htmlName(to) && !captures(second) && isInside(timing, from, to)
}

/** Also through a variable or a helper that holds the JSX. */
function isInside(timing: Timing, element: NodePath, around: NodePath, depth = 0): boolean {
  if (contains(around, element)) return true
  const holders = timing.variables.all.filter(({ binding }) => contains(binding.path, element))
  return (
    depth < 4 &&
    holders.some(({ reads }) => reads.some((read) => isInside(timing, read, around, depth + 1)))
  )
}

export function checkEvents(timing: Timing): void {
  const { variables } = timing
  const parts = within(variables.unit.fn)
  const attributes = parts.filter(
    (each) => each.isJSXAttribute() && isHandlerName(attributeName(each)),
  )
  const stops = (handler: NodePath) => {
    const fn = functionAt(handler)
    const calls = [...(fn ? timing.callsFrom(fn) : [])].flatMap(within).filter(isCall)
    return calls.some((call) => calledName(call) === 'stopPropagation')
  }

  for (const first of attributes) {
    const changed = handlersOf(first)
      .filter((handler) => !stops(handler))
      .flatMap((handler) => [...timing.changedByCalling(handler)])
      .filter(({ kind }) => kind !== 'given')
    for (const second of changed.length > 0 ? attributes : []) {
      const shared = changed.find((each) => variables.causesIn(second).has(each))
      if (shared && precedes(timing, first, second)) {
        refuse(
          second,
          `This handler reads \`${shared.name}\` after another has set it for the same event. React gives it the old value, and Alef the new one.`,
          'Stop the event in the first handler, or join the two.',
        )
      }
    }
  }

  // `field.blur()` calls its handler at once.
  for (const call of parts.filter(
    (each) => isCall(each) && /^(focus|blur|click)$/.test(calledName(each)),
  )) {
    const fn = functionAround(call)!
    const fired = calledName(call) === 'click' ? /^onClick$/ : /^on(Focus|Blur)$/
    const sets = variables
      .ofKind('setter')
      .filter(({ reads }) =>
        reads.some((read) => functionAround(read) === fn && read.node.start! < call.node.start!),
      )
    for (const attribute of attributes.filter((each) => fired.test(eventOf(each)))) {
      const state = sets.find((setter) => variables.causesIn(attribute).has(setter.state!))?.state
      if (
        state &&
        !contains(attribute, call) &&
        !handlersOf(attribute).some((each) => functionAt(each) === fn)
      ) {
        refuse(
          call,
          `This calls \`${attributeName(attribute)}\` at once, which sees the old \`${state.name}\` in React, and the new one in Alef.`,
          'Move the call above the setter, or into an effect.',
        )
      }
    }
  }
}
