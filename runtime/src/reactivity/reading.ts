/** What happens to a value on its way out of the graph. An app that needs neither hook has neither. */
import type { Source } from './graph.js'

/** Notes what the run of an effect reads, and answers with that during its cleanup. */
export interface Recorder {
  /** The run has ended, and this is its cleanup. */
  isOver: boolean
  value<T>(source: Source, key: unknown, current: T): T
  /** The array, collection or set of keys to read from. */
  contents<T extends object>(source: Source, current: T): T
  wrote(source: Source, key?: unknown): void
}

export let recorder: Recorder | undefined

export function withRecorder<T>(next: Recorder | undefined, action: () => T): T {
  const outer = recorder
  recorder = next
  try {
    return action()
  } finally {
    recorder = outer
  }
}

/** Makes the running code depend on a value that has no proxy to do so, such as a `Date`. */
export let follow: ((value: unknown) => void) | undefined

export function setFollow(hook: typeof follow): void {
  follow = hook
}

/** The result of a read. */
export function seen<T>(source: Source, value: T, key?: unknown): T {
  if (follow) follow(value)
  return recorder ? recorder.value(source, key, value) : value
}
