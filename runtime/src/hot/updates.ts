import { flush, hold } from '../reactivity/scheduler.js'
import { type Definition, instances } from './instance.js'

const edited = new Set<Definition>()
let isScheduled = false

/** Swaps in a microtask, by when every file of one update has run. */
export function scheduleUpdate(definitions: Definition[]): void {
  for (const definition of definitions) edited.add(definition)
  if (isScheduled) return
  isScheduled = true
  queueMicrotask(update)
}

function update(): void {
  isScheduled = false
  flush()

  for (const { removedByError } of edited) {
    if (!removedByError) continue
    // It was removed by a boundary, which its ancestor makes anew, or by `mount`.
    const ancestor = removedByError.survivingAncestor()
    if (ancestor) ancestor.isStale = true
    else location.reload()
  }
  const due = [...instances].filter(
    ({ definition, isStale, isEmpty }) => isStale || isEmpty || edited.has(definition),
  )
  for (const definition of edited) definition.removedByError = undefined
  edited.clear()

  hold(() => {
    // A swap replaces everything below it, unless it fails.
    for (const instance of due) if (instances.has(instance)) instance.swap()
  })
  flush()
}
