import { setContent } from '../blocks/content.js'
import { owner } from '../reactivity/graph.js'
import { State } from '../reactivity/state.js'
import { setProperty, withoutScript } from './attributes.js'
import { bind } from './bind.js'
import { classes, setClass } from './class.js'
import { setChecked, setValue } from './controls.js'
import { onEdit } from './edits.js'
import { type Handler, type Listener, on } from './events.js'
import { hasCustomProperty, setExactAttribute, setNamed } from './named.js'
import { eventName, isUrl, propertyName } from './names.js'
import { inside } from './namespace.js'
import { autofocus, callRef } from './ref.js'
import { setSelectDefault, setSelectValue } from './select.js'
import { setStyle } from './style.js'
import { createText } from './template.js'

type Attributes = Record<string, unknown>

/** The names that the compiler has no need to put on an element, and those that would write markup. */
const ignored =
  /^(children|key|ref|__proto__|slot:.*|(prop:|attr:)?(innerHTML|outerHTML|srcdoc|dangerouslySetInnerHTML))$/i
/** What `setAttribute` accepts. One odd key in a user's data should not take the view down. */
const validName = /^[a-z_][\w:.-]*$/i
/** These depend on `type`, `min`, `multiple` and the like, so they are set after those. */
const setLast = /^(default)?(value|checked)$/i

function setDomProperty(element: Element, name: string, value: unknown, last: unknown): unknown {
  const control = element as HTMLInputElement & HTMLSelectElement
  const isSelect = element.localName === 'select'
  if (name === 'checked') return setChecked(control, value, last)
  if (name === 'value') {
    return isSelect
      ? setSelectValue(control, value, last as string)
      : setValue(control, value, last)
  }
  if (!name.startsWith('default')) return setProperty(element, name, value, last)
  if (last || value == null) return last
  if (isSelect) setSelectDefault(control, value)
  else setProperty(element, name, value)
  return true
}

function setListener(element: Element, name: string, value: unknown, last?: Listener) {
  const handler = typeof value === 'function' ? (value as Handler) : undefined
  if (last) last.handler = handler
  if (last || !handler) return last
  const { type, capture, isEdit } = eventName(name) ?? { type: name.slice(2).toLowerCase() }
  return isEdit
    ? onEdit(element, handler, capture || undefined)
    : on(element, type, handler, capture || undefined)
}

function setOne(element: Element, name: string, value: unknown, last: unknown): unknown {
  if (name === 'style') return setStyle(element as HTMLElement, value, last as string)
  const [, prefix, bare] = /^(prop:|attr:)?(.*)/.exec(name)!
  const isNativeHandler = /^on/i.test(bare) && bare.toLowerCase() in HTMLElement.prototype
  if (prefix) {
    if (isNativeHandler || bare === '__proto__') return
    if (prefix === 'attr:') return setExactAttribute(element, bare, value, last)
    return setProperty(element, bare, isUrl(bare) ? withoutScript(value) : value, last)
  }
  const isHandler = isNativeHandler || (eventName(name) && !hasCustomProperty(element, name))
  if (isHandler) return setListener(element, name, value, last as Listener)
  const property = propertyName(element.localName, name)
  if (property) return setDomProperty(element, property, value, last)
  // A callback meant for a component is not worth showing as source text.
  const isUseless = typeof value === 'function' && !hasCustomProperty(element, name)
  return setNamed(element, name, isUseless ? undefined : value, last)
}

/** Merges in order. The two spellings of `class` and `for` count as one name. */
function merge(sources: unknown[]): Map<string, unknown> {
  const merged = new Map<string, unknown>()
  for (const source of sources) {
    for (const [name, value] of Object.entries((source ?? {}) as Attributes)) {
      merged.set(name === 'className' ? 'class' : name === 'htmlFor' ? 'for' : name, value)
    }
  }
  return merged
}

/**
 * Keeps all of an element's attributes equal to those of the sources, of which the last wins. The
 * scope class stays whatever they say. Returns the `children` among them.
 */
export function spread(element: Element, read: () => unknown[], scopeClass?: string): State {
  const children = new State<unknown>(undefined)
  const ref = new State<unknown>(undefined)
  const results = new Map<string, unknown>()
  const scope = owner!

  bind((lastClass: string | undefined) => {
    const attributes = merge(read())
    children.write(attributes.get('children'))
    ref.write(attributes.get('ref'))

    const names = [...new Set([...results.keys(), ...attributes.keys()])]
      .filter((name) => name !== 'class' && validName.test(name) && !ignored.test(name))
      .sort((a, b) => +setLast.test(a) - +setLast.test(b))
    for (const name of names) {
      try {
        results.set(name, setOne(element, name, attributes.get(name), results.get(name)))
      } catch (error) {
        scope.fail(error)
      }
    }
    return setClass(element, classes([attributes.get('class'), scopeClass]), lastClass)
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
      return setContent((anchor ??= element.appendChild(createText())), children.value, last)
    }),
  )
}
