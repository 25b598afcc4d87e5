import { reactive } from '../deep/reactive.js'
import type { Signal } from './graph.js'
import { memo } from './memo.js'

/**
 * Makes each name of a pattern a memo of its own. `pick` applies the pattern and returns the names;
 * `derive` is the kind of memo to make.
 */
export function destructure<T>(
  source: Signal<T>,
  pick: (value: T) => Record<string, unknown>,
  derive = memo,
): Record<string, Signal> {
  const picked = derive(() => pick(source.value))
  const names = Object.keys((picked as Signal & { current: object }).current)
  return Object.fromEntries(names.map((name) => [name, derive(() => reactive(picked.value[name]))]))
}
