/** `useState` and `useReducer` become a `let`, and a call of the setter an assignment. */
import type { NodePath } from '@babel/traverse'
import * as t from '@babel/types'
import type { Analysis } from '../analyze'
import { functionAt, importOf, reactCall } from '../analyze/react'
import {
  annotationOf,
  argumentsOf,
  attributeName,
  attributeOf,
  bindingOf,
  calledName,
  callOn,
  callWith,
  capitalise,
  child,
  elementOf,
  type Fn,
  functionAround,
  htmlName,
  inner,
  isCall,
  isDeferred,
  memberOn,
  outer,
  readsOf,
  runsInPlace,
  typeArgumentsOf,
  within,
} from '../analyze/syntax'
import { isHandlerName, listAround, usesOf } from '../analyze/timing'
import type { Variable } from '../analyze/variables'
import type { Output } from './context'

type Answer = 'yes' | 'no' | 'maybe'

/** React calls a function that it is given in place of a value. */
function isFunction(output: Output, value: NodePath, seen = new Set<t.Node>()): Answer {
  if (functionAt(value)) return 'yes'
  const binding = bindingOf(inner(value))
  if (!binding || seen.has(binding.identifier)) return 'no'
  seen.add(binding.identifier)
  if (importOf(binding)) {
    const found = output.project.follow(output.source.filename, value)
    return !found ? 'maybe' : found.value.isFunction() ? 'yes' : 'no'
  }
  const { path: parameter, kind, identifier } = binding
  const isWhole =
    parameter.node === identifier || (parameter.node as t.AssignmentPattern).left === identifier
  if (kind !== 'param' || !isWhole) return 'no'
  const type = annotationOf(parameter)
  if (type)
    return /=>|SetStateAction|Updater|Function/.test(output.source.slice(type.node))
      ? 'maybe'
      : 'no'
  const mayGetOne = (use: NodePath) => {
    const call = callOn(use)
    const given = call && argumentsOf(call)[parameter.key as number]
    if (call) return !!given && isFunction(output, given, seen) !== 'no'
    // A function that a hook returns, or that is passed on as `setSomething`, stands for a setter.
    const attribute = attributeOf(use)
    return attribute
      ? /^set[A-Z]/.test(attributeName(attribute))
      : !callWith(use) && !listAround(use)
  }
  return usesOf(parameter.parentPath as Fn).some(mayGetOne) ? 'maybe' : 'no'
}

/** Whether nothing uses what a function returns. */
function isResultDropped(fn: Fn, seen = new Set<Fn>()): boolean {
  if (seen.has(fn)) return true
  seen.add(fn)
  return usesOf(fn).every((use) => {
    const [call, receiver, attribute] = [callOn(use), callWith(use), attributeOf(use)]
    if (call) return isDropped(call, seen)
    if (attribute) return isHandlerName(attributeName(attribute))
    if (!receiver) return !!listAround(use)
    const next = memberOn(receiver) && callOn(memberOn(receiver)!)
    const endsChain = next ? /^(catch|finally)$/.test(calledName(next)) : isDropped(receiver, seen)
    if (/^(then|catch)$/.test(calledName(receiver))) return endsChain
    return isDeferred(use) || calledName(receiver) === 'forEach'
  })
}

function isDropped(value: NodePath, seen?: Set<Fn>): boolean {
  const { parentPath, key } = outer(value)
  const parent = parentPath!
  if (parent.isExpressionStatement() || parent.isUnaryExpression({ operator: 'void' })) return true
  if (key === 'body' || parent.isReturnStatement())
    return isResultDropped(functionAround(value)!, seen)
  const isPassedOn =
    parent.isSequenceExpression() ||
    parent.isAwaitExpression() ||
    (parent.isConditional() && key !== 'test') ||
    (parent.isLogicalExpression() && key === 'right')
  return isPassedOn && isDropped(parent, seen)
}

/** `ref={setNode}` on an element is `ref={node}`. */
export function isRefSetter(read: NodePath): boolean {
  const attribute = attributeOf(read)
  return (
    !!attribute &&
    read.parentPath === child(attribute, 'value') &&
    attributeName(attribute) === 'ref' &&
    !!htmlName(elementOf(attribute))
  )
}

/** `fn(…parameters)`, for a function that may be written in place. */
export function callOf({ rewriter }: Output, fn: NodePath, ...parameters: string[]): string {
  const text = rewriter.print(fn)
  return `${fn.isIdentifier() || fn.isMemberExpression() || isCall(fn) ? text : `(${text})`}(${parameters.join(', ')})`
}

/** What a function without parameters returns, as an expression. */
export function resultOf(output: Output, fn: NodePath): string {
  const body = fn.isFunction() && !fn.node.async && fn.node.params.length === 0 && child(fn, 'body')
  if (!body) return callOf(output, fn)
  if (!body.isBlockStatement()) return output.rewriter.value(body)
  const [only, ...others] = body.get('body')
  const isSimple = others.length === 0 && only?.isReturnStatement() && only.node.argument
  return isSimple ? output.rewriter.value(child(only, 'argument')) : callOf(output, fn)
}

/** A setter as a function: its parameter, the type of that, and what it assigns. */
interface Setter {
  parameter: string
  type: string
  value: string
}

export class StateWriter {
  private readonly state: Variable
  private readonly setter: Variable | undefined
  private readonly isReducer: boolean
  /** Whether some use of the setter cannot become an assignment. */
  private isSetterKept = false
  private takesUpdaters = false
  private laterName: string | undefined

  constructor(
    private readonly output: Output,
    private readonly analysis: Analysis,
    private readonly call: NodePath,
  ) {
    const declared = analysis.variables.all.filter((each) => each.call === call)
    this.state = declared.find(({ kind }) => kind === 'state')!
    this.setter = declared.find(({ kind }) => kind === 'setter')
    this.isReducer = reactCall(call) === 'useReducer'
    for (const read of this.setter?.reads ?? []) this.rewrite(read)
  }

  private rewrite(read: NodePath): void {
    const { output, state } = this
    const { rewriter, source } = output
    const call = callOn(read)
    if (listAround(read)) return
    if (!this.isReducer && isRefSetter(read)) return rewriter.replace(read, state.name)
    const [value, ...others] = call ? argumentsOf(call) : []
    const answer = value ? isFunction(output, value) : 'no'
    const updater = value?.isArrowFunctionExpression() && !value.node.async ? value : undefined
    const isHidden = read.scope.getBinding(state.name) !== state.binding
    const isDeferredCall = !!call && this.analysis.timing.deferredSets.has(call)
    if (isDeferredCall) {
      this.laterName ??= source.freshName(`${this.setter!.name}Later`)
      rewriter.replace(read, this.laterName)
    }
    if (
      !call ||
      isDeferredCall ||
      this.isReducer ||
      isHidden ||
      answer === 'maybe' ||
      others.length > 0 ||
      value?.isSpreadElement()
    ) {
      this.isSetterKept ||= !isDeferredCall
      this.takesUpdaters ||= !call || answer !== 'no'
      return
    }

    const inlined = updater && this.inline(updater)
    const assignment = () => {
      if (!value) return `${state.name} = undefined`
      if (answer === 'yes' && !inlined)
        return `${state.name} = ${callOf(output, value, state.name)}`
      return this.assign(inlined ?? value)
    }
    const { key, parent } = call
    if (key === 'body' && !isDropped(call)) {
      rewriter.replace(call, () => rewriter.block(rewriter.statement(assignment())))
    } else if (!isDropped(call)) {
      rewriter.replace(call, () => `void (${assignment()})`)
    } else {
      const standsAlone =
        t.isExpressionStatement(parent) || key === 'body' || call.node.extra?.parenthesized
      rewriter.replace(call, () => (standsAlone ? assignment() : `(${assignment()})`))
    }
  }

  private assign(value: NodePath): string {
    const { name } = this.state
    const { rewriter } = this.output
    if (
      value.isBinaryExpression() &&
      /^[-+*/]$/.test(value.node.operator) &&
      rewriter.print(value.node.left) === name
    )
      return `${name} ${value.node.operator}= ${rewriter.value(child(value, 'right'))}`
    return `${name} = ${rewriter.value(value)}`
  }

  /** Makes `n => n + 1` read the state itself, and gives its result. */
  private inline(updater: NodePath<t.ArrowFunctionExpression>): NodePath | undefined {
    const { state } = this
    const [parameter, ...others] = updater.get('params')
    const body = child(updater, 'body')
    if (body.isBlockStatement() || others.length > 0 || (parameter && !parameter.isIdentifier()))
      return undefined
    const binding = parameter && bindingOf(parameter)
    const reads = binding ? readsOf(binding) : []
    const isSafe = (read: NodePath) => {
      const functions = within(body).filter((each) => each.isFunction() && read.isDescendant(each))
      return (
        [state.binding, binding].includes(read.scope.getBinding(state.name)) &&
        functions.every(runsInPlace)
      )
    }
    if (binding?.constant === false || !reads.every(isSafe)) return undefined
    for (const read of reads) renameRead(this.output, read, state.name)
    return body
  }

  print(): string {
    const { rewriter, source } = this.output
    const { name } = this.state
    const [first, second, third] = argumentsOf(this.call)
    const type = this.typeOfState()
    let start =
      first && !this.isReducer ? this.initialValue(first) : second && rewriter.value(second)
    if (third) start = callOf(this.output, third, start)
    const lines = [
      rewriter.statement(`let ${name}${type ? `: ${type}` : ''}${start ? ` = ${start}` : ''}`),
    ]
    if (!this.isSetterKept && !this.laterName) return lines[0]

    const setter = this.isReducer
      ? this.describeDispatch(lines)
      : this.describeSetter(type ?? `typeof ${name}`)
    const parameter =
      setter.parameter && source.isTypeScript
        ? `${setter.parameter}: ${setter.type}`
        : setter.parameter
    const declare = (fn: string, statement: string) =>
      `function ${fn}(${parameter}) ${rewriter.block(rewriter.statement(statement))}`
    if (this.isSetterKept) lines.push(declare(this.setter!.name, `${name} = ${setter.value}`))
    if (this.laterName) {
      lines.push(
        `// The effects of one update all see the old \`${name}\`, and then run for the new one.`,
        declare(this.laterName, `queueMicrotask(() => ${name} = ${setter.value})`),
      )
    }
    return lines.join('\n')
  }

  private parameterName(wanted: string): string {
    return wanted === this.state.name ? `${wanted}Value` : wanted
  }

  private describeSetter(type: string): Setter {
    const next = this.parameterName('next')
    if (!this.takesUpdaters) return { parameter: next, type, value: next }
    const test = `typeof ${next} === ${this.output.source.quote('function')}`
    return {
      parameter: next,
      type: `${type} | ((old: ${type}) => ${type})`,
      value: `${test} ? ${next}(${this.state.name}) : ${next}`,
    }
  }

  /** A reducer that is written in place gets a name, above `lines`. */
  private describeDispatch(lines: string[]): Setter {
    const { rewriter, source } = this.output
    const { name } = this.state
    const [given] = argumentsOf(this.call)
    const reducer = given.isIdentifier()
      ? rewriter.print(given)
      : source.freshName(`reduce${capitalise(name)}`)
    if (!given.isIdentifier())
      lines.unshift(rewriter.statement(`const ${reducer} = ${rewriter.value(given)}`))
    const action = functionAt(given)?.get('params')[1]
    if (functionAt(given) && !action)
      return { parameter: '', type: '', value: `${reducer}(${name})` }
    const [parameter, type] = [this.parameterName('action'), action && annotationOf(action)]
    return {
      parameter,
      type: type ? rewriter.print(type) : `Parameters<typeof ${reducer}>[1]`,
      value: `${reducer}(${name}, ${parameter})`,
    }
  }

  private typeOfState(): string | undefined {
    const { rewriter } = this.output
    const [first] = argumentsOf(this.call)
    if (this.isReducer) {
      const parameter = functionAt(first)?.get('params')[0]
      const type = parameter && annotationOf(parameter)
      return type && rewriter.print(type)
    }
    const [type] = typeArgumentsOf(this.call)
    return type && (first ? rewriter.print(type) : orElse(this.output, type, 'undefined'))
  }

  private initialValue(value: NodePath): string {
    const { output } = this
    const answer = isFunction(output, value)
    if (answer === 'yes') return resultOf(output, value)
    const text = output.rewriter.value(value)
    return answer === 'no'
      ? text
      : `typeof ${text} === ${output.source.quote('function')} ? ${text}() : ${text}`
  }
}

/** `T | null`, unless the type has that already. */
export function orElse({ rewriter }: Output, type: NodePath, other: string): string {
  const text = rewriter.print(type)
  if (text.split('|').some((part) => [other, 'any', 'unknown'].includes(part.trim()))) return text
  return type.isTSFunctionType() || type.isTSConditionalType()
    ? `(${text}) | ${other}`
    : `${text} | ${other}`
}

/** Puts another name in the place of a read, also in `{ name }`. */
export function renameRead({ rewriter }: Output, read: NodePath, name: string): void {
  const { parent } = read
  const key = t.isObjectProperty(parent) && parent.shorthand && (parent.key as t.Identifier).name
  rewriter.replace(read, key && key !== name ? `${key}: ${name}` : name)
}
