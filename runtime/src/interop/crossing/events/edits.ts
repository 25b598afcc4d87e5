/** Has React send `onChange` for a control that Alef made, with the event that it uses for its own. */
import { isControl } from '../../../dom/edits.js'

type Control = HTMLInputElement

/** What each text field held at its last `input`, so that the `change` after that is no second edit. */
const typed = new WeakMap<EventTarget, string>()

export const carriesEdits = (type: string) => /^(click|input|change)$/.test(type)

function isEdit({ type, isTrusted }: Event, control: Control): boolean {
  if (control.type === 'checkbox') return type === 'click'
  if (control.localName === 'select' || /^(radio|file)$/.test(control.type))
    return type === 'change'
  if (type === 'click') return false
  const isEcho = type === 'change' && (isTrusted || typed.get(control) === control.value)
  if (type === 'input') typed.set(control, control.value)
  else typed.delete(control)
  return !isEcho
}

/** A control for which React takes this event as an edit, if it is one. Call it once for each event. */
export function editStandIn(event: Event, target: Node): object | undefined {
  if (!carriesEdits(event.type) || !isControl(target) || !isEdit(event, target as Control)) return
  return { nodeName: 'INPUT', type: event.type === 'click' ? 'checkbox' : 'text' }
}
