/** `value` and `checked`: what a control must show, and how it is made to show it. */
import { toText } from './text.js'

type Control = HTMLInputElement

interface Wanted {
  /** Makes the control show it. */
  value?: () => void
  checked?: boolean
  isComposing?: boolean
}

const wantedByControl = new WeakMap<Element, Wanted>()

export function wantedOf(control: Element): Wanted {
  let wanted = wantedByControl.get(control)
  if (!wanted) wantedByControl.set(control, (wanted = {}))
  return wanted
}

function writeValue(control: Control, text: string): void {
  const shown = control.value
  // Someone typing 1.05 passes through 1.0, which must not be corrected to 1.
  const isSameNumber = control.type === 'number' && shown && text && +shown === +text
  if (shown === text || isSameNumber || wantedOf(control).isComposing) return

  const { selectionStart: start, selectionEnd: end } = control
  control.value = text
  if (start == null || (control.getRootNode() as Document).activeElement !== control) return
  // The text after the caret is what an edit leaves alone, whether it is refused or transformed.
  const shift = text.length - shown.length
  control.setSelectionRange(Math.max(0, start + shift), Math.max(0, end! + shift))
}

/** `null` and `undefined` empty the control, and then leave it to the user. */
export function setValue(control: Control, value: unknown, last?: unknown): unknown {
  if (Object.is(value, last)) return value
  const write = () => writeValue(control, toText(value))
  wantedOf(control).value = value == null ? undefined : write
  write()
  return value
}

export function setChecked(control: Control, value: unknown, last?: unknown): unknown {
  if (value === last) return value
  control.checked = !!value
  wantedOf(control).checked = value == null ? undefined : !!value
  return value
}

/** `defaultValue` and `defaultChecked`. */
export function setDefault(control: Control, name: string, value: unknown): void {
  if (value != null) Object.assign(control, { [name]: value })
}

/** Undoes whatever the user did to a control that its state did not follow. */
export function restore(control: Control): void {
  wantedByControl.get(control)?.value?.()
  // Checking one radio button unchecks another, which gets no event.
  const group =
    control.type === 'radio'
      ? (control.getRootNode() as ParentNode).querySelectorAll<Control>('input[type=radio]')
      : [control]
  for (const member of group) {
    const checked = wantedByControl.get(member)?.checked
    if (checked !== undefined && member.name === control.name) member.checked = checked
  }
}
