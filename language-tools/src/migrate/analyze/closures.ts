/**
 * A function in React sees the values of one render, and one in Alef the current values. This finds
 * the reads for which that matters. A function copies those values when it is called. If other code
 * keeps it, it is "pinned": it copies them when it is made, and is made again when they change.
 */
import type { NodePath } from '@babel/traverse'
import * as t from '@babel/types'
import { refuse } from '../refusal'
import { bindingFor, functionAt, reactCall, wrapped } from './react'
import {
  argumentsOf,
  attributeName,
  attributeOf,
  attributesOf,
  bindingOf,
  callWith,
  inner,
  rootOf,
  child,
  closure,
  contains,
  elementOf,
  type Fn,
  functionAround,
  htmlName,
  isTag,
  isTested,
  keyOf,
  memberOn,
  outcomesOf,
  outer,
  resultsOf,
  valueOf,
  within,
} from './syntax'
import { effectWith, isHandlerName, isRenderProp, listAround, type Timing, usesOf } from './timing'
import { listOf, type Variable, type Variables } from './variables'

/** What the callers of a hook do with its result. */
export interface Demands {
  /** The keys of the parts that are kept, and so have to be pinned. `*` stands for all. */
  kept: Set<string>
  isReadByEffects: boolean
}

/** These come from the user one at a time, so a child does not call one straight after another. */
const DOM_EVENT = /^on(Click|DoubleClick|Key|Blur|Focus|Mouse|Pointer|Touch|Submit|Scroll)/

export class Closures {
  readonly pinned = new Set<Fn>()
  /** For each entry, the reads that take a copy in place of the variable. */
  readonly copies = new Map<Fn, NodePath[]>()

  constructor(
    readonly timing: Timing,
    private readonly demands: Demands | undefined,
  ) {
    const { variables } = timing
    const entries = timing.entries().filter((fn) => !placeFilledBy(variables, fn))
    const lateReads = (fn: Fn) =>
      this.liveReads(fn).filter(
        (read) =>
          isHandedOn(variables, read) ||
          timing.isLate(read, variables.causesOf(variables.at(read)!)),
      )
    const functionsAt = (reads: NodePath[]) =>
      reads.flatMap((read) => variables.at(read)!.fn ?? []).filter((fn) => entries.includes(fn))

    const kept = entries.filter((fn) => usesOf(fn).some((use) => this.keeps(use)))
    const calledLate = entries.flatMap((fn) => functionsAt(lateReads(fn)))
    const callsItselfLate = entries.filter((fn) =>
      usesOf(fn).some((use) => contains(fn, use) && timing.isLate(use, variables.causesIn(fn))),
    )
    const all = [...kept, ...calledLate, ...callsItselfLate]
    for (const fn of closure(all, (each) => functionsAt(this.liveReads(each))))
      if (this.liveReads(fn).length > 0) this.pinned.add(fn)

    for (const fn of entries) {
      const reads = this.pinned.has(fn)
        ? this.liveReads(fn)
        : lateReads(fn).filter((read) => !this.isKeptForCleanup(read, fn))
      if (reads.length > 0) this.copies.set(fn, reads)
    }
    for (const call of variables.hookCalls) this.checkList(call)
  }

  private liveReads(fn: Fn): NodePath[] {
    const { variables } = this.timing
    const own = bindingFor(fn)
    return variables
      .liveReadsIn(fn)
      .filter((read) => !isTag(read) && variables.at(read)!.binding !== own)
  }

  /** Whether a function that stands here may be called after the values have changed. */
  private keeps(use: NodePath): boolean {
    if (this.timing.runsAtOnce(use) || effectWith(use) || listAround(use) || isTested(use))
      return false
    if (this.timing.entryOf(use)) return true
    const attribute = attributeOf(use)
    if (attribute && isHandlerName(attributeName(attribute)))
      return this.followsSibling(attribute, use)
    if (this.timing.rendersWith(use) || isRenderProp(use)) return false
    const key = this.keyInResult(use)
    const { kept } = this.demands ?? {}
    return (
      key === undefined || !kept || kept.has('*') || kept.has(key) || (key === '*' && kept.size > 0)
    )
  }

  /** A child may call two callbacks in a row, and the second must not see what the first has set. */
  private followsSibling(attribute: NodePath, use: NodePath): boolean {
    const element = elementOf(attribute)
    if (htmlName(element) || DOM_EVENT.test(attributeName(attribute))) return false
    const causes = this.timing.variables.causesIn(use)
    return attributesOf(element).some((other) => {
      const value = other !== attribute && valueOf(other)
      const changed = (value ? outcomesOf(value) : []).flatMap((each) => [
        ...this.timing.changedByCalling(each),
      ])
      return changed.some((each) => each.kind !== 'given' && causes.has(each))
    })
  }

  /** Where this stands in what a hook returns. */
  private keyInResult(use: NodePath): string | undefined {
    const { fn, kind } = this.timing.variables.unit
    const isResult = (path: NodePath) => kind === 'hook' && resultsOf(fn).includes(outer(path))
    const { parentPath: parent, key } = outer(use)
    if (isResult(use)) return '*'
    if (use.isObjectMethod()) return isResult(parent!) ? keyOf(use) : undefined
    if (parent!.isArrayExpression() && isResult(parent)) return String(key)
    return parent!.isObjectProperty() && isResult(parent.parentPath) ? keyOf(parent) : undefined
  }

  /** A cleanup in Alef sees what its list had for the run. */
  private isKeptForCleanup(read: NodePath, entry: Fn): boolean {
    const { variables } = this.timing
    const effect = effectWith(entry)
    const variable = variables.at(read)!
    const cleanup = functionAround(read)!
    return (
      !!effect &&
      !variable.fn &&
      !cleanup.node.async &&
      resultsOf(entry).includes(outer(cleanup)) &&
      !!listOf(effect)?.some((item) => variables.at(item) === variable) &&
      [entry, cleanup].every((fn) =>
        [...this.timing.changedByCalling(fn)].every(
          (each) => each.kind === 'given' || !variables.causesOf(variable).has(each),
        ),
      )
    )
  }

  /** Alef follows what a memo reads, so its list has to say the same. */
  private checkList(call: NodePath): void {
    const { variables } = this.timing
    const hook = reactCall(call)
    const list = hook === 'useMemo' || hook === 'useCallback' ? listOf(call) : undefined
    if (!list) return
    const [code] = argumentsOf(call)
    const isCallback = hook === 'useCallback' && !!functionAt(code)
    if (list.length === 0 && !isCallback) return

    const listed = list.flatMap((item) => variables.readIn(item))
    const follows = new Set(listed.flatMap((each) => [...variables.causesOf(each)]))
    const isCovered = (variable: Variable) =>
      listed.includes(variable) ||
      [...variables.causesOf(variable)].every(
        (cause) => listed.includes(cause) || (variable.fn && follows.has(cause)),
      )
    const own = variables.all.find((each) => each.call === call)
    const missing = variables
      .liveReadsIn(code)
      .find(
        (read) =>
          variables.at(read) !== own &&
          !(isCovered(variables.at(read)!) && isListedPart(read, list)),
      )
    if (missing) {
      refuse(
        missing,
        `\`${missing}\` is not in the list of this \`${hook}\`, so React keeps an old value where Alef would not.`,
        'Add it to the list, or keep the value in a ref.',
      )
    }
    const read = variables.causesIn(code)
    const extra = list.find((item) => [...variables.causesIn(item)].some((each) => !read.has(each)))
    if (extra && (!isCallback || usesOf(functionAt(code)!).some((use) => this.keeps(use)))) {
      refuse(
        extra,
        `This \`${hook}\` does not read \`${extra}\`, so Alef would not compute it again for that.`,
        'Take it out of the list, or keep the value in state and set that in an effect.',
      )
    }
  }

  /** What this unit asks of the hook that is called here. */
  demandsOn(call: NodePath): Demands {
    const { variables } = this.timing
    const results = variables.all.filter((each) => each.call === call)
    const isCopied = (read: NodePath) =>
      [...this.copies.values()].some((reads) => reads.includes(read))
    const kept = new Set<string>(
      callWith(call) || !t.isVariableDeclarator(outer(call).parent) ? '*' : [],
    )
    for (const variable of results) {
      for (const read of variable.reads) {
        const member = variable.container && memberOn(read)
        const use = member || read
        if (isCopied(read) || listAround(use) || this.keeps(use))
          kept.add((member ? keyOf(member) : keyInPattern(variable)) ?? '*')
      }
    }
    const isReadByEffects = variables.hookCalls.some(
      (each) =>
        each !== call &&
        !/^use(Memo|Callback|State|Ref)$/.test(reactCall(each) ?? '') &&
        results.some((result) => variables.causesIn(each).has(result)),
    )
    return { kept, isReadByEffects: isReadByEffects || !!this.demands?.isReadByEffects }
  }
}

/** `user.name` is not covered by a list that has only `user.id`. */
function isListedPart(read: NodePath, list: NodePath[]): boolean {
  const written = (path: NodePath) => `${path.toString().replace(/[?!]\./g, '.')}.`
  const related = list.filter((item) => written(item).startsWith(written(read)))
  let whole = read
  while (memberOn(whole)) whole = memberOn(whole)!
  return related.length === 0 || related.some((item) => written(whole).startsWith(written(item)))
}

/** The key under which a pattern takes a variable from a hook's result. */
function keyInPattern({ binding }: Variable): string | undefined {
  const pattern = child(binding.path, 'id')
  const name = within(pattern).find(({ node }) => node === binding.identifier)!
  if (name.parentPath === pattern) return String(name.key)
  return name.parentPath!.parentPath === pattern ? keyOf(name.parentPath!) : undefined
}

export const placeOf = (fn: Fn) => (fn.isFunctionDeclaration() ? fn : wrapped(fn))

/** The `fields.current[id]` of `ref={node => { fields.current[id] = node }}`, which Alef can assign. */
export function placeFilledBy(variables: Variables, fn: Fn): NodePath | undefined {
  const attribute = attributeOf(fn)
  if (!attribute || attributeName(attribute) !== 'ref' || valueOf(attribute) !== fn)
    return undefined
  const body = child(fn, 'body')
  const [statement, ...others] = body.isBlockStatement() ? body.get('body') : [body]
  if (!statement || others.length > 0) return undefined
  const assignment = statement.isExpressionStatement() ? child(statement, 'expression') : statement
  if (!assignment.isAssignmentExpression({ operator: '=' })) return undefined
  const [parameter] = fn.get('params')
  const place = child(assignment, 'left')
  const isNode = parameter && bindingOf(inner(child(assignment, 'right')))?.path === parameter
  const isInRef = variables.at(rootOf(place))?.kind === 'ref' && keyOf(place) !== 'current'
  return isNode && isInRef ? place : undefined
}

/** Whether an object whose parts stay live in Alef is used whole, so that other code may keep it. */
function isHandedOn(variables: Variables, read: NodePath): boolean {
  const isOpened = memberOn(read) || isTested(read) || /Spread/.test(outer(read).parent.type)
  return !!variables.at(read)!.container && !isOpened
}
