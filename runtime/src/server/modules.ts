/**
 * The state of a `.alef` module, of which each render has its own. The module runs once. The first time
 * that a render uses its state, the statements that made or changed that state run again for it.
 */
import { setupOf } from '../components/definition.js'
import { clock } from '../reactivity/graph.js'
import { checkpointOf } from './checkpoint.js'
import { facadeOf, noteCopy } from './facade.js'
import { keepRendersApart, noteUseOutside, warnOnce } from './isolation.js'
import {
  type Copy,
  currentWitness,
  currentWorld,
  outside,
  type Witness,
  type World,
} from './world.js'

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
    let copy = world.modules.get(this)
    if (!copy) {
      copy = { values: [], stepCount: 0, contributorCount: 0, isLoading: false }
      world.modules.set(this, copy)
    }
    // A module that is imported in the middle of a render adds to both.
    const isBehind =
      copy.stepCount < this.steps.length || copy.contributorCount < this.contributors.size
    if (isBehind && !copy.isLoading) world.load(() => this.catchUp(copy, world))
    return copy.values
  }

  private catchUp(copy: Copy, world: World): void {
    copy.isLoading = true
    try {
      for (; copy.stepCount < this.steps.length; copy.stepCount++)
        this.steps[copy.stepCount](copy.values)
      copy.contributorCount = this.contributors.size
      for (const contributor of this.contributors) contributor.valuesIn(world)
    } finally {
      copy.isLoading = false
    }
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
    const byStatement = world === outside && (used ?? currentWitness()?.used)
    if (byStatement) byStatement.add(this)
    // That may also be a timer or a promise that a module has started.
    else if (!world || world === outside) noteUseOutside()
    return this.valuesIn(world ?? outside)[index] as object
  }
}

export function moduleState(): ModuleState {
  keepRendersApart()
  return new ModuleState()
}

/**
 * Runs a statement of a module, and gives the names that it declares. With `isCode` those hold no state
 * of their own, as a class that may only inherit some.
 */
export function perRender(
  state: ModuleState,
  statement: () => Declared | void,
  isCode = false,
): Declared {
  const [outer, startedAt] = [used, clock]
  const touched = (used = new Set<ModuleState>())
  let declared: Declared
  try {
    declared = outside.load(statement) ?? {}
  } finally {
    used = outer
  }
  // Such as one that starts a timer or registers something with a library.
  const values = Object.values(declared)
  if (touched.size === 0 && (isCode || !values.some(mayHoldState))) return declared

  // One that declares nothing is there to change something, if only the variable of a closure.
  if (clock > startedAt || values.length === 0)
    for (const other of touched) other.contributors.add(state)
  const { names, start } = state.declare(declared)
  state.steps.push((own) => {
    Object.values(statement() ?? {}).forEach(
      (value, index) => (own[start + index] = noteCopy(value, values[index])),
    )
  })
  return names
}

/** The same for a statement that waits. A render gets copies of what it led to. */
export async function perRenderAwaited(
  state: ModuleState,
  statement: () => Promise<Declared | void>,
): Promise<Declared> {
  const touched = new Set<ModuleState>()
  const witness: Witness = { hasWritten: false, used: touched }
  const declared = await outside.load(statement, witness).finally(() => delete witness.used)
  // First, or the new values would be taken for those that their own facades lead to.
  const checkpoint = checkpointOf(state.values, Object.values(declared ?? {}), witness.hasWritten)
  const { names } = state.declare(declared ?? {})
  state.steps.push(checkpoint)
  for (const other of witness.hasWritten ? touched : []) {
    if (other === state) continue
    // The copies would have what those add, and they would add it again.
    if (other.contributors.size > 0) warnOnce('write-outside-render')
    else other.steps.push(checkpointOf(other.values, [], true))
  }
  return names
}

/** What is hoisted for a module's styles keeps nothing on a server. */
export const permanent = <T>(create: () => T): T => create()
