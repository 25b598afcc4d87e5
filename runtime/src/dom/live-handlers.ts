/** A handler that can change. An event calls the one that there was when it began. */
import { problem } from '../problems/problem.js'
import { DISPOSED, EAGER, refresh, RUNNING, STALE } from '../reactivity/graph.js'
import { isStaying } from '../reactivity/guarded.js'
import { Observer } from '../reactivity/observer.js'
import { type Handler, type Listener, setOnEvent } from './events.js'

/** Those that have been woken, and wait for the next update. */
const waiting = new Set<LiveHandler>()
const begun = new WeakSet<Event>()

function catchUp(event: Event): void {
  if (begun.has(event)) return
  begun.add(event)
  const path = waiting.size > 0 ? event.composedPath() : []
  // An event that a handler sets off must not exchange the handlers that its own event has yet to call.
  for (const each of waiting) {
    const isCalled = event.type === each.type || (each.type === 'change' && event.type === 'input')
    const canRun = each.flags & STALE && !(each.flags & (RUNNING | DISPOSED))
    if (isCalled && canRun && path.includes(each.target) && isStaying(each.parent)) refresh(each)
  }
}

class LiveHandler extends Observer {
  constructor(
    readonly target: EventTarget,
    readonly type: string,
    private readonly listener: Listener,
    private readonly read: () => unknown,
  ) {
    super(EAGER)
  }

  compute(): void {
    const { read } = this
    waiting.delete(this)
    const handler = read()
    if (handler && typeof handler !== 'function') throw problem('invalid-handler', this, handler)
    this.listener.handler = (handler || undefined) as Handler | undefined
  }

  override schedule(): void {
    waiting.add(this)
    super.schedule()
  }

  /** An update may find that nothing has changed after all, and then does not run it. */
  override dispose(): void {
    waiting.delete(this)
    super.dispose()
  }
}

/** Keeps a listener's handler current, which may also be missing. */
export function bindHandler(
  target: EventTarget,
  type: string,
  listener: Listener,
  read: () => unknown,
): void {
  setOnEvent(catchUp)
  const node = new LiveHandler(target, type, listener, read)
  node.run()
  if (node.sources || node.cleanups || node.child) node.attach()
}
