/** React calls a function ref again with `null`. Alef calls the cleanup that it has returned. */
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
