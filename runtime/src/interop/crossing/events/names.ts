/** The events that bubble, and that React has a prop for. */
const NAMES = `AnimationEnd AnimationIteration AnimationStart AuxClick Click CompositionEnd
  CompositionStart CompositionUpdate ContextMenu Copy Cut Drag DragEnd DragEnter DragLeave DragOver
  DragStart Drop GotPointerCapture Input KeyDown KeyPress KeyUp LostPointerCapture MouseDown
  MouseMove MouseOut MouseOver MouseUp Paste PointerCancel PointerDown PointerMove PointerOut
  PointerOver PointerUp Reset Submit TouchCancel TouchEnd TouchMove TouchStart TransitionEnd Wheel`

/** From the type of a native event to React's name for it. */
export const reactNames = new Map([
  ...NAMES.split(/\s+/).map((name) => [name.toLowerCase(), name] as const),
  ['dblclick', 'DoubleClick'],
  ['focus', 'Focus'],
  ['focusin', 'Focus'],
  ['blur', 'Blur'],
  ['focusout', 'Blur'],
])

/** React's name for an edit, which comes with one of several native events. */
export const EDIT = 'Change'

export const propName = (name: string, isCapture?: boolean) =>
  `on${name}${isCapture ? 'Capture' : ''}`

/** These two do not bubble, but React sends them on with the pair that does. */
export const isFocusChange = (type: string) => type === 'focus' || type === 'blur'

/** React's listeners for these cannot prevent anything. */
export const isPassive = (type: string) => /^(touchstart|touchmove|wheel)$/.test(type)
