/** `onChange`, which fires on every edit and leaves the control showing its state. */
import { flush } from '../reactivity/scheduler.js'
import { restore, wantedOf } from './controls.js'
import { endOfEvent, noteEvent } from './dispatch.js'
import { type Handler, Listener, relay } from './events.js'

type Control = HTMLInputElement

export const isControl = (target: EventTarget | null) =>
  /^(input|textarea|select)$/.test((target as Element).localName)

function contentsOf(control: Control): string {
  const { selectedOptions = [] } = control as Element as HTMLSelectElement
  const chosen = Array.from(selectedOptions, (option) => option.index)
  return `${control.checked} ${chosen} ${control.value}`
}

/** Once every listener has seen the event, and so has seen the edit. */
function settleAfterEvent(control: Control): void {
  const settle = () => {
    flush()
    restore(control)
  }
  queueMicrotask(() => endOfEvent()?.then(settle) ?? settle())
}

/** Whether the browser follows this `input` with a `change` at once, whose listeners must see it too. */
function isFollowedByChange(event: Event, control: Control): boolean {
  const isChoice = control.localName === 'select' || /^(checkbox|radio|file)$/.test(control.type)
  return event.isTrusted && event.type === 'input' && isChoice
}

/** Writing to a control would end the composition, so its value waits for the end. */
function waitForComposition(control: Control): void {
  const wanted = wantedOf(control)
  if (wanted.isComposing) return
  wanted.isComposing = true
  const finish = (event: Event) => {
    noteEvent(event)
    wanted.isComposing = false
    settleAfterEvent(control)
  }
  control.addEventListener('compositionend', finish, { once: true })
}

class EditListener extends Listener {
  /** The control of the last `input` event, and what it held. */
  private edited: Control | undefined = undefined
  private contents = ''

  override handleEvent(event: Event): void {
    const control = event.target as Control
    if (!isControl(control)) {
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
    if (isEcho) noteEvent(event)
    else super.handleEvent(event)
    if (!this.handler) return

    if ((event as InputEvent).isComposing) waitForComposition(control)
    // The timer is for a `change` that is stopped before it gets here.
    if (isFollowedByChange(event, control)) setTimeout(() => settleAfterEvent(control))
    else settleAfterEvent(control)
  }
}

export function onEdit(target: EventTarget, handler?: Handler, capture?: true): Listener {
  const listener = new EditListener(handler)
  target.addEventListener('input', listener, capture)
  target.addEventListener('change', listener, capture)
  relay?.added(target, undefined, listener, capture)
  return listener
}
