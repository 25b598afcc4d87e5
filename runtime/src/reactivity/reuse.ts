/** Reuse functions. Each file compiles alone, so only here is it known what a `$name` is. */
import { MARK, warnOfOtherCopy } from '../copies.js'
import { reactive } from '../deep/reactive.js'
import { objectMemo } from '../deep/signals.js'
import { continueCall } from './calls.js'
import { EAGER, type MaybeSignal, observer, owner, type Signal, untrack, within } from './graph.js'
import { type Guard, guarded } from './guarded.js'
import { Memo } from './memo.js'
import type { Observer } from './observer.js'
import { Owner } from './owner.js'
import { Getter, toSignal, valueOf } from './signal.js'
import { State } from './state.js'

type Body = (...parameters: Signal[]) => MaybeSignal
type Callable = (...values: unknown[]) => unknown

const bodies = new WeakMap<Callable, Body>()

/** Nothing for an ordinary function. */
function bodyOf(callee: Callable): Body | undefined {
  const body = bodies.get(callee)
  if (!body) warnOfOtherCopy(callee, owner)
  return body
}

function instantiate(body: Body, passed: MaybeSignal[]): Signal {
  const parameters = Array.from({ length: Math.max(body.length, passed.length) }, (_, index) => {
    const argument = passed[index]
    return argument instanceof Getter
      ? guarded(() => reactive(argument.value))
      : toSignal(reactive(argument))
  })
  return toSignal(untrack(() => body(...parameters)))
}

/** A call from code that runs again as a whole, and so gives plain values each time. */
function callInOrder(caller: Observer, body: Body, values: unknown[]): unknown {
  const { parameters, result } = continueCall(caller, body, () => {
    const length = Math.max(body.length, values.length)
    const states = Array.from({ length }, (_, index) => new State(reactive(values[index])))
    return { parameters: states, result: instantiate(body, states) }
  })
  parameters!.forEach((parameter, index) => parameter.write(reactive(values[index])))
  return result.value
}

/** Gives a function that anyone can call for its current result, and `use` for a live one. */
export function reusable(body: Body): Callable {
  const call: Callable = (...values) =>
    observer ? callInOrder(observer, body, values) : instantiate(body, values).value
  bodies.set(call, body)
  return Object.defineProperty(call, MARK, {})
}

/** `const x = $name(…)` */
export function use(callee: Callable, ...passed: MaybeSignal[]): Signal {
  const body = bodyOf(callee)
  return body ? instantiate(body, passed) : objectMemo(() => callee(...passed.map(valueOf)))
}

/** `let x = $name(…)`, where an ordinary function is called only once. */
export function useOnce(callee: Callable, ...passed: MaybeSignal[]): Signal {
  const body = bodyOf(callee)
  return body ? instantiate(body, passed) : new State(reactive(callee(...passed.map(valueOf))))
}

/** A call inside a larger expression. `site` tells it from the other calls in that expression. */
export function useAt(site: number, callee: Callable, ...passed: MaybeSignal[]): unknown {
  const body = bodyOf(callee)
  if (!body) return callee(...passed.map(valueOf))
  if (!observer) return instantiate(body, passed).value
  return continueCall(observer, site, () => ({ result: instantiate(body, passed) })).result.value
}

type Continuation = () => MaybeSignal

class Selection extends Memo implements Guard {
  private chosen: Continuation | undefined = undefined
  private scope: Owner | undefined = undefined
  private result: MaybeSignal = undefined

  holds(): boolean {
    try {
      return untrack(this.derive) === this.chosen
    } catch {
      return false
    }
  }

  override compute(): unknown {
    const chosen = this.derive() as Continuation
    if (chosen !== this.chosen) {
      this.scope?.dispose()
      this.chosen = undefined
      this.result = within((this.scope = new Owner(this)), chosen)
      this.chosen = chosen
    }
    return valueOf(this.result)
  }

  override dispose(): void {
    super.dispose()
    this.scope?.dispose()
  }
}

/** An early `return`: the result of whichever continuation is chosen, which lasts while it is. */
export function select(choose: () => Continuation): Signal {
  return new Selection(choose, EAGER).start()
}
