/**
 * React throws a first render away when something in it suspends or fails, and tells nobody. The Alef
 * component of such an attempt is kept for a while, and then ended.
 */
import { isObject } from '../../deep/registry.js'
import type { Position } from '../crossing/fibers.js'
import type { Embedding, Values } from './embedding.js'

const KEPT_MS = 10_000

interface Attempt {
  embedding: Embedding
  timer?: ReturnType<typeof setTimeout>
}

/** By container and by path. */
const attempts = new WeakMap<Element, Map<string, Attempt>>()

/** Objects and functions are often made anew for each attempt. */
function areAlike(a: Values, b: Values): boolean {
  const isPlain = (value: unknown) => !isObject(value) && typeof value !== 'function'
  return Object.keys({ ...a, ...b }).every(
    (name) => Object.is(a[name], b[name]) || !(isPlain(a[name]) || isPlain(b[name])),
  )
}

/**
 * Takes over the last attempt if that has made React components: one that it made `lazy` would be
 * made anew, and suspend again, for ever.
 */
export function attemptAt(position: Position, props: Values, fresh: Embedding): Embedding {
  const byPath = attempts.get(position.container) ?? new Map<string, Attempt>()
  attempts.set(position.container, byPath)
  const last = byPath.get(position.path)?.embedding
  const isTakenOver = last?.canStandFor(fresh) && areAlike(last.request!.props, props)
  if (isTakenOver) clearTimeout(byPath.get(position.path)!.timer)
  const attempt: Attempt = { embedding: isTakenOver ? last! : fresh }
  byPath.set(position.path, attempt)

  const forget = () => byPath.get(position.path) === attempt && byPath.delete(position.path)
  void Promise.resolve().then(() => {
    if (attempt.embedding.committed) return forget()
    attempt.timer = setTimeout(() => {
      forget()
      if (!attempt.embedding.committed) attempt.embedding.end()
    }, KEPT_MS)
  })
  return attempt.embedding
}
