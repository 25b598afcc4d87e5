/** An asynchronous component. The server's nodes stay on screen while it waits. */
import type { Range } from '../blocks/range.js'
import { followDeeply } from '../deep/depth.js'
import { fragmentOf } from '../dom/template.js'
import { ASYNC, VALUES, type Values } from '../markers.js'
import { type Input, setRecall } from '../reactivity/awaited.js'
import type { Steps } from '../reactivity/drive.js'
import { DISPOSED, observer, owner } from '../reactivity/graph.js'
import type { Owner } from '../reactivity/owner.js'
import { hydration } from './hooks.js'
import { keyOfAwait, readInput } from './inputs.js'
import type { Pass } from './pass.js'
import { Region } from './region.js'

/** What came with the page, for the components that are still being set up. */
const valuesByComponent = new WeakMap<Owner, Values>()

function recall(site: string, inputs: Input[]): { value: unknown } | undefined {
  let scope = owner
  while (scope && !valuesByComponent.has(scope)) scope = scope.parent
  const values = scope && valuesByComponent.get(scope)![keyOfAwait(site, inputs)]
  if (!values?.length) return undefined
  // A memo has to load again for a change to anything that the expression would have read.
  if (observer) for (const input of inputs) followDeeply(readInput(input))
  return { value: values.shift() }
}

function valuesNamed(name: string): Values | undefined {
  const table = (globalThis as { [VALUES]?: Record<string, () => Values> })[VALUES]
  return name ? table?.[name]?.() : undefined
}

/** Puts the component's two ends around the server's nodes, and gives steps that adopt those. */
export function adoptingSteps(outer: Pass, scope: Range, steps: Steps<Node>): Steps<Node> {
  const { region: around, journal, session } = outer
  const { marker } = around
  around.place(scope.first, journal)
  const served = around.takeMarked(journal, (text) => text.startsWith(ASYNC))
  around.place(scope.last, journal)
  const isNew = !served && !around.upcoming

  const values = served && valuesNamed(marker!.data.slice(ASYNC.length))
  if (values) valuesByComponent.set(scope, values)
  setRecall(recall)
  const stopWaiting = session.wait()
  const end = () => {
    valuesByComponent.delete(scope)
    stopWaiting()
  }
  scope.onDispose(end)

  function step(advance: () => IteratorResult<unknown, Node>): IteratorResult<unknown, Node> {
    if (scope.flags & DISPOSED) return advance()
    // It may have been moved while it waited.
    const { first, last } = scope
    const pass = outer.another(new Region(last.parentNode!, first.nextSibling, last))
    if (isNew) pass.adopter.mismatches?.exempt(last.parentNode!)
    const isAlone = !hydration
    let result: IteratorResult<unknown, Node>
    try {
      pass.enterWith(() => {
        pass.stretch(() => ((result = advance()).done ? result.value : fragmentOf()))
      })
    } catch (error) {
      if (isAlone) pass.journal.undo()
      throw error
    }
    if (!result!.done) return result!
    pass.finish()
    end()
    return { done: true, value: fragmentOf() }
  }

  return {
    next: (answer: unknown) => step(() => steps.next(answer)),
    throw: (error: unknown) => step(() => steps.throw(error)),
    return: (value: Node) => steps.return(value),
  } as Steps<Node>
}
