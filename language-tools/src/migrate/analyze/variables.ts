/** The variables of a component or hook, and what can make each of them change. */
import type { Binding, NodePath } from '@babel/traverse'
import * as t from '@babel/types'
import { refuse } from '../refusal'
import { functionOf, hookCalled, isEffectCall, reactCall } from './react'
import {
  argumentsOf,
  bindingOf,
  calledName,
  callWith,
  child,
  children,
  closure,
  contains,
  type Fn,
  functionAround,
  inner,
  isCall,
  isChanged,
  isMember,
  isJsx,
  keyOf,
  outcomesOf,
  memberOn,
  outer,
  readsOf,
  resultsOf,
  runsInPlace,
  within,
} from './syntax'
import type { Module, Unit } from './units'

/**
 * `given` is a prop or a hook's argument, `result` what a hook or store gives, and `row` a parameter
 * of a list's callback. `fixed` is made once.
 */
type Kind =
  'given' | 'state' | 'setter' | 'ref' | 'result' | 'row' | 'function' | 'derived' | 'fixed'

export interface Variable {
  name: string
  kind: Kind
  binding: Binding
  /** For a prop that is read as `props.name`, these are the whole members. */
  reads: NodePath[]
  /** The hook call that declares it. */
  call?: NodePath
  /** For a setter, what it sets. */
  state?: Variable
  fn?: Fn
  /** In Alef it is one object or array whose parts change, so a copy has to be spread. */
  container?: '{}' | '[]'
  /** The hook may also return something else, such as `null`. */
  mayBeEmpty?: boolean
}

const ADVICE: Record<string, string> = {
  useContext:
    'Read the context in a small React component, and pass its value to this one as a prop.',
  useId: 'Pass the id as a prop, or make one in `useState(() => …)`.',
  useImperativeHandle: 'Convert this file by hand: assign `ref.current` in an effect.',
}

const CONVERTED =
  /^use(State|Reducer|Memo|Callback|Ref|Effect|LayoutEffect|SyncExternalStore|DebugValue)$/

const COPIES =
  /^(map|flatMap|filter|slice|concat|split|to(Sorted|Reversed)|from|keys|values|entries)$/

export const listOf = (call: NodePath): NodePath[] | undefined => {
  const list = argumentsOf(call)[1]
  if (!list) return undefined
  const items = inner(list).isArrayExpression() && children(inner(list), 'elements')
  if (items && items.every((item) => item.isExpression())) return items
  refuse(list, 'This list of dependencies is computed.', 'Write its items out.')
}

/** Whether an expression gives another object each time. */
export function isNew(node: t.Node | null | undefined): boolean {
  if (t.isTSAsExpression(node) || t.isTSSatisfiesExpression(node)) return isNew(node.expression)
  if (t.isCallExpression(node) && t.isMemberExpression(node.callee))
    return COPIES.test((node.callee.property as t.Identifier).name)
  return /^(Object|Array|New)Expression$|^JSX/.test(node?.type ?? '')
}

export class Variables {
  readonly all: Variable[] = []
  readonly hookCalls: NodePath[]
  private readonly byRead = new Map<t.Node, Variable>()
  private readonly causes = new Map<Variable, Set<Variable>>()

  constructor(
    readonly module: Module,
    readonly unit: Unit,
  ) {
    this.hookCalls = within(unit.fn).filter(hookCalled)
    for (const call of this.hookCalls) this.checkCall(call)
    const scopes = new Set(within(unit.fn).map(({ scope }) => scope))
    for (const scope of scopes) {
      if (!this.isRendering(scope.getFunctionParent()!.path)) continue
      for (const binding of Object.values(scope.bindings)) this.declare(binding)
    }
    for (const variable of this.all) {
      for (const read of variable.reads) this.byRead.set(read.node, variable)
      if (variable.kind === 'setter')
        variable.state = this.all.find(
          ({ kind, call }) => kind === 'state' && call === variable.call,
        )
    }
  }

  /** Whether a function's variables are live in Alef: the body, and what runs in place there or makes rows. */
  private isRendering(fn: NodePath): boolean {
    if (fn === this.unit.fn) return true
    const makesRows = resultsOf(fn).flatMap(outcomesOf).some(isJsx)
    return runsInPlace(fn) && (makesRows || this.isRendering(functionAround(fn)!))
  }

  private checkCall(call: NodePath): void {
    const name = hookCalled(call)!
    const isReacts = !!reactCall(call)
    if (isReacts ? !CONVERTED.test(name) : !this.module.hookAt(call)) {
      const lift = 'Call it in a small React component that passes its results to this one as props'
      const fix = isReacts ? `${lift}.` : `${lift}, or move the hook into this file if it is yours.`
      refuse(call, `\`${name}\` works only in a React component.`, ADVICE[name] ?? fix)
    }
    const { parentPath: parent, key } = outer(call)
    const statement = key === 'init' ? parent!.parentPath! : parent!
    const isResult = this.unit.kind === 'hook' && resultsOf(this.unit.fn).includes(outer(call))
    const isPlaced = isResult
      ? !isReacts || /^use(Memo|Callback|SyncExternalStore)$/.test(name)
      : statement.parent === this.unit.fn.node.body &&
        (key === 'init' ? !isEffectCall(call) : statement.isExpressionStatement())
    const isEffectOfArrow = isResult && isEffectCall(call) && key === 'body'
    if (!isPlaced && !isEffectOfArrow)
      refuse(
        call,
        `\`${name}\` is part of a larger expression or block.`,
        'Give it a `const` of its own.',
      )
    const { id } = parent!.node as t.VariableDeclarator
    const isPair =
      t.isArrayPattern(id) && id.elements.every((part) => !part || t.isIdentifier(part))
    if (isReacts && /^use(State|Reducer)$/.test(name) && !(isPair && id.elements[0]))
      refuse(
        call,
        `The value of this \`${name}\` has no name of its own.`,
        'Write `const [value, setValue] = …`. State that only forces a render needs converting by hand.',
      )
    if (isReacts && name === 'useRef' && !t.isIdentifier(id))
      refuse(call, 'This ref has no name.', 'Write `const name = useRef(…)`.')
  }

  private declare(binding: Binding): void {
    const { identifier, path, scope } = binding
    const variable: Variable = {
      name: identifier.name,
      kind: 'derived',
      binding,
      reads: readsOf(binding),
    }
    const unpacked = this.unit.propsDeclarator && child(this.unit.propsDeclarator, 'init')
    if (binding.kind === 'local' || (unpacked && bindingOf(unpacked) === binding)) return
    if (binding.kind === 'param') {
      variable.kind = scope.path === this.unit.fn ? 'given' : 'row'
      if (variable.kind === 'given' && this.unit.kind === 'component') {
        if (path.key === 0 && t.isIdentifier(path.node) && this.declareMembers(variable)) return
        if (path.key === 0 && isWholeOrRest(path.node, identifier)) variable.container = '{}'
      }
    } else if (path === this.unit.propsDeclarator) {
      variable.kind = 'given'
      if (isWholeOrRest(child(path, 'id').node, identifier)) variable.container = '{}'
    } else if (path.isVariableDeclarator() && path.node.init) {
      const init = inner(child(path, 'init'))
      if (hookCalled(init)) Object.assign(variable, { call: init }, this.classify(init, binding))
    }
    variable.fn = functionOf(binding)
    if (variable.fn) variable.kind = 'function'
    this.all.push(variable)
  }

  private classify(call: NodePath, { path, identifier }: Binding): Partial<Variable> {
    const { id } = path.node as t.VariableDeclarator
    switch (reactCall(call)) {
      case 'useState':
      case 'useReducer':
        return { kind: (id as t.ArrayPattern).elements[0] === identifier ? 'state' : 'setter' }
      case 'useRef':
        return { kind: 'ref' }
      case 'useMemo':
      case 'useCallback':
        return { kind: listOf(call)?.length === 0 ? 'fixed' : 'derived' }
    }
    const results = id === identifier ? this.resultsOfHook(call) : []
    const literal = results.find((each) => each.isObjectExpression() || each.isArrayExpression())
    const container = literal && (literal.isObjectExpression() ? '{}' : '[]')
    return {
      kind: 'result',
      container,
      mayBeEmpty: results.some(({ type }) => type !== literal?.type),
    }
  }

  private resultsOfHook(call: NodePath): NodePath[] {
    const reached = closure([call], (each) => {
      const hook = this.module.hookAt(each)
      return hook ? resultsOf(hook.fn).flatMap(outcomesOf) : []
    })
    return [...reached].filter((each) => !this.module.hookAt(each))
  }

  /** Makes a variable of each `props.name`, if `props` has no other use and the names are free. */
  private declareMembers({ binding, reads }: Variable): boolean {
    const members = reads.map(memberOn)
    const globals = this.module.mentionsIn(this.unit.fn).map(({ name }) => name)
    const isFree = (member: NodePath | undefined) => {
      const name = keyOf(member) ?? ''
      return t.isValidIdentifier(name) && !member!.scope.getBinding(name) && !globals.includes(name)
    }
    if (reads.length < binding.referencePaths.length || !members.every(isFree)) return false
    for (const name of new Set(members.map(keyOf))) {
      const own = members.filter((member) => keyOf(member) === name) as NodePath[]
      this.all.push({ name: name!, kind: 'given', binding, reads: own })
    }
    return true
  }

  at(read: NodePath): Variable | undefined {
    return this.byRead.get(read.node)
  }

  ofKind(...kinds: Kind[]): Variable[] {
    return this.all.filter(({ kind }) => kinds.includes(kind))
  }

  readIn(path: NodePath): Variable[] {
    return within(path).flatMap((each) => this.at(each) ?? [])
  }

  /** The statements after its declaration that go on building a variable. */
  buildersOf({ binding, reads, kind }: Variable): NodePath[] {
    if (kind !== 'derived') return []
    const { path: home } = binding.scope
    const block = home.isFunction() ? child(home, 'body') : home
    const statementOf = (use: NodePath) => use.find((each) => each.parentPath === block)
    const { init } = binding.path.node as t.VariableDeclarator
    // `url.searchParams.append(…)` or `fill(rows)`, whose result is not used.
    const isSetUp = (read: NodePath) => {
      const call = read.findParent((each) => !isMember(each))
      const isDropped = isCall(call) && call!.parentPath!.isExpressionStatement()
      return isDropped && isNew(init) && !/^(forEach|log)$/.test(calledName(call!))
    }
    const changes = reads.filter((read) => isChanged(read) || isSetUp(read))
    return [...binding.constantViolations, ...changes]
      .filter((use) => this.isRendering(functionAround(use)!))
      .flatMap((use) => statementOf(use) ?? [])
  }

  /** The code that gives a variable its value. */
  private definitionsOf(variable: Variable): NodePath[] {
    const { binding, kind } = variable
    if (kind === 'row') {
      const call = callWith(binding.scope.path)
      return call ? [child(call, 'callee')] : []
    }
    if (kind !== 'derived' && kind !== 'function' && kind !== 'result') return []
    return [binding.path, ...this.buildersOf(variable)]
  }

  /** The state, props and results of hooks that a variable follows. */
  causesOf(variable: Variable): Set<Variable> {
    if (!this.causes.has(variable)) {
      const reached = closure([variable], (each) =>
        this.definitionsOf(each).flatMap((path) => this.readIn(path)),
      )
      this.causes.set(variable, new Set([...reached].filter((each) => this.isCause(each))))
    }
    return this.causes.get(variable)!
  }

  private isCause(variable: Variable): boolean {
    if (variable.kind === 'state') return this.all.some(({ state }) => state === variable)
    return variable.kind === 'given' || variable.kind === 'result'
  }

  isLive(variable: Variable): boolean {
    return this.causesOf(variable).size > 0
  }

  causesIn(path: NodePath): Set<Variable> {
    return new Set(this.readIn(path).flatMap((variable) => [...this.causesOf(variable)]))
  }

  /** The places in some code that read a live variable declared outside it. */
  liveReadsIn(path: NodePath): NodePath[] {
    return within(path).filter((each) => {
      const variable = this.at(each)
      return variable && this.isLive(variable) && !contains(path, variable.binding.path)
    })
  }
}

function isWholeOrRest(parameter: t.Node, identifier: t.Identifier): boolean {
  const pattern = t.isAssignmentPattern(parameter) ? parameter.left : parameter
  if (!t.isObjectPattern(pattern)) return pattern === identifier
  return pattern.properties.some((part) => t.isRestElement(part) && part.argument === identifier)
}
