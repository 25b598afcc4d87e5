/** Finds code that needs React's elements, since Alef's JSX and children are something else. */
import type { NodePath } from '@babel/traverse'
import { functionAt, hookCalled, reactCall, reactName } from '../analyze/react'
import {
  attributeName,
  bindingOf,
  calledName,
  calleeOf,
  callOn,
  callWith,
  child,
  closure,
  elementOf,
  functionAround,
  htmlName,
  isInType,
  isJsx,
  keyOf,
  memberOn,
  outcomesOf,
  outer,
  resultsOf,
  rootOf,
  runsInPlace,
  valueOf,
  within,
} from '../analyze/syntax'
import { isHandlerName, isRenderProp } from '../analyze/timing'
import { refuse } from '../refusal'
import type { Output } from './context'
import type { Tags } from './tags'

const BY_DATA = 'Pass the data as a prop, or leave this component in React.'

const READS_CHILDREN = /^(cloneElement|Children|isValidElement)$/
const NEEDS_REACT =
  /^(createElement|createRef|createContext|lazy|flushSync|startTransition|findDOMNode|render|unstable_\w+)$/

/** Whether this is a function that returns JSX, other than one whose result is used on the spot. */
const isRenderer = (part: NodePath) =>
  part.isFunction() &&
  !runsInPlace(part) &&
  reactCall(callWith(part)) !== 'useMemo' &&
  resultsOf(part).flatMap(outcomesOf).some(isJsx)

const isListedComponent = (part: NodePath) =>
  part.isJSXElement() && !htmlName(part) && part.listKey === 'elements'

/** The code that an expression is made of, with that of the constants that it names. */
function partsBehind(output: Output, value: NodePath): NodePath[] {
  const isPassed = (root: NodePath) => (part: NodePath) =>
    !part.findParent(
      (each) =>
        each.node.start! >= root.node.start! &&
        (isJsx(each) ||
          (each.isFunction() && !runsInPlace(each) && reactCall(callWith(each)) !== 'useMemo')),
    )
  const partsOf = (root: NodePath) => within(root).filter(isPassed(root))
  const roots = closure([value], (root) =>
    partsOf(root).flatMap((part) => {
      const binding =
        part.isReferencedIdentifier() && !callOn(part) && !runsInPlace(part)
          ? bindingOf(part)
          : undefined
      const item = binding && output.module.itemAt(part)
      const isHere =
        binding &&
        binding.kind !== 'module' &&
        (!item || output.placement.homeOf(item) === output.main)
      return isHere && binding.kind !== 'param' ? binding.path : []
    }),
  )
  return [...roots].flatMap(partsOf)
}

function checkChildren(output: Output): void {
  for (const { variables } of output.analyses.values()) {
    const reads = variables.ofKind('given').find(({ name }) => name === 'children')?.reads ?? []
    const members = within(variables.unit.fn).filter(
      (each) =>
        keyOf(each) === 'children' &&
        each.isMemberExpression() &&
        variables.at(child(each, 'object'))?.container,
    )
    for (const read of variables.unit.kind === 'component' ? [...reads, ...members] : []) {
      const call = callWith(read)
      const isPassed =
        call &&
        reactCall(call) !== 'createPortal' &&
        !hookCalled(call) &&
        !functionAt(calleeOf(call))
      const isUnpacked =
        outer(read).key === 'init' && child(outer(read).parentPath!, 'id').isPattern()
      if (memberOn(read) || isPassed || isUnpacked || read.parentPath!.isSpreadElement())
        refuse(
          read,
          'This looks into the children, which in Alef are no list of elements.',
          BY_DATA,
        )
    }
  }
}

export function checkCrossings(output: Output, tags: Tags): void {
  const { module, placement } = output
  for (const part of output.parts.flatMap(within)) {
    const name =
      (part.isReferencedIdentifier() || part.isMemberExpression()) && !isInType(part)
        ? (reactName(part) ?? '')
        : ''
    if (READS_CHILDREN.test(name))
      refuse(
        part,
        `\`${name}\` works on React's elements, and Alef's children are not such.`,
        BY_DATA,
      )
    if (NEEDS_REACT.test(name))
      refuse(
        part,
        `\`${name}\` works only for React's own components.`,
        name === 'createRef' ? 'Use `useRef`.' : 'Do without it, or leave this component in React.',
      )
    if (hookCalled(part) && !module.units.some(({ fn }) => fn === functionAround(part)))
      refuse(
        part,
        `\`${hookCalled(part)}\` is called outside a component or hook.`,
        'Give the function a name that starts with `use`.',
      )

    if (
      keyOf(part) === 'props' &&
      memberOn(part) &&
      part.isMemberExpression() &&
      !child(part, 'object').isThisExpression()
    )
      refuse(part, "This looks into an element, and Alef's JSX has no `props`.", BY_DATA)

    const call = callWith(part)
    if (call && !output.parts.includes(part) && !reactCall(call) && !runsInPlace(part)) {
      const callee = rootOf(calleeOf(call))
      const item = module.itemAt(callee)
      const isForeign =
        bindingOf(callee)?.kind === 'module' || (item && typeof placement.homeOf(item) === 'string')
      const view =
        isForeign && partsBehind(output, part).find((each) => isJsx(each) || isRenderer(each))
      if (view)
        refuse(
          view,
          `This JSX goes to \`${calledName(call)}\`, which expects React's.`,
          'Move that call into a function in another file.',
        )
    }

    const value =
      part.isJSXAttribute() &&
      tags.isReact(elementOf(part)) &&
      !isHandlerName(attributeName(part)) &&
      valueOf(part)
    const renderer = value && !isRenderProp(value) && partsBehind(output, value).find(isRenderer)
    const listed =
      value && !isRenderProp(value) && partsBehind(output, value).find(isListedComponent)
    if (listed) {
      refuse(
        listed,
        `A React component may read the props of the elements in \`${attributeName(part)}\`, and Alef's JSX in an array has none.`,
        'Put a fragment around them if they are only shown, or leave this component in React.',
      )
    }
    if (renderer) {
      refuse(
        renderer,
        `This function gives JSX to a React component in \`${attributeName(part)}\`. That works only for children, and props named \`render…\`.`,
        'Move it, or the React component with it, to another file.',
      )
    }
  }
  checkChildren(output)
}
