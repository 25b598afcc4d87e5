import { isObject, Rest } from '../deep/registry.js'
import { hydration } from '../hydration/hooks.js'
import { problem } from '../problems/problem.js'
import { earlyEffect } from '../reactivity/effect.js'
import { notify, owner, untrack } from '../reactivity/graph.js'
import { memo } from '../reactivity/memo.js'
import type { State } from '../reactivity/state.js'

/** A `let` as a function ref, for where it has to travel: to a component, or inside a JSX value. */
export function refTo(variable: State): (element: Element) => () => void {
  return (element) => {
    variable.write(element)
    // The element that replaces this one may be there already.
    return () => variable.current === element && variable.write(null)
  }
}

/** `ref={holder[key]}`: the ref that is there, or else one that puts the element there. */
export function refAt(holder: Record<PropertyKey, unknown>, key: PropertyKey): unknown {
  const held = untrack(() => holder[key])
  const isRef = typeof held === 'function' || (isObject(held) && 'current' in held)
  // One that was given may only have left a ref out.
  if (isRef || !Object.isExtensible(holder) || holder instanceof Rest) return holder[key]
  return (element: Element) => {
    holder[key] = element
    return () => holder[key] === element && (holder[key] = null)
  }
}

/** `ref={variable}`. Whatever has read the variable runs again once there is something to measure. */
export function assignRef(element: Element, variable: State): void {
  variable.current = element
  earlyEffect(() => notify(variable))
  // The element that replaces this one may be there already.
  owner!.onDispose(() => variable.current === element && variable.write(null))
}

/** `ref={expression}`: a function, called once the element is in the document, or `{ current }`. */
export function callRef(element: Element, read: () => unknown): void {
  const current = memo(read)
  earlyEffect(() => {
    const ref = current.value
    if (typeof ref === 'function') return untrack(() => ref(element))
    if (!ref) return
    if (typeof ref !== 'object' || !untrack(() => 'current' in ref)) {
      throw problem('invalid-ref', owner, ref)
    }
    const box = ref as { current: unknown }
    box.current = element
    return () => box.current === element && (box.current = null)
  })
}

/** Browsers honour the attribute once per page; views need it whenever the element appears. */
export function autofocus(element: HTMLElement): void {
  // Whoever has begun to use the server's page is left where they are.
  if (hydration && (document.activeElement !== document.body || scrollY > 0)) return
  earlyEffect(() => {
    if (element.hasAttribute('autofocus')) element.focus()
  })
}
