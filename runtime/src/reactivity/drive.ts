import { report } from '../problems/problem.js'

/** A body in which the compiler has turned each `await` into a `yield`. */
export type Steps<T> = Generator<unknown, T, unknown>

interface Driver<T> {
  /** Whether the work has been abandoned. Asked whenever an answer comes. */
  isOver(): boolean
  /** Runs one step, with the owner and the observer in place. */
  resume(step: () => IteratorResult<unknown, T>): IteratorResult<unknown, T>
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
