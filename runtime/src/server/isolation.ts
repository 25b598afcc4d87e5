/** Watches every write on a server, for the ones that cross from one render to another. */
import { ObjectSource } from '../deep/object.js'
import { unwrap } from '../deep/registry.js'
import { warn } from '../problems/describe.js'
import { MEMO, type Source } from '../reactivity/graph.js'
import { setRenders } from '../reactivity/renders.js'
import { State } from '../reactivity/state.js'
import { facades } from './facade.js'
import { currentWitness, currentWorld, outside, type World } from './world.js'

/** A token and not the render itself, which a shared object would keep alive. */
const tokens = new WeakMap<World, object>()
const writers = new WeakMap<Source, object>()
let isUsedOutside = false

/** Code that is in no render has used the state of a module, and may be about to change it. */
export function noteUseOutside(): void {
  if (!isUsedOutside) queueMicrotask(() => (isUsedOutside = false))
  isUsedOutside = true
}

/** Once, and in production too, which is where a leak does harm. */
export const warnOnce = (code: 'shared-write' | 'write-outside-render') =>
  warn(code, undefined, undefined, outside.scope)

function noteChange(changed: Source): void {
  if (changed.flags & MEMO) return
  const witness = currentWitness()
  if (witness) witness.hasWritten = true
  const world = currentWorld()
  if (!world || world === outside) return void (isUsedOutside && warnOnce('write-outside-render'))

  const source = unwrap(changed)
  if (!(source instanceof ObjectSource || source instanceof State)) return
  if (!tokens.has(world)) tokens.set(world, {})
  const token = tokens.get(world)!
  if ((writers.get(source) ?? token) !== token) warnOnce('shared-write')
  writers.set(source, token)
}

const hooks: Parameters<typeof setRenders>[0] = {
  noteChange,
  owns: (node) => !!node.context.world,
  isFacade: (value) => facades.has(value),
}

export function keepRendersApart(): void {
  setRenders(hooks)
}
