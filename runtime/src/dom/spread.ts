import { setContent } from '../blocks/content.js'
import { hydration } from '../hydration/hooks.js'
import { owner } from '../reactivity/graph.js'
import { State } from '../reactivity/state.js'
import { setProperty, withoutScript } from './attributes.js'
import { bind } from './bind.js'
import { setOwnClasses } from './class.js'
import { setChecked, setDefault, setSelected, setValue, upset } from './controls.js'
import { onEdit } from './edits.js'
import { type Handler, type Listener, on } from './events.js'
import { hasCustomProperty, setCustomProperty, setNamed, setPlain } from './named.js'
import { type EventName, type Meaning, SVG } from './names.js'
import { inside } from './namespace.js'
import { autofocus, callRef } from './ref.js'
import { disarm } from './script.js'
import { setSelectDefault, setSelectValue } from './select.js'
import { classesWith, merge, settable } from './sources.js'
import { setStyle } from './style.js'
import { createText } from './template.js'

/** What a control shows depends on its other attributes, and so does what an image loads. */
function rankOf({ kind, name, loads }: Meaning): number {
  if (loads) return name === 'src' ? 2 : 1
  return /^(value|choice|checked|default)$/.test(kind) ? 1 : 0
}

function setListener(element: Element, event: EventName, value: unknown, last?: Listener) {
  const handler = typeof value === 'function' ? (value as Handler) : undefined
  if (last) last.handler = handler
  if (last || !handler) return last
  const capture = event.capture || undefined
  return event.isEdit
    ? onEdit(element, handler, capture)
    : on(element, event.type, handler, capture)
}

function setOne(element: Element, meaning: Meaning, value: unknown, last: unknown): unknown {
  const { kind, name, event, isUrl } = meaning
  const control = element as HTMLInputElement & HTMLSelectElement & HTMLOptionElement
  switch (kind) {
    case 'event':
      return hasCustomProperty(element, name)
        ? setCustomProperty(element, name, value, last)
        : setListener(element, event!, value, last as Listener)
    case 'style':
      return setStyle(control, value, last as string)
    case 'value':
      return setValue(control, value, last)
    case 'choice':
      return setSelectValue(control, value, last as string)
    case 'checked':
      return setChecked(control, value, last)
    case 'selected':
      return setSelected(control, value, last)
    case 'default':
      if (last || value == null) return last
      if (element.localName === 'select') setSelectDefault(control, value)
      else setDefault(control, name, value)
      return true
    case 'property': {
      const set = element.localName.includes('-') ? setCustomProperty : setProperty
      return set(element, name, isUrl ? withoutScript(value) : value, last)
    }
  }
  // A callback meant for a component is not worth showing as source text.
  if (typeof value === 'function' && !hasCustomProperty(element, name)) value = undefined
  if (kind === 'custom') return setNamed(element, name, value, last)
  const result = setPlain(element, meaning, value, last)
  return meaning.upsetsControl ? upset(control, result, last) : result
}

/**
 * Keeps all of an element's attributes equal to those of the sources, of which the last wins. Returns
 * the `children` among them.
 */
export function spread(element: Element, read: () => unknown[], scopeClass?: string): State {
  const children = new State<unknown>(undefined)
  const ref = new State<unknown>(undefined)
  const results = new Map<string, unknown>()
  const scope = owner!
  const isWrittenOut = !!element.textContent

  bind((lastClass: string | undefined) => {
    const attributes = merge(read())
    children.write(attributes.get('children'))
    ref.write(attributes.get('ref'))

    // One with a `src` runs that, and never its text.
    const isNewScript = element.localName === 'script' && lastClass === undefined
    if (isNewScript && !attributes.get('src') && !isWrittenOut) disarm(element)

    const isSvg = element.namespaceURI === SVG
    const names = [...new Set([...results.keys(), ...attributes.keys()])]
    const meanings = settable(element.localName, names, isSvg)
    meanings.sort((a, b) => rankOf(a.meaning) - rankOf(b.meaning))
    for (const { name, meaning } of meanings) {
      try {
        results.set(name, setOne(element, meaning, attributes.get(name), results.get(name)))
      } catch (error) {
        scope.fail(error)
      }
    }
    return setOwnClasses(element, classesWith(attributes.get('class'), scopeClass), lastClass)
  })
  callRef(element, () => ref.value)
  if (element.hasAttribute('autofocus')) autofocus(element as HTMLElement)
  return children
}

/** Shows the `children` of a spread in an element that has none written in it. */
export function spreadChildren(element: Element, children: State): void {
  let anchor: Text | undefined
  inside(element, () =>
    bind((last) => {
      if (!anchor && children.value === undefined) return
      if (!anchor) {
        const parts = [createText(), (anchor = createText())]
        if (hydration) hydration.endWith(element, anchor, parts[0])
        else element.append(...parts)
      }
      return setContent(anchor, children.value, last)
    }),
  )
}
