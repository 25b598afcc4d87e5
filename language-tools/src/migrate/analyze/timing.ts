/** When each part of a component runs, and what may have changed by then. */
import type { NodePath } from '@babel/traverse'
import * as t from '@babel/types'
import { bindingFor, functionAt, hookCalled, isEffectCall, reactCall, wrapped } from './react'
import {
  argumentsOf,
  attributeName,
  attributeOf,
  bindingOf,
  calleeOf,
  callOn,
  callWith,
  choiceAround,
  closure,
  contains,
  elementOf,
  type Fn,
  functionAround,
  htmlName,
  isCall,
  isChanged,
  isDeferred,
  isMember,
  keyOf,
  leaves,
  outer,
  ownParts,
  readsOf,
  rootOf,
  runsInPlace,
  within,
} from './syntax'
import type { Variable, Variables } from './variables'

/** Methods of the built-in types, which call nothing of a parent's. */
const BUILT_IN = new Set(
  [Object, Array, String, Number, Map, Set, Date, RegExp, Promise]
    .flatMap(({ prototype }) => Object.getOwnPropertyNames(prototype))
    .concat('preventDefault', 'stopPropagation'),
)

export const isHandlerName = (name: string) => /^on[A-Z]/.test(name)

/** Whether this is a component's child or a prop named `render…`. Alef follows what those read. */
export function isRenderProp(path: NodePath): boolean {
  const attribute = attributeOf(path)
  const element = attribute ? elementOf(attribute) : choiceAround(path).parentPath!.parentPath!
  if (!element.isJSXElement() || htmlName(element)) return false
  return !attribute || /^(children$|render($|[A-Z]))/.test(attributeName(attribute))
}

/** The places where a function is put to use: the mentions of its name, or else its own place. */
export function usesOf(fn: Fn): NodePath[] {
  const binding = bindingFor(fn)
  const own = fn.isFunctionExpression() && fn.node.id && fn.scope.getBinding(fn.node.id.name)
  return [...(binding ? readsOf(binding) : [wrapped(fn)]), ...(own ? readsOf(own) : [])]
}

/** The hook call in whose list of dependencies this is an item. */
export function listAround(path: NodePath): NodePath | undefined {
  const list = outer(path).parentPath!
  const call = list.isArrayExpression() && outer(list).key === 1 ? callWith(list) : undefined
  return reactCall(call) ? call : undefined
}

export const effectWith = (path: NodePath) =>
  isEffectCall(callWith(path)) && outer(path).key === 0 ? callWith(path) : undefined

/** Whether this is a function that React calls for a first value, or that value. */
export function isInitial(path: NodePath): boolean {
  return /^use(State|Reducer|Ref)$/.test(reactCall(callWith(path)) ?? '')
}

/** Whether `first` may have run when `second` runs, within one call of the function around both. */
function mayPrecede(first: NodePath, second: NodePath): boolean {
  const common = first.find((each) => contains(each, second))!
  const fn = functionAround(first)
  const loop = common.find((each) => each.isLoop() || each === fn)
  if (loop !== fn && contains(loop!.get('body') as NodePath, second)) return true
  if (first.node.end! > second.node.start!) return false
  const branch = first.find((each) => each.parentPath === common)!
  if (branch.key === 'consequent' && !common.isSwitchCase()) return false
  const isCaught = !!first.findParent((each) => each.isTryStatement())
  const ends = (each: NodePath) =>
    leaves(each.node) ||
    (common.isSwitchStatement() &&
      each.isSwitchCase() &&
      each.node.consequent.some((last) => t.isBreakStatement(last) || leaves(last)))
  return isCaught || !first.findParent((each) => contains(branch, each) && ends(each))
}

const isPause = (path: NodePath) =>
  path.isAwaitExpression() ||
  path.isYieldExpression() ||
  (path.key === 'right' && t.isForOfStatement(path.parent, { await: true }))

export const followsPause = (path: NodePath) =>
  ownParts(functionAround(path)!).some((each) => isPause(each) && mayPrecede(each, path))

export class Timing {
  /** Calls of setters whose write is put off until every effect has run. */
  readonly deferredSets = new Set<NodePath>()
  /** The body, and the functions that are only ever called as a part of rendering. */
  private readonly rendering = new Set<NodePath>()
  private readonly writes = new Map<NodePath, Set<Variable>>()

  constructor(readonly variables: Variables) {
    const { fn: body } = variables.unit
    const functions = within(body).filter((each) => each.isFunction())
    const isRendered = (use: NodePath, fn: NodePath) =>
      listAround(use) ||
      (this.rendersWith(use) && (contains(fn, use) || this.rendering.has(functionAround(use)!)))
    for (const fn of functions) this.rendering.add(fn)
    for (let size = 0; size !== this.rendering.size;) {
      size = this.rendering.size
      for (const fn of functions.slice(1)) {
        const isInside = this.rendering.has(functionAround(fn)!)
        const uses = usesOf(fn)
        if (!isInside || uses.length === 0 || !uses.every((use) => isRendered(use, fn)))
          this.rendering.delete(fn)
      }
    }
  }

  /** Whether a function that stands here in rendering code is called as a part of rendering. */
  rendersWith(use: NodePath): boolean {
    const hook = reactCall(callWith(use))
    const isLazy = hook === 'useMemo' || hook === 'useState' || hook === 'useReducer'
    return runsInPlace(use) || isRenderProp(use) || isLazy
  }

  /** The outermost function around this that runs apart from rendering: a handler, say. */
  entryOf(path: NodePath): Fn | undefined {
    let entry: Fn | undefined
    for (let fn = functionAround(path); fn && !this.rendering.has(fn); fn = functionAround(fn))
      entry = fn
    return entry
  }

  entries(): Fn[] {
    return within(this.variables.unit.fn).filter(
      (each): each is Fn => each.isFunction() && !this.rendering.has(each) && !this.entryOf(each),
    )
  }

  /** Whether a function that stands here is called before the statement ends, or never. */
  runsAtOnce(use: NodePath): boolean {
    const call = callWith(use)
    const isUpdater = !!call && this.variables.at(calleeOf(call))?.kind === 'setter'
    return runsInPlace(use) || (isUpdater && !this.deferredSets.has(call))
  }

  /** The function, and those of the file that it calls before it first waits. */
  callsFrom(fn: Fn): Set<Fn> {
    return closure([fn], (each) =>
      ownParts(each).flatMap((part) =>
        (part.isFunction() || bindingOf(part)) && this.runsAtOnce(part) && !followsPause(part)
          ? (functionAt(part) ?? [])
          : [],
      ),
    )
  }

  /** The state, props and results that calling a function, or handing it on, may change in Alef. */
  changedByCalling(path: NodePath): Set<Variable> {
    const { variables } = this
    const fn = functionAt(path)
    if (fn) return contains(variables.unit.fn, fn) ? this.changedBy(fn) : new Set()
    const variable = variables.at(path)
    if (variable?.state) return new Set([variable.state])
    if (!callOn(path)) return new Set()
    const root = rootOf(path)
    const holder = variable ?? variables.at(root) ?? variables.at(root.parentPath!)
    if (!holder) return new Set()
    const isOthers = holder.kind === 'given' || holder.kind === 'result'
    const isOwnMember =
      isOthers && ((holder.container && root.parentPath === path) || isChanged(root))
    if (isMember(path) && !variable && !isOwnMember && BUILT_IN.has(keyOf(path) ?? ''))
      return new Set()
    // A callback of the parent's changes the props at once, if the parent is Alef too.
    const causes = [...variables.causesOf(holder)]
    const isParents = causes.length > 0 && causes.every(({ kind }) => kind === 'given')
    return new Set(
      isParents ? variables.ofKind('given') : variables.ofKind('given', 'state', 'result'),
    )
  }

  private changedByCall(call: NodePath): Variable[] {
    if (!isCall(call) || hookCalled(call) || this.deferredSets.has(call)) return []
    const parts = [calleeOf(call), ...argumentsOf(call).filter((each) => !isDeferred(each))]
    return parts.flatMap((part) => [...this.changedByCalling(part)])
  }

  private changedBy(fn: Fn): Set<Variable> {
    let changed = this.writes.get(fn)
    if (!changed) {
      this.writes.set(fn, (changed = new Set()))
      for (const part of ownParts(fn))
        for (const variable of this.changedByCall(part)) changed.add(variable)
    }
    return changed
  }

  defer(call: NodePath): void {
    this.deferredSets.add(call)
    this.writes.clear()
  }

  /** Whether one of `causes` may change between the start of the entry and this place. */
  isLate(path: NodePath, causes: Set<Variable>, seen = new Set<NodePath>()): boolean {
    const entry = this.entryOf(path)
    const fn = functionAround(path)!
    if (!entry || causes.size === 0) return false
    const changes = (part: NodePath) => this.changedByCall(part).some((each) => causes.has(each))
    const isHazard = (part: NodePath) => isPause(part) || changes(part)
    if (ownParts(fn).some((part) => isHazard(part) && mayPrecede(part, path))) return true
    if (fn === entry || seen.has(fn)) return false
    seen.add(fn)
    // The callback of a loop follows its own earlier calls.
    const repeats = (use: NodePath) => !callOn(use) && ownParts(fn).some(changes)
    return usesOf(fn).some(
      (use) => !this.runsAtOnce(use) || repeats(use) || this.isLate(use, causes, seen),
    )
  }
}
