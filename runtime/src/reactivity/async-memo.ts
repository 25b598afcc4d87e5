import { ObjectState } from '../deep/signals.js'
import { development } from '../problems/problem.js'
import { drive, type Steps } from './drive.js'
import { DISPOSED, EAGER, enter, type Signal, STALE, within } from './graph.js'
import { Observer } from './observer.js'
import { updateGuards } from './scheduler.js'

class AsyncMemo<T> extends Observer {
  private result: ObjectState<T> | undefined = undefined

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
            const next = step()
            if (!next.done) development?.waits(this, next.value)
            return next
          } finally {
            // As in any memo, its own writes do not make it run again.
            if (this.flags & STALE) this.ignoreChanges()
          }
        }),
      resolve: (value) => {
        if (this.result) this.result.write(value)
        else this.onReady((this.result = new ObjectState(value)))
      },
      reject: (error) => (this.result ? this.fail(error) : this.onFirstError(error)),
    })
  }
}

/** `const x = await …`. The promise gives the signal once it has its first value. */
export function asyncMemo<T>(load: () => Steps<T>): Promise<Signal<T>> {
  return new Promise((resolve, reject) => new AsyncMemo(load, resolve, reject).attach().run())
}
