/** A set-up that has `await` in it. */
import { ObjectState } from '../deep/signals.js'
import { ASYNC } from '../markers.js'
import { drive, type Steps } from '../reactivity/drive.js'
import { DISPOSED, owner, type Signal, within } from '../reactivity/graph.js'
import { Owner } from '../reactivity/owner.js'
import { Luggage, Probe } from './awaited.js'
import { marked } from './html.js'
import type { Page } from './page.js'

/** Holds each answer back while the page's reader is behind, so that no more HTML is made meanwhile. */
function paced<T>(page: Page, next: IteratorResult<unknown, T>): IteratorResult<unknown, T> {
  if (next.done || !page.sink.isStream) return next
  const value = Promise.resolve(next.value).then(
    (answer) => page.pause?.then(() => answer) ?? answer,
  )
  return { value }
}

export function asyncComponent(setup: () => Steps<string>): string {
  const scope = new Owner(owner).attach()
  const luggage = new Luggage()
  scope.context = { ...scope.context, luggage }
  const page = scope.context.page!
  const done = scope.context.section!.wait()
  scope.onDispose(done)

  let html = ''
  drive(setup(), {
    isOver: () => !!(scope.flags & DISPOSED),
    resume: (step) => paced(page, within(scope, step)),
    resolve(result) {
      html = result
      done()
    },
    reject(error) {
      scope.fail(error)
      scope.dispose()
    },
  })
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
