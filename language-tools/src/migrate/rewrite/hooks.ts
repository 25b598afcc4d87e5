/** Rewrites the calls of hooks in one component or hook, and what uses their results. */
import type { NodePath } from '@babel/traverse'
import type { Analysis } from '../analyze'
import { type Effect, isLatestAssignment } from '../analyze/effects'
import { functionIn, isEffectCall, reactCall } from '../analyze/react'
import {
  argumentsOf,
  calleeOf,
  child,
  isCall,
  keyOf,
  outer,
  ownParts,
  within,
} from '../analyze/syntax'
import { refuse } from '../refusal'
import { type Output, reuseName } from './context'
import { spell, writeCopies } from './copies'
import { rewriteFunctionRefs, rewriteRef } from './refs'
import { callOf, resultOf, StateWriter } from './state'

/** For a declarator, what prints the statements that take its place. */
export type Declarations = Map<NodePath, () => string>

/** Everything that makes React render the unit again. */
function allCauses(output: Output, analysis: Analysis): string[] {
  const { variables } = analysis
  return variables
    .ofKind('given', 'state', 'result')
    .filter(
      (variable) =>
        variables.isLive(variable) &&
        variable.binding.path.key !== (analysis.unit.forwardsRef ? 1 : -1),
    )
    .map((variable) => {
      const name = spell(output, analysis, variable)
      return variable.container === '{}' ? `{ ...${name} }` : name
    })
}

/** Whether all that an effect does is to keep refs up to date, so that an extra run changes nothing. */
function onlyFillsRefs({ fn }: Effect): boolean {
  const actions =
    fn &&
    ownParts(fn).filter(
      (part) => isCall(part) || part.isUpdateExpression() || part.isAssignmentExpression(),
    )
  return !!actions?.every(
    (part) =>
      part.isAssignmentExpression({ operator: '=' }) &&
      keyOf(child(part, 'left')) === 'current' &&
      within(child(part, 'right')).every((each) => keyOf(each) !== 'current'),
  )
}

function rewriteEffect(output: Output, analysis: Analysis, effect: Effect): void {
  const { rewriter } = output
  const { call, list } = effect
  const [action, written] = argumentsOf(call)
  if (!list && !onlyFillsRefs(effect)) {
    const why = written ? 'has an item in its list that is new in each render' : 'has no list'
    if (analysis.unit.kind === 'hook')
      refuse(
        call,
        `This effect ${why}, so it follows the renders of whatever calls the hook.`,
        'Give it a list of the values that it needs.',
      )
    output.note(
      call,
      `This effect ${why}. It now runs when a prop or state changes, but not when only the parent renders.`,
    )
  }
  rewriter.replace(call, () => {
    const isSame =
      list &&
      list.length === (written.node as { elements?: [] }).elements?.length &&
      list.every((item) => item.parent === written.node)
    const items = () =>
      new Set(list?.map((item) => rewriter.print(item)) ?? allCauses(output, analysis))
    const fn = action.isFunction() ? rewriter.print(action) : `() => ${callOf(output, action)}`
    return `$: ${fn}, ${isSame ? rewriter.print(written) : `[${[...items()].join(', ')}]`}`
  })
}

export function rewriteHooks(output: Output, analysis: Analysis): Declarations {
  const { rewriter, module, imports } = output
  const { variables, unit } = analysis
  const declarations: Declarations = new Map()

  for (const call of variables.hookCalls) {
    const declarator = outer(call).parentPath!
    const [first, second] = argumentsOf(call)
    const name = reactCall(call)
    const custom = module.hookAt(call)
    if (custom) {
      imports.use(custom.name)
      rewriter.replace(calleeOf(call), reuseName(custom))
    } else if (name === 'useState' || name === 'useReducer') {
      const writer = new StateWriter(output, analysis, call)
      declarations.set(declarator, () => writer.print())
    } else if (name === 'useRef') {
      declarations.set(
        declarator,
        rewriteRef(
          output,
          analysis,
          variables.all.find((each) => each.call === call)!,
        ),
      )
    } else if (name === 'useSyncExternalStore') {
      rewriter.replace(
        call,
        () =>
          `${imports.take('alef', '$store')}(${rewriter.value(first)}, ${rewriter.value(second)})`,
      )
    } else if (name === 'useDebugValue') {
      rewriter.replace(declarator, '')
    } else if (!isEffectCall(call)) {
      rewriter.replace(call, () =>
        name === 'useMemo' ? resultOf(output, first) : rewriter.value(first),
      )
      const isOnce =
        second?.isArrayExpression() &&
        second.node.elements.length === 0 &&
        !(name === 'useCallback' && functionIn(first))
      if (isOnce && !declarator.isVariableDeclarator())
        refuse(call, 'This value is made once, and has no name.', 'Give it a `const` of its own.')
      if (isOnce)
        declarations.set(declarator, () => rewriter.statement(`let ${rewriter.print(declarator)}`))
    }
  }
  for (const effect of analysis.effects) rewriteEffect(output, analysis, effect)
  for (const statement of ownParts(unit.fn).filter((each) => isLatestAssignment(variables, each))) {
    const assignment = child(statement, 'expression')
    const read = variables
      .liveReadsIn(child(assignment, 'right'))
      .map((each) => spell(output, analysis, variables.at(each)!))
    const value = variables.at(child(assignment, 'right'))
    const list = [...new Set(value ? [spell(output, analysis, value)] : read)].join(', ')
    rewriter.replace(statement, () =>
      rewriter.statement(
        `$: () => ${rewriter.block(rewriter.statement(rewriter.print(assignment)))}, [${list}]`,
      ),
    )
  }
  writeCopies(output, analysis)
  rewriteFunctionRefs(output, analysis)
  return declarations
}
