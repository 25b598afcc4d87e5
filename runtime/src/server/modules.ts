/**
 * The state of a `.alef` module, of which each render has its own. The module runs once. The first time
 * that a render uses its state, the statements that made or changed that state run again for it.
 */
import { setupOf } from '../components/definition.js'
import { clock } from '../reactivity/graph.js'
import { checkpointOf } from './checkpoint.js'
import { facadeOf } from './facade.js'
import { keepRendersApart, noteUseOutside } from './isolation.js'
import { currentWorld, outside, type World } from './world.js'

/** The values that a statement declares, by name. */
type Declared = Record<string, unknown>
/** Brings a render's values one statement further. */
type Step = (values: unknown[]) => void

/** The modules whose state a statement has used, while it runs for the first time. */
let used: Set<ModuleState> | undefined

/** A component has no state of its own, and React knows its types by identity. */
function mayHoldState(value: unknown): value is object {
  return Object(value) === value && !setupOf(value as object) && !('$$typeof' in Object(value))
}

export class ModuleState {
  readonly steps: Step[] = []
  /** Those whose own statements change this one's state, as a plug-in does that registers itself. */
  readonly contributors = new Set<ModuleState>()
  /** The values of the first run. */
  readonly values: unknown[] = []

  valuesIn(world: World): unknown[] {
    if (world === outside) return this.values
    let values = world.modules.get(this)
    if (values) return values
    world.modules.set(this, (values = []))
    world.load(() => {
      for (const step of this.steps) step(values)
      for (const contributor of this.contributors) contributor.valuesIn(world)
    })
    return values
  }

  /** Gives each value a place, and the facade that leads to it. */
  declare(declared: Declared): { names: Declared; start: number } {
    const start = this.values.length
    const entries = Object.entries(declared).map(([name, value]) => {
      const index = this.values.push(value) - 1
      const isObject = Object(value) === value
      return [name, isObject ? facadeOf(value as object, () => this.valueAt(index)) : value]
    })
    return { names: Object.fromEntries(entries), start }
  }

  private valueAt(index: number): object {
    const world = currentWorld()
    if (!world) noteUseOutside()
    used?.add(this)
    return this.valuesIn(world ?? outside)[index] as object
  }
}

export function moduleState(): ModuleState {
  keepRendersApart()
  return new ModuleState()
}

/** Runs a statement of a module, and gives the names that it declares. */
export function perRender(state: ModuleState, statement: () => Declared | void): Declared {
  const [outer, startedAt] = [used, clock]
  const touched = (used = new Set<ModuleState>())
  let declared: Declared
  try {
    declared = outside.load(statement) ?? {}
  } finally {
    used = outer
  }
  // Such as one that starts a timer or registers something with a library.
  if (touched.size === 0 && !Object.values(declared).some(mayHoldState)) return declared

  if (clock > startedAt) for (const other of touched) other.contributors.add(state)
  const { names, start } = state.declare(declared)
  state.steps.push((values) => {
    Object.values(statement() ?? {}).forEach((value, index) => (values[start + index] = value))
  })
  return names
}

/** The same for a statement that waits. A render gets copies of what it led to. */
export async function perRenderAwaited(
  state: ModuleState,
  statement: () => Promise<Declared | void>,
): Promise<Declared> {
  const { names, start } = state.declare((await outside.load(statement)) ?? {})
  state.steps.push(checkpointOf(state.values, start))
  return names
}

/** What is hoisted for a module's styles keeps nothing on a server. */
export const permanent = <T>(create: () => T): T => create()
