/** The signals that differ on a server, where a view is read once and nothing is updated. */
import { reactive } from '../deep/reactive.js'
import { FAILED, type Signal } from '../reactivity/graph.js'
import { Memo } from '../reactivity/memo.js'

/** No condition is followed here. If the one that guards it has failed, it keeps its last value. */
class Guarded<T> extends Memo<T> {
  override compute(): T {
    try {
      return super.compute()
    } catch (error) {
      if (this.checkedAt < 0 || this.flags & FAILED) throw error
      return this.current as T
    }
  }
}

export function guarded<T>(derive: () => T): Signal<T> {
  const memo = new Guarded(derive)
  memo.checkedAt = -1
  return memo.start()
}

export const objectGuarded = <T>(derive: () => T): Signal<T> => guarded(() => reactive(derive()))

export const bind = (action: () => unknown): void => void action()
