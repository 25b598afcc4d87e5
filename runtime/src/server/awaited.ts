/** The values of top-level `await`s, which travel with the page where that cannot make it wrong. */
import { followDeeply } from '../deep/depth.js'
import { KeySource, ObjectSource } from '../deep/object.js'
import { digest } from '../digest.js'
import { keyOfAwait, readInput } from '../hydration/inputs.js'
import type { Input } from '../reactivity/awaited.js'
import type { Steps } from '../reactivity/drive.js'
import { enter, observer, owner, untrack } from '../reactivity/graph.js'
import { Observer } from '../reactivity/observer.js'
import { codeFor } from './data.js'
import type { Page } from './page.js'
import type { Witness } from './world.js'

declare module '../reactivity/owner.js' {
  interface Inherited {
    luggage?: Luggage
  }
}

/** What one instance of a component has awaited. */
export class Luggage {
  /** The code of each value, in the order in which an `await` was reached with the same inputs. */
  private readonly codes = new Map<string, (string | undefined)[]>()

  /** Gives what takes the code, if there turns out to be any. */
  reserve(key: string): (code: string | undefined) => void {
    const codes = this.codes.get(key) ?? []
    this.codes.set(key, codes)
    const index = codes.push(undefined) - 1
    return (code) => (codes[index] = code)
  }

  /** Gives the name under which the browser finds it. */
  handTo(page: Page): string {
    const entries = [...this.codes].flatMap(([key, codes]) => {
      const known = codes.includes(undefined) ? codes.slice(0, codes.indexOf(undefined)) : codes
      return known.length > 0 ? `"${key}":[${known}]` : []
    })
    if (entries.length === 0) return ''
    const code = `{${entries}}`
    const name = digest(code)
    page.values.set(name, code)
    return name
  }
}

/** Notes what some code reads, and never runs that again. */
export class Probe extends Observer {
  constructor() {
    super(0)
    this.observeRun()
  }

  compute(): void {}

  watch<T>(action: () => T): T {
    const [outerOwner, outerObserver] = [owner, observer]
    enter(this, this)
    try {
      return action()
    } finally {
      enter(outerOwner, outerObserver)
    }
  }

  /** Each as an object and a key, though a much-read object has a source for each key. */
  get reads(): [holder: unknown, key: unknown][] {
    const reads: [unknown, unknown][] = []
    for (let link = this.sources; link; link = link.nextSource) {
      const { source, key } = link
      const isSplit = source instanceof ObjectSource && source.byKey
      if (source instanceof KeySource) reads.push([source.siblings, source.key])
      else reads.push([isSplit ? source.byKey : source, key])
    }
    return reads
  }
}

/** The browser, which does not evaluate the expression, can follow only what its inputs lead to. */
function readsOnlyInputs(actual: Probe, inputs: Input[]): boolean {
  if (!actual.sources) return true
  const named = new Probe().attach()
  named.watch(() => inputs.forEach((input) => followDeeply(readInput(input))))
  const keysBySource = new Map<unknown, Set<unknown>>()
  for (const [source, key] of named.reads)
    keysBySource.set(source, (keysBySource.get(source) ?? new Set()).add(key))
  return actual.reads.every(([source, key]) => {
    const keys = keysBySource.get(source)
    return keys?.has(undefined) || keys?.has(key)
  })
}

export function* awaitedSteps(
  site: string,
  create: () => Steps<unknown>,
  ...inputs: Input[]
): Steps<unknown> {
  const { luggage, world } = owner!.context
  if (!luggage) return yield* create()
  const keep = luggage.reserve(untrack(() => keyOfAwait(site, inputs)))
  const probe = observer && new Probe().attach()
  const witness: Witness = { hasWritten: false }
  const steps = create()
  const advance = (step: () => IteratorResult<unknown>) =>
    world!.host(probe ? () => probe.watch(step) : step, witness)

  let next = advance(() => steps.next())
  while (!next.done) {
    try {
      const answer = yield next.value
      next = advance(() => steps.next(answer))
    } catch (error) {
      next = advance(() => steps.throw(error))
    }
  }
  // Now, as what follows may change it, and will do so in the browser too.
  if (!witness.hasWritten && (!probe || readsOnlyInputs(probe, inputs))) keep(codeFor(next.value))
  return next.value
}

export function awaited(site: string, evaluate: () => unknown, ...inputs: Input[]): Steps<unknown> {
  function* steps(): Steps<unknown> {
    return yield evaluate()
  }
  return awaitedSteps(site, steps, ...inputs)
}
