/** `onChange`, which fires on every edit and leaves the control showing its state. */
import { flush } from '../reactivity/scheduler.js'
import { restore, wantedOf } from './controls.js'
import { type Handler, Listener } from './events.js'

type Control = HTMLInputElement

function contentsOf(control: Control): string {
  const { selectedOptions = [] } = control as Element as HTMLSelectElement
  const chosen = Array.from(selectedOptions, (option) => option.index)
  return `${control.checked} ${chosen} ${control.value}`
}

/** Calls `action` once every listener has seen the event, and so has seen the edit. */
function afterDispatch(event: Event, action: () => void): void {
  queueMicrotask(() => {
    if (!event.eventPhase || event.cancelBubble || !event.bubbles) return action()
    // Microtasks run between the listeners of a real event. The timer is for one that gets stopped.
    const top = event.composedPath().at(-1)!
    const timer = setTimeout(finish)
    function finish() {
      clearTimeout(timer)
      top.removeEventListener(event.type, finish)
      action()
    }
    top.addEventListener(event.type, finish)
  })
}

function settle(control: Control): void {
  flush()
  restore(control)
}

/** Writing to a control would end the composition, so its value waits for the end. */
function waitForComposition(control: Control): void {
  const wanted = wantedOf(control)
  if (wanted.isComposing) return
  wanted.isComposing = true
  const finish = (event: Event) => {
    wanted.isComposing = false
    afterDispatch(event, () => settle(control))
  }
  control.addEventListener('compositionend', finish, { once: true })
}

class EditListener extends Listener {
  /** The control of the last `input` event, and what it held. */
  private edited: Control | undefined = undefined
  private contents = ''

  override handleEvent(event: Event): void {
    const control = event.target as Control
    if (!/^(input|textarea|select)$/.test(control.localName)) {
      if (event.type === 'change') super.handleEvent(event)
      return
    }

    // Browsers follow `input` with `change`, but scripts and tests often send only one of them.
    const contents = contentsOf(control)
    const isEcho =
      event.type === 'change' &&
      this.edited === control &&
      (event.isTrusted || contents === this.contents)
    this.edited = event.type === 'input' ? control : undefined
    this.contents = contents
    if (isEcho || !this.handler) return

    if ((event as InputEvent).isComposing) waitForComposition(control)
    super.handleEvent(event)
    afterDispatch(event, () => settle(control))
  }
}

export function onEdit(target: EventTarget, handler?: Handler, capture?: true): Listener {
  const listener = new EditListener(handler)
  target.addEventListener('input', listener, capture)
  target.addEventListener('change', listener, capture)
  return listener
}
