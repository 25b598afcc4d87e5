/** React calls a function ref again with `null`. Alef calls the cleanup that it has returned. */
import { getter } from '../../reactivity/signal.js'
import type { Request, Values } from './embedding.js'
import { stable } from './stable.js'

type Ref = (target: unknown) => unknown

const functionForAlef = stable((ref: Ref): Ref => (target) => {
  const cleanup = ref(target)
  return typeof cleanup === 'function' ? cleanup : () => ref(null)
})

const functionForReact = stable((ref: Ref): Ref => {
  let cleanup: unknown
  return (target) => {
    const undo = cleanup
    cleanup = undefined
    if (target === null && typeof undo === 'function') undo()
    else cleanup = ref(target)
  }
})

export const refForAlef = (ref: unknown) =>
  typeof ref === 'function' ? functionForAlef(ref as Ref) : ref

export const refForReact = (ref: unknown) =>
  typeof ref === 'function' ? functionForReact(ref as Ref) : ref

/** A component that reads its `ref`, by name or in a spread, says what it gets. Else an element does. */
export function requestFor(props: Values): Request {
  const { ref, ...others } = props
  if (!ref) return { props: others }
  let additions: Values | undefined = { ref }
  const read = () => {
    additions = undefined
    return ref
  }
  return { props: { ...others, ref: getter(read) }, additions: () => additions }
}
