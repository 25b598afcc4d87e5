/** The reactive object that holds an instance's fields. */
import { DIRTY, DISPOSED, EFFECT, observer } from '../reactivity/graph.js'
import type { Observer } from '../reactivity/observer.js'
import { ObjectSource } from './object.js'
import { entryOf } from './registry.js'

/**
 * A field that views and memos write is their scratch space: the position of a parser, the seed of a
 * generator. Those who write it do not wake each other by that, or two of them would never stop.
 */
class FieldSource extends ObjectSource {
  private readonly writers = new Map<unknown, Set<Observer>>()

  override changed(key: unknown, flag?: number): void {
    if (!observer || observer.flags & EFFECT) return super.changed(key, flag)
    const writers = this.writers.get(key) ?? new Set()
    this.writers.set(key, writers.add(observer))
    const resting = []
    for (const writer of writers) {
      if (writer.flags & DISPOSED) writers.delete(writer)
      else if (!(writer.flags & DIRTY)) resting.push(writer)
    }
    // A change passes over whoever is marked already.
    for (const writer of resting) writer.flags |= DIRTY
    super.changed(key, flag)
    for (const writer of resting) writer.flags &= ~DIRTY
  }
}

export function proxyOfFields<T extends object>(fields: T): T {
  return ((entryOf(fields) as ObjectSource | undefined) ?? new FieldSource(fields)).proxy as T
}
