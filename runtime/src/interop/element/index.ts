import { unwrap } from '../../deep/registry.js'
import { hyphenate } from '../../dom/names.js'
import { mount, type Mounted } from '../../mount.js'
import { problem } from '../../problems/problem.js'
import type { Component } from '../../types.js'
import { parseAttribute, type PropType } from './attributes.js'
import { slotProps, watchSlots } from './slots.js'
import { linkStylesheets, mirrorStylesheets } from './stylesheets.js'

type Values = Record<string, unknown>

export interface Options<P = Values> {
  /** The props that the element takes, each with the type of its attribute. A list means strings. */
  props?: { [Name in keyof P]?: PropType } | readonly (keyof P & string)[]
  /** Events to dispatch. For `'item-picked'` the component gets the callback `onItemPicked`. */
  events?: readonly string[]
  /** Whether to render in a shadow root, which children need. By default, true. */
  shadow?: boolean
  /** The URLs of the shadow root's stylesheets. By default it gets those of the page. */
  styles?: readonly string[]
}

const callbackName = (event: string) =>
  `on-${event}`.replace(/[-:](.)/g, (_, letter: string) => letter.toUpperCase())

function propTypes(props: object): [name: string, type: PropType][] {
  const types = Array.isArray(props) ? props.map((name) => [name, String]) : Object.entries(props)
  return types.map(([name, type]) => {
    if (typeof type !== 'function') throw problem('invalid-prop-type', undefined, name)
    return [name, type]
  })
}

/** Registers a component as a custom element, and returns the element's class. */
export function defineElement<P>(
  tag: string,
  component: Component<P>,
  { props = [], events = [], shadow = true, styles }: Options<NoInfer<P>> = {},
): new () => HTMLElement & Partial<P> {
  if (typeof component !== 'function') throw problem('undefined-tag', undefined, component)
  const types = propTypes(props)
  const byAttribute = new Map(types.map((entry) => [hyphenate(entry[0]), entry]))

  class AlefElement extends HTMLElement {
    static observedAttributes = [...byAttribute.keys()]

    static {
      for (const [name] of types) {
        Object.defineProperty(this.prototype, name, {
          configurable: true,
          get(this: AlefElement) {
            return this.#values[name]
          },
          set(this: AlefElement, value: unknown) {
            this.#set(name, value)
          },
        })
      }
    }

    #values: Values = {}
    /** Properties that were set before the tag was defined. They win over the first attributes. */
    #early = new Set<string>()
    #isStarted = false
    #app: Mounted<Values> | undefined
    #stops: (() => void)[] = []

    constructor() {
      super()
      const self = this as unknown as Values
      for (const [name] of types) {
        if (!Object.hasOwn(self, name)) continue
        this.#values[name] = self[name]
        if (this.hasAttribute(hyphenate(name))) this.#early.add(name)
        delete self[name]
      }
      for (const event of events) {
        this.#values[callbackName(event)] = (detail: unknown) =>
          this.dispatchEvent(new CustomEvent(event, { detail: unwrap(detail), bubbles: true }))
      }
      if (shadow) linkStylesheets(this.attachShadow({ mode: 'open' }), styles ?? [])
    }

    attributeChangedCallback(attribute: string, _old: string | null, text: string | null): void {
      const [name, type] = byAttribute.get(attribute)!
      if (!this.#early.delete(name)) this.#set(name, parseAttribute(attribute, text, type))
    }

    connectedCallback(): void {
      if (this.#isStarted || !this.isConnected) return
      this.#isStarted = true
      const root = this.shadowRoot
      let slots = root ? slotProps(this) : {}
      // Before mounting, so that the first effects measure styled nodes.
      if (root && !styles) this.#stops.push(mirrorStylesheets(root))
      const app = mount(component as Component<Values>, root ?? this, { ...this.#values, ...slots })
      this.#app = app
      // An effect may have sent an event whose listener set a property while there was no app yet.
      app.update(this.#values)
      if (!root) return

      this.#stops.push(
        watchSlots(this, () => {
          const emptied = Object.fromEntries(Object.keys(slots).map((name) => [name, undefined]))
          slots = slotProps(this)
          app.update({ ...emptied, ...slots })
        }),
      )
    }

    disconnectedCallback(): void {
      // A move is a removal and an insertion, and must keep the component's state.
      queueMicrotask(() => {
        if (this.isConnected) return
        for (const stop of this.#stops.splice(0)) stop()
        this.#app?.unmount()
        this.#app = undefined
        this.#isStarted = false
      })
    }

    #set(name: string, value: unknown): void {
      this.#values[name] = value
      this.#app?.update({ [name]: value })
    }
  }

  customElements.define(tag, AlefElement)
  return AlefElement as unknown as new () => HTMLElement & Partial<P>
}
