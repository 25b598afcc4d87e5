/** Which render the running code belongs to, after an `await` or in a timer too. */
import { describe } from '../problems/describe.js'
import { report } from '../problems/problem.js'
import { owner, within } from '../reactivity/graph.js'
import { Owner } from '../reactivity/owner.js'
import type { ModuleState } from './modules.js'

declare module '../reactivity/owner.js' {
  interface Inherited {
    world?: World
  }
}

/** Told when the work that one `await` waits for changes state. */
export interface Witness {
  hasWritten: boolean
  /** While a module's statement waits, the modules whose state it uses. */
  used?: Set<ModuleState>
}

/** One render's values of a module, and how far they have come. */
export interface Copy {
  values: unknown[]
  stepCount: number
  contributorCount: number
  isLoading: boolean
}

interface Turn {
  world: World
  witness?: Witness
}

/** The little that is needed of `AsyncLocalStorage`. */
interface Storage {
  getStore(): Turn | undefined
  run<T>(turn: Turn, action: () => T): T
}

interface Platform {
  AsyncLocalStorage?: new () => Storage
  process?: { getBuiltinModule?(name: 'async_hooks'): Platform }
}

let storage: Storage | undefined

/** It is not imported, or a browser's build with the wrong target would fail with no word of why. */
function createStorage(): Storage {
  const platform = globalThis as Platform
  const { AsyncLocalStorage } = platform.process?.getBuiltinModule?.('async_hooks') ?? platform
  if (!AsyncLocalStorage) throw new Error(describe('compiled-for-server'))
  return new AsyncLocalStorage()
}

/** All that one render has for itself. */
export class World {
  /** What its modules create ends with this. */
  readonly scope = new Owner(undefined)
  /** What it has of each module that it has used. */
  readonly modules = new Map<object, Copy>()

  constructor() {
    this.scope.context = { onError: report, world: this }
  }

  /** Calls `action`, and whatever that starts, as a part of this render. */
  host<T>(action: () => T, witness?: Witness): T {
    // In a form that the build does not shorten, as it does Alef's own `run`.
    return (storage ??= createStorage())[`run`]({ world: this, witness }, action)
  }

  /** The same for the code of a module, which belongs to no component. */
  load<T>(action: () => T, witness?: Witness): T {
    return this.host(() => within(this.scope, action), witness)
  }
}

/** Where modules are first run. Code that is in no render sees the state that they have there. */
export const outside = /* @__PURE__ */ new World()

export function currentWorld(): World | undefined {
  return owner?.context.world ?? storage?.getStore()?.world
}

export function currentWitness(): Witness | undefined {
  return storage?.getStore()?.witness
}
