/** `value` and `checked`: what a control must show, and how it is made to show it. */
import { earlyEffect } from '../reactivity/effect.js'
import { afterViews, flush } from '../reactivity/scheduler.js'
import { toText } from './text.js'

type Control = HTMLInputElement

interface Wanted {
  /** Makes the control show it. */
  value?: () => void
  /** What a reset gives a control that is otherwise left to the user. */
  blank?: () => void
  /** Of a box, a radio button or an option. */
  checked?: boolean
  isComposing?: boolean
}

const wantedByControl = new WeakMap<Element, Wanted>()
/** The controls that the browser may have changed during this update. */
const upsetControls = new Set<Control>()

/** The browser empties the controls after the event. A real one has run its microtasks by then. */
function onReset(event: Event): void {
  const form = event.target as HTMLFormElement
  const restoreAll = () => {
    flush()
    // A control named `elements` would hide the form's property of that name.
    const controls = (form.getRootNode() as ParentNode).querySelectorAll<Control>(
      'input,select,textarea',
    )
    const own = [...controls].filter((control) => control.form === form)
    if (!event.defaultPrevented) for (const control of own) wantedByControl.get(control)?.blank?.()
    restoreEach(own)
  }
  queueMicrotask(() => (event.eventPhase ? setTimeout(restoreAll) : restoreAll()))
}

export function wantedOf(control: Element): Wanted {
  let wanted = wantedByControl.get(control)
  if (!wanted) wantedByControl.set(control, (wanted = {}))
  return wanted
}

/** From a control's first value on, it shows its state again after its form is reset. */
export function control(element: Element): Wanted {
  if (!wantedByControl.has(element)) {
    earlyEffect(() => {
      for (const root of [element.getRootNode(), element.ownerDocument])
        root.addEventListener('reset', onReset, true)
    })
  }
  return wantedOf(element)
}

function restoreOnBlur({ target }: Event): void {
  restore(target as Control)
}

function writeValue(input: Control, text: string): void {
  const shown = input.value
  const isFocused = (input.getRootNode() as Document).activeElement === input
  // On the way to -1.05 come `-`, which is no number yet, and -1.0, which must not become -1.
  const isUnfinished = input.validity?.badInput
  if (isUnfinished && isFocused)
    return input.addEventListener('blur', restoreOnBlur, { once: true })
  const isSameNumber = input.type === 'number' && shown && text && +shown === +text
  if ((shown === text && !isUnfinished) || isSameNumber || wantedOf(input).isComposing) return

  const { selectionStart: start, selectionEnd: end } = input
  input.value = text
  if (start == null || !isFocused) return
  // The text after the caret is what an edit leaves alone, whether it is refused or transformed.
  const shift = text.length - shown.length
  input.setSelectionRange(Math.max(0, start + shift), Math.max(0, end! + shift))
}

/** `null` and `undefined` empty the control, and then leave it to the user. */
export function setValue(input: Control, value: unknown, last?: unknown): unknown {
  if (Object.is(value, last)) return value
  // Nobody types in these, so `true` and `false` can only be meant as what is submitted.
  const spellsBooleans = () => /^(radio|checkbox|hidden)$/.test(input.type)
  const write = () =>
    writeValue(input, value != null && spellsBooleans() ? `${value}` : toText(value))
  control(input).value = value == null ? undefined : write
  write()
  return value
}

export function setChecked(input: Control, value: unknown, last?: unknown): unknown {
  if (value === last) return value
  input.checked = !!value
  control(input).checked = value == null ? undefined : !!value
  // It may still have the name of another group, and have unchecked a button of that one.
  if (input.type === 'radio') restoreLater(input)
  return value
}

export function setSelected(option: HTMLOptionElement, value: unknown, last?: unknown): unknown {
  if (value === last) return value
  option.selected = !!value
  control(option).checked = value == null ? undefined : !!value
  return value
}

/** `defaultValue` and `defaultChecked`. */
export function setDefault(input: Control, name: string, value: unknown): void {
  if (value != null) Object.assign(input, { [name]: value })
}

function restoreUpset(): void {
  const controls = [...upsetControls]
  upsetControls.clear()
  restoreEach(controls)
}

function restoreLater(input: Control): void {
  upsetControls.add(input)
  afterViews().add(restoreUpset)
}

/** Goes around the setting of `max`, `name` or another attribute that bears on what a control shows. */
export function upset(input: Control, result: unknown, last: unknown): unknown {
  if (result === last) return result
  // Until it was told otherwise, it was a menu of one choice, and picked its first option.
  const { options } = input as Element as HTMLSelectElement
  if (input.multiple && options && !input.isConnected) {
    for (const option of options) option.selected = option.defaultSelected
  }
  restoreLater(input)
  return result
}

/** An option that is `selected` counts unless `keepsChoice`, as it does not stop the user picking another. */
function restoreEach(controls: Control[], keepsChoice = false): void {
  // Checking one radio button unchecks another, which gets no event.
  const roots = new Set<Node>()
  const ticked = new Set<Element>()
  for (const input of controls) {
    if (input.type === 'radio') roots.add(input.getRootNode())
    const { options } = input as Element as HTMLSelectElement
    if (options && !keepsChoice) for (const option of options) ticked.add(option)
    ticked.add(input)
  }
  for (const root of roots) {
    for (const radio of (root as ParentNode).querySelectorAll('input[type=radio]'))
      ticked.add(radio)
  }
  for (const each of ticked as Set<Control & HTMLOptionElement>) {
    const checked = wantedByControl.get(each)?.checked
    if (checked !== undefined) each[each.localName === 'option' ? 'selected' : 'checked'] = checked
  }
  for (const input of controls) wantedByControl.get(input)?.value?.()
}

/** Undoes whatever the user or the browser did to a control that its state did not follow. */
export function restore(input: Control): void {
  restoreEach([input], true)
}
