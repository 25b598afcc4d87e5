import { Identity } from '../blocks/transition-hooks.js'
import type { Departure } from './departure.js'

/** What is leaving from one place, by the key that it had there. */
export class Leavers {
  private readonly byKind = new Map<unknown, Map<unknown, Departure>>()

  get(key: unknown): Departure | undefined {
    const identity = identityOf(key)
    return this.byKind.get(identity.kind)?.get(identity.key)
  }

  set(key: unknown, departure: Departure): void {
    const identity = identityOf(key)
    const byKey = this.byKind.get(identity.kind) ?? new Map()
    this.byKind.set(identity.kind, byKey.set(identity.key, departure))
  }

  delete(key: unknown, departure: Departure): void {
    if (this.get(key) !== departure) return
    const identity = identityOf(key)
    const byKey = this.byKind.get(identity.kind)!
    byKey.delete(identity.key)
    if (!byKey.size) this.byKind.delete(identity.kind)
  }
}

const identityOf = (key: unknown) => (key instanceof Identity ? key : new Identity(undefined, key))
