import { DeepState } from '../deep/signals.js'
import { report } from '../problems/problem.js'
import { DISPOSED, EAGER, enter, type Signal, STALE, within } from './graph.js'
import { Observer } from './observer.js'
import { updateGuards } from './scheduler.js'

/** A body in which the compiler has turned each `await` into a `yield`. */
export type Steps<T> = Generator<unknown, T, unknown>

interface Driver<T> {
  /** Whether the work has been abandoned. Asked whenever an answer comes. */
  isOver(): boolean
  /** Runs one step, with the owner and the observer in place. */
  resume<Result>(step: () => Result): Result
  resolve(value: T): void
  reject(error: unknown): void
}

/**
 * Does what `await` does, except that each step runs under the same owner as the first. Work that has
 * been abandoned gets no answer and no error. Only its `finally` blocks still run.
 */
export function drive<T>(steps: Steps<T>, driver: Driver<T>): void {
  let isAbandoned = false

  function step(advance: () => IteratorResult<unknown, T>): void {
    try {
      const { done, value } = isAbandoned ? advance() : driver.resume(advance)
      if (!done) {
        Promise.resolve(value).then(
          (answer) => proceed(() => steps.next(answer)),
          (error) => proceed(() => steps.throw(error)),
        )
      } else if (!isAbandoned) {
        driver.resolve(value)
      }
    } catch (error) {
      if (isAbandoned) report(error)
      else driver.reject(error)
    }
  }

  function proceed(advance: () => IteratorResult<unknown, T>): void {
    if (isAbandoned || !driver.isOver()) return step(advance)
    isAbandoned = true
    step(() => steps.return(undefined as T))
  }

  step(() => steps.next())
}

class AsyncMemo<T> extends Observer {
  private result: DeepState<T> | undefined = undefined

  constructor(
    private readonly load: () => Steps<T>,
    private readonly onReady: (signal: Signal<T>) => void,
    private readonly onFirstError: (error: unknown) => void,
  ) {
    super(EAGER)
  }

  compute(): void {
    const { runId } = this
    drive(this.load(), {
      isOver: () => {
        // An answer may arrive between a change and the batch that would have overtaken it.
        updateGuards(this)
        return runId !== this.runId || !!(this.flags & DISPOSED)
      },
      resume: (step) =>
        within(this, () => {
          enter(this, this)
          try {
            return step()
          } finally {
            // As in any memo, its own writes do not make it run again.
            if (this.flags & STALE) this.ignoreChanges()
          }
        }),
      resolve: (value) => {
        if (this.result) this.result.write(value)
        else this.onReady((this.result = new DeepState(value)))
      },
      reject: (error) => (this.result ? this.fail(error) : this.onFirstError(error)),
    })
  }
}

/** `const x = await …`. The promise gives the signal once it has its first value. */
export function asyncMemo<T>(load: () => Steps<T>): Promise<Signal<T>> {
  return new Promise((resolve, reject) => new AsyncMemo(load, resolve, reject).attach().run())
}
