/** What was typed, ticked or chosen before the script arrived. */
import { wantedOf } from '../dom/controls.js'
import type { Journal } from './journal.js'

type Control = HTMLInputElement & HTMLSelectElement

/** Gives the control its edit back after the view has set it, and tells the handlers. */
export type Replay = () => void

/** In these, `value` is just an attribute. */
const HAS_NO_TEXT = /^(checkbox|radio|hidden|submit|reset|button|image)$/

/** The browser adjusts what it is given, such as a colour's case. A copy shows what it began with. */
function untouchedCopy(control: Control): Control {
  const form = document.createElement('form')
  const copy = form.appendChild(control.cloneNode(true) as Control)
  form.reset()
  return copy
}

function announce(control: Element): void {
  for (const type of ['input', 'change'])
    control.dispatchEvent(new Event(type, { bubbles: true, composed: type === 'input' }))
}

function choiceIn(select: Control): Replay | undefined {
  const untouched = untouchedCopy(select).options
  const options = [...select.options]
  const chosen = options.map((option) => option.selected)
  if (chosen.every((isChosen, index) => isChosen === untouched[index].selected)) return undefined
  return () => {
    options.forEach((option, index) => (option.selected = chosen[index]))
    announce(select)
  }
}

/** The radio buttons that the user has ticked. The view may tick another before it comes to them. */
const ticked = new WeakSet<Element>()

function noteTicked({ name, form }: HTMLInputElement, root: ParentNode): void {
  for (const other of root.querySelectorAll<HTMLInputElement>('input[type=radio]:checked'))
    if (other.name === name && other.form === form) ticked.add(other)
}

function tickIn(input: HTMLInputElement): Replay | undefined {
  const { defaultChecked, type } = input
  const checked = ticked.delete(input) || input.checked
  if (type === 'radio' && defaultChecked && !checked)
    noteTicked(input, input.getRootNode() as ParentNode)
  // A radio button that has lost its tick gets no event.
  if (checked === defaultChecked || (type === 'radio' && !checked)) return undefined
  return () => {
    input.checked = checked
    announce(input)
  }
}

function textIn(input: Control): Replay | undefined {
  const {
    value,
    defaultValue,
    selectionStart: start,
    selectionEnd: end,
    selectionDirection,
  } = input
  if (value === defaultValue || value === untouchedCopy(input).value) {
    const isFocused = input.ownerDocument.activeElement === input && start != null
    return isFocused ? () => input.setSelectionRange(start, end, selectionDirection!) : undefined
  }
  // As during a composition, which this may well be, nothing is written to it.
  const wanted = wantedOf(input)
  wanted.isComposing = true
  return () => {
    wanted.isComposing = false
    announce(input)
  }
}

/**
 * HTML can give a control only a default, where a view gives it a value and leaves the default alone.
 * So the default goes, and the view then sets what it would set on a new control.
 */
export function resetControl(element: Element, tag: string, journal: Journal): Replay | undefined {
  const control = element as Control & HTMLOptionElement
  let replay: Replay | undefined
  switch (tag) {
    case 'select':
      return choiceIn(control)
    case 'option':
      if (control.defaultSelected) {
        const { selected } = control
        journal.removeAttribute(control, 'selected')
        control.selected = selected
      }
      return undefined
    case 'textarea':
      return textIn(control)
    case 'input':
      replay = HAS_NO_TEXT.test(control.type) ? tickIn(control) : textIn(control)
      journal.removeAttribute(control, 'checked')
      journal.removeAttribute(control, 'value')
  }
  return replay
}
