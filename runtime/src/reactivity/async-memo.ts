import { DeepState } from '../deep/signals.js'
import { DISPOSED, EAGER, enter, observer, owner, type Signal, STALE, refresh } from './graph.js'
import { Observer } from './observer.js'

/** A body in which the compiler has turned each `await` into a `yield`. */
export type Steps<T> = Generator<unknown, T, unknown>

interface Driver<T> {
  /** Whether the work has been abandoned. Its answers and errors are then ignored. */
  isOver(): boolean
  /** Puts the owner and the observer in place for the next step. */
  resume(): void
  resolve(value: T): void
  reject(error: unknown): void
}

/** Does what `await` does, except that each step runs under the same owner as the first. */
export function drive<T>(steps: Steps<T>, driver: Driver<T>): void {
  function step(method: 'next' | 'throw', input?: unknown): void {
    if (driver.isOver()) return
    const outerOwner = owner
    const outerObserver = observer
    driver.resume()
    try {
      const { done, value } = steps[method](input)
      enter(outerOwner, outerObserver)
      if (done) return driver.resolve(value)
      Promise.resolve(value).then(
        (answer) => step('next', answer),
        (error) => step('throw', error),
      )
    } catch (error) {
      enter(outerOwner, outerObserver)
      driver.reject(error)
    }
  }
  step('next')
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
        if (this.flags & STALE && !(this.flags & DISPOSED)) refresh(this)
        return runId !== this.runId || !!(this.flags & DISPOSED)
      },
      resume: () => enter(this, this),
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
