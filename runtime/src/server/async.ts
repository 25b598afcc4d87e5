/** A set-up that has `await` in it. */
import { ObjectState } from '../deep/signals.js'
import { ASYNC } from '../markers.js'
import { drive, type Steps } from '../reactivity/drive.js'
import { DISPOSED, owner, type Signal, within } from '../reactivity/graph.js'
import { Owner } from '../reactivity/owner.js'
import { Luggage, Probe } from './awaited.js'
import { marked } from './html.js'

export function asyncComponent(setup: () => Steps<string>): string {
  const scope = new Owner(owner).attach()
  const luggage = new Luggage()
  scope.context = { ...scope.context, luggage }
  const page = scope.context.page!
  const done = scope.context.section!.wait()
  scope.onDispose(done)

  let html = ''
  let hasStarted = false
  /** A step waits while the page's reader is behind, so that no more HTML is made meanwhile. */
  let held: (() => IteratorResult<unknown, string>) | undefined
  drive(setup(), {
    isOver: () => page.isOver || !!(scope.flags & DISPOSED),
    resume(step) {
      const next = held ?? step
      held = page.pause && next
      return held ? { value: page.pause } : within(scope, next)
    },
    resolve(result) {
      html = result
      done()
    },
    reject(error) {
      // As from any other component, so that what follows it is not rendered in vain.
      if (!hasStarted) throw error
      scope.fail(error)
      scope.dispose()
    },
  })
  hasStarted = true
  return page.placeholder(() => marked(ASYNC + luggage.handTo(page), html))
}

/** `const x = await …`. It is loaded once: the browser loads it again if what it read has changed. */
export function asyncMemo<T>(load: () => Steps<T>): Promise<Signal<T>> {
  const probe = new Probe().attach()
  return new Promise((resolve, reject) =>
    drive(load(), {
      isOver: () => !!(probe.flags & DISPOSED),
      resume: (step) => probe.watch(step),
      resolve: (value) => resolve(new ObjectState(value)),
      reject,
    }),
  )
}
