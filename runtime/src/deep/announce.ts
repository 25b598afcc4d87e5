import { DIRTY, FORCED, untrack } from '../reactivity/graph.js'
import { ObjectSource } from './object.js'
import { entryOf, Observable } from './registry.js'

/** `holder[key] = holder[key]`. It is still an assignment, which to a canvas or an iframe matters. */
export function announceAt(holder: Record<PropertyKey, unknown>, key: PropertyKey): unknown {
  const value = (holder[key] = untrack(() => holder[key]))
  const source = entryOf((holder instanceof Observable && holder.$alef) || holder)
  if (source instanceof ObjectSource) {
    source.changed(typeof key === 'symbol' ? key : `${key}`, DIRTY | FORCED)
  }
  return value
}
