/** Alef's listeners, by element, and how to call one out of its native turn. */
import { isControl } from '../../../dom/edits.js'
import { Listener } from '../../../dom/events.js'
import { isFocusChange } from './names.js'

export interface Entry {
  listener: Listener
  /** The native type, unless it listens for edits. */
  type: string | undefined
  /** The prop of the wrapper that calls it. */
  prop: string
}

export const entriesByNode = new WeakMap<EventTarget, Entry[]>()

/** React sends neither an event that does not bubble, nor the `change` of a custom element. */
export function isSentByReact({ type }: Entry, event: Event): boolean {
  return (event.bubbles || isFocusChange(event.type)) && (!!type || isControl(event.target))
}

let calling: Listener | undefined

/** True once for each call from here. */
export function isCalledFromHere(listener: Listener): boolean {
  const isCalled = calling === listener
  calling = undefined
  return isCalled
}

/** Calls a handler with the event as a native listener at that node would see it. */
function call({ listener, type }: Entry, node: Node, event: Event, methods: object): void {
  const fields = { ...methods, currentTarget: node, type: type ?? 'change' }
  for (const [name, value] of Object.entries(fields)) {
    Object.defineProperty(event, name, { value, configurable: true })
  }
  calling = listener
  // What an `EditListener` adds to this, it has done natively.
  Listener.prototype.handleEvent.call(listener, event)
  for (const name of Object.keys(fields)) Reflect.deleteProperty(event, name)
}

/** A browser sends none of these to a disabled control. React also holds back those of a script. */
const MOUSE = /^on(Click|DoubleClick|MouseDown|MouseMove|MouseUp)/

const isDisabled = (node: Node) =>
  (node as HTMLButtonElement).disabled && (node.nodeName === 'BUTTON' || isControl(node))

/** Calls the handlers of these nodes that a prop stands for, and says whether one stopped the event. */
export function callAlong(nodes: Node[], prop: string, event: Event, methods = {}): boolean {
  // One native event may be several of React's, which are stopped one by one.
  let isStopped = false
  const stopping = (name: 'stopPropagation' | 'stopImmediatePropagation') => () => {
    isStopped = true
    ;(Object.getPrototypeOf(event) as Event)[name].call(event)
  }
  const all = {
    ...methods,
    stopPropagation: stopping('stopPropagation'),
    stopImmediatePropagation: stopping('stopImmediatePropagation'),
  }

  for (const node of nodes) {
    if (MOUSE.test(prop) && isDisabled(node)) continue
    const wasCancelled = event.cancelBubble
    for (const entry of entriesByNode.get(node) ?? []) {
      const isForTargetAlone = isFocusChange(entry.type!) && !prop.endsWith('Capture')
      const isReached = !isForTargetAlone || node === event.target
      if (entry.prop === prop && isReached && isSentByReact(entry, event))
        call(entry, node, event, all)
    }
    if (isStopped || event.cancelBubble !== wasCancelled) return true
  }
  return false
}
