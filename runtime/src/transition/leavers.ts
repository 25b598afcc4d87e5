import { View } from '../blocks/view.js'
import type { Departure } from './departure.js'

/** What is leaving from one place, by the key that it had there. */
export class Leavers {
  private readonly byKind = new Map<unknown, Map<unknown, Departure>>()

  get(key: unknown): Departure | undefined {
    const identity = identityOf(key)
    return this.byKind.get(identity.build)?.get(identity.key)
  }

  set(key: unknown, departure: Departure): void {
    const identity = identityOf(key)
    const byKey = this.byKind.get(identity.build) ?? new Map()
    this.byKind.set(identity.build, byKey.set(identity.key, departure))
  }

  delete(key: unknown, departure: Departure): void {
    if (this.get(key) !== departure) return
    const identity = identityOf(key)
    const byKey = this.byKind.get(identity.build)!
    byKey.delete(identity.key)
    if (!byKey.size) this.byKind.delete(identity.build)
  }
}

/** What a hole shows is known by a view, of which both the `build` and the key count. */
const identityOf = (key: unknown) =>
  key instanceof View && key.key !== undefined ? key : { build: undefined, key }
