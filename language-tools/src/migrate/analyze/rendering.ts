/** React runs a body on every render, and Alef only what a change concerns. This finds what relies on that. */
import type { NodePath } from '@babel/traverse'
import type * as t from '@babel/types'
import { refuse } from '../refusal'
import { isLatestAssignment } from './effects'
import { functionAt, hookCalled, importOf, reactCall } from './react'
import {
  argumentsOf,
  bindingOf,
  calledName,
  calleeOf,
  callOn,
  callWith,
  child,
  closure,
  contains,
  inner,
  isCall,
  isChanged,
  isInType,
  keyOf,
  memberOn,
  outer,
  ownParts,
  readsOf,
  rootOf,
  within,
} from './syntax'
import { isInitial, listAround, type Timing } from './timing'
import { isNew, listOf, type Variables } from './variables'

const CHANGING =
  /^(window|document|localStorage|sessionStorage|location|history|matchMedia|inner(Width|Height)|scroll[XY]|performance|crypto|globalThis|Date\.now|Math\.random|navigator\.onLine)(\.|$)/
const STEADY = /^document\.body$|location\.(origin|host|hostname|protocol)(\.|$)/

const KEEP_IN_STATE =
  'Keep the value in state: `useState(() => …)` reads it once, and an effect can update it.'

/** The code that runs in every render, with that of the helpers that it calls. */
function renderedParts(timing: Timing): NodePath[] {
  const isOnce = (path: NodePath) =>
    isInitial(path) || (reactCall(path) === 'useMemo' && listOf(path)?.length === 0)
  const partsOf = (fn: NodePath) =>
    ownParts(fn).filter((part) => !part.find((each) => contains(fn, each) && isOnce(each)))
  const functions = closure<NodePath>([timing.variables.unit.fn], (fn) =>
    partsOf(fn).flatMap((part) =>
      (part.isFunction() || bindingOf(part)) &&
      timing.rendersWith(part) &&
      !hookCalled(callOn(part) ?? part)
        ? (functionAt(part) ?? [])
        : [],
    ),
  )
  return [...functions].flatMap(partsOf)
}

/** Whether this gives something else from one render to the next, with no state or prop to show it. */
function readsOutside(variables: Variables, part: NodePath): boolean {
  if (part.isNewExpression() && part.node.arguments.length === 0)
    return calledName(part) === 'Date' && keyOf(memberOn(part)) !== 'getFullYear'
  if (isCall(part) && argumentsOf(part).length === 0 && !hookCalled(part) && !reactCall(part)) {
    const binding = bindingOf(rootOf(calleeOf(part)))
    const isForeign = binding?.scope.path.isProgram() && !functionAt(calleeOf(part))
    const isOwnData = !importOf(binding) && !isCall(binding && child(binding.path, 'init'))
    if (
      isForeign &&
      !isOwnData &&
      !(calledName(part) in Array.prototype || calledName(part) in String.prototype)
    )
      return true
  }
  if (!part.isIdentifier() || !variables.module.mentions.some(({ path }) => path === part))
    return false
  const binding = bindingOf(part)
  if (variables.module.itemAt(part)?.unit) return false
  if (binding) return !importOf(binding) && (!binding.constant || readsOf(binding).some(isChanged))
  const names = [part.node.name]
  for (let member = memberOn(part); member; member = memberOn(member))
    names.push(keyOf(member) ?? '')
  const isTarget = part.find(
    (each) => each.key === 1 && reactCall(callWith(each)) === 'createPortal',
  )
  const isAsked = (part.parent as t.UnaryExpression).operator === 'typeof'
  return CHANGING.test(names.join('.')) && !STEADY.test(names.join('.')) && !isTarget && !isAsked
}

function checkRendered(variables: Variables, part: NodePath): void {
  if (isInType(part)) return
  if (readsOutside(variables, part)) {
    const shown = memberOn(part) ?? part
    refuse(
      shown,
      `React reads \`${shown}\` again in every render, but Alef cannot tell when it changes.`,
      KEEP_IN_STATE,
    )
  }
  const variable = variables.at(part)
  if (!variable) return
  const { kind, name } = variable
  const member = memberOn(part)
  const mayBeRef = kind === 'ref' || (kind !== 'state' && /^ref$|Ref$/.test(name))
  const isLatest =
    member?.key === 'left' && isLatestAssignment(variables, member.parentPath!.parentPath)
  if (mayBeRef && keyOf(member) === 'current' && !isLatest) {
    refuse(
      member!,
      `\`${name}.current\` is used while rendering, so the result depends on when React renders.`,
      'Keep the value in state, or use it only in handlers and effects.',
    )
  }
  if (kind === 'setter' && callOn(part))
    refuse(
      part,
      `\`${name}\` is called while rendering.`,
      'Compute the value from the props, or set it in an effect.',
    )
  if (/^(given|state|result)$/.test(kind) && isChanged(part) && !listAround(part))
    refuse(
      part,
      `\`${name}\` is changed in place while rendering.`,
      'Change a copy, as `toSorted` does.',
    )
}

export function checkRendering(timing: Timing): void {
  const { variables } = timing
  for (const part of renderedParts(timing)) checkRendered(variables, part)

  for (const variable of variables.all) {
    const { name, kind, binding, reads, call } = variable
    const assignment = binding.constantViolations.find(
      (each) => kind !== 'row' && (kind !== 'derived' || timing.entryOf(each)),
    )
    if (assignment && kind === 'derived')
      refuse(
        assignment,
        `React forgets this change to \`${name}\` at the next render, and Alef would not.`,
        'Keep it in a ref or in state.',
      )
    if (assignment)
      refuse(
        assignment,
        `\`${name}\` is assigned, but it is no variable of its own in Alef.`,
        'Put the new value in a `const` with another name.',
      )

    const start =
      kind === 'state'
        ? argumentsOf(call!)[0]?.node
        : (binding.path.node as t.VariableDeclarator).init
    const change = reads.find((read) => isChanged(read) && timing.entryOf(read))
    if (change && isNew(start))
      refuse(
        change,
        `\`${name}\` is changed in place. Alef would show that at once, and React does not.`,
        'Set a changed copy, or keep the value in a ref.',
      )
    if (kind === 'state' && reads.length === 0 && variables.isLive(variable))
      refuse(
        call!,
        `\`${name}\` is never read, so it only makes React render again.`,
        'Put what the view shows in state, or remove this.',
      )
    if (variable.fn && /^\$\p{L}/u.test(name))
      refuse(binding.path, `In Alef, the name \`${name}\` makes a reuse function.`, 'Rename it.')
  }

  const { fn, name } = variables.unit
  if (fn.node.async || fn.node.generator)
    refuse(
      fn,
      `\`${name}\` is asynchronous, so it is not a component for the browser.`,
      'Leave it in React.',
    )
  for (const part of within(fn)) {
    const isOwn =
      part.findParent((each) => each.isFunction() && !each.isArrowFunctionExpression()) === fn
    if (isOwn && (part.isThisExpression() || part.isIdentifier({ name: 'arguments' })))
      refuse(part, `\`${part}\` has no meaning in an Alef component.`, 'Use the parameters.')
    const reducer =
      reactCall(callWith(part)) === 'useReducer' && outer(part).key === 0 && inner(part)
    if (reducer && variables.liveReadsIn(reducer).length > 0)
      refuse(
        part,
        'This reducer reads props or state, and React calls it with those of the next render.',
        'Pass what it needs in the action.',
      )
  }
}
