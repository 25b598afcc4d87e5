import { development } from '../problems/problem.js'
import { constant } from './constant.js'
import { DISPOSED, EAGER, FAILED, type Signal, STALE } from './graph.js'
import { Memo } from './memo.js'
import type { Owner } from './owner.js'

/** An owner whose contents are valid only while a condition holds. */
export interface Guard extends Owner {
  /** Whether its contents will still be there after the next update. */
  holds(): boolean
}

export function isStaying(scope: Owner | undefined): boolean {
  while (scope && !(scope.flags & (STALE | DISPOSED))) scope = scope.parent
  if (!scope) return true
  // Outer guards come first, because they protect the tests of inner ones.
  if (scope.flags & DISPOSED || !isStaying(scope.parent)) return false
  return (scope as Partial<Guard>).holds?.() ?? true
}

/** It is eager so that the value it keeps in the end is the latest, even if nobody had read that. */
class Guarded<T> extends Memo<T> {
  static override readonly blank = new Guarded(Object)

  override run(): void {
    if (!this.runId || isStaying(this.parent)) super.run()
  }

  override pull(): void {
    if (!(this.flags & DISPOSED)) super.pull()
  }
}

/**
 * A memo for a prop, or for a constant under a condition. Once the condition fails it keeps its last
 * value, so `{user && <Name text={user.name} />}` is never evaluated for a missing user.
 */
export function guarded<T>(derive: () => T): Signal<T> {
  const memo = new Guarded(derive, EAGER)
  memo.run()
  // The checks find out through its readers whether something that it missed is shown.
  const isKept = development || memo.isNeeded()
  if (isKept) memo.attach()
  if (memo.flags & FAILED) throw memo.current
  return isKept ? memo : constant(memo.current as T)
}
