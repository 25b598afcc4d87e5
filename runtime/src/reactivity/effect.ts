import { development, problem } from '../problems/problem.js'
import { DIRTY, DISPOSED, EFFECT, owner, STALE } from './graph.js'
import { Observer } from './observer.js'
import { isThenable, type Owner } from './owner.js'
import { enqueueEffects, inRounds, onWake, updateEffect } from './scheduler.js'

declare module './owner.js' {
  interface Inherited {
    /** Set where nodes are not in the document yet. It says whether it has taken the effect. */
    postpone?(effect: Postponed): boolean
  }
}

/** An effect, or other work that waits with them. */
export type Postponed = Pick<Effect, 'schedule'>

export type Action = (container: ParentNode | undefined) => unknown

const ROUNDS = 100
const queue: Effect[] = []

export function runInOrder(effects: Effect[]): void {
  inRounds(effects, ROUNDS, (round) => round.sort((a, b) => a.compare(b)).forEach(updateEffect))
}

const runQueue = () => runInOrder(queue)

export class Effect extends Observer {
  private cleanup: (() => unknown) | undefined = undefined
  /** The ids of its owners, from the root down. */
  private readonly path: number[] = []

  constructor(
    private readonly action: Action,
    private readonly isEarly = false,
  ) {
    super(EFFECT | DIRTY)
    if (!owner) throw problem('unowned-effect')
    for (let scope = this.parent; scope; scope = scope.parent) this.path.push(scope.id)
    this.path.reverse()
    this.attach().schedule()
  }

  /** Early effects come first, then children before their parents, and otherwise source order. */
  compare(other: Effect): number {
    if (this.isEarly !== other.isEarly) return this.isEarly ? -1 : 1
    const shared = Math.min(this.path.length, other.path.length)
    for (let depth = 0; depth < shared; depth++) {
      if (this.path[depth] !== other.path[depth]) return this.path[depth] - other.path[depth]
    }
    return other.path.length - this.path.length || this.id - other.id
  }

  compute(): void {
    const { action, runId } = this
    const result = action(action.length ? containerOf(this.parent) : undefined)
    if (isThenable(result)) {
      development?.waits(this, result)
      result.then(
        (cleanup) => this.keep(cleanup, runId),
        (error) => this.fail(error),
      )
    } else {
      this.keep(result, runId)
    }
  }

  override schedule(): void {
    queue.push(this)
    enqueueEffects(runQueue)
    onWake?.(this)
  }

  override run(): void {
    if (this.context.postpone?.(this)) return
    this.cleanUp()
    if (this.flags & DISPOSED) return
    super.run()
    // Only its own writes can have woken it in the meantime.
    if (this.flags & STALE) this.ignoreChanges()
  }

  override dispose(): void {
    super.dispose()
    this.cleanUp()
  }

  /** A cleanup that arrives after its run is over is called at once. */
  private keep(cleanup: unknown, runId: number): void {
    if (typeof cleanup !== 'function') return
    if (runId === this.runId && !(this.flags & DISPOSED)) this.cleanup = cleanup as () => unknown
    else this.attempt(cleanup as () => unknown)
  }

  private cleanUp(): void {
    const { cleanup } = this
    this.cleanup = undefined
    if (cleanup) this.attempt(cleanup)
  }
}

function containerOf(scope: (Owner & { first?: Node }) | undefined): ParentNode | undefined {
  while (scope && !scope.first) scope = scope.parent
  return scope?.first?.parentNode ?? undefined
}

/** An effect with no cleanup, or with one that reads no state. */
export function simpleEffect(action: Action): void {
  new Effect(action)
}

/** `$: expression`. Its value is no cleanup, but a promise that rejects is still an error. */
export function expressionEffect(evaluate: () => unknown): void {
  new Effect(() => {
    const result = evaluate()
    return isThenable(result) && result.then(() => {})
  })
}

/** Work on nodes that must be in the document, done before any user's effect looks at them. */
export function earlyEffect(action: () => unknown): void {
  new Effect(action, true)
}
