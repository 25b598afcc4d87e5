// The tags that make no element.
import type { Children, Component } from 'alef'
import type { TagAttributes } from './elements'
import type { Handlers } from './events'

interface Parent extends TagAttributes {
  children?: Children
}

interface Failure {
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- as for a promise's rejection
  error: any
  /** Creates the children afresh. */
  reset(): void
}

interface Transition<In = HTMLElement, Out = In> extends Parent {
  /** In milliseconds. */
  duration?: number | undefined
  /** A CSS easing function, or its name in camelCase. */
  timing?: string | undefined
  /** Animates the first render too. */
  appear?: boolean | undefined
  /** Glides the rows of a list when they are reordered. */
  move?: boolean | undefined
  in?: Animate<In> | undefined
  out?: Animate<Out> | undefined
}

/** It may return a promise, or a function that cancels it or cleans up after it. */
type Animate<Target> = (node: Target, done: () => void) => unknown

/** A function may name the kind of element that it knows it will get. Or else the children tell. */
type TransitionTag = <
  Animated extends Element = HTMLElement,
  In extends Element = Animated,
  Out extends Element = Animated,
>(
  props: Transition<In, Out> & { '~animated'?: Animated },
) => Children

export interface BuiltinTags {
  /** Shows the children that the parent passed, or else its own. */
  slot: Parent & { name?: string | undefined }
  /** Provides each attribute, by its name, to the `Context` constants below it. */
  context: Parent & { [name: string]: unknown }
  /** Renders its children in `target`, or in `document.body`. */
  portal: Parent & { target?: Element | ShadowRoot | null | undefined }
  /** Shows `fallback` until every asynchronous component below it is ready. */
  await: Parent & { fallback?: Children }
  /** Shows `fallback` in place of its children when one of them throws. */
  error: Parent & { fallback?: Children | Component<Failure> }
  /** Animates the elements that enter or leave directly below it. */
  transition: Transition
}

type WindowHandlers = Handlers<Window, WindowEventMap>
type DocumentHandlers = Handlers<Document, DocumentEventMap>

/** The virtual code looks these up here: only a value can be generic, or have a dot in its name. */
export interface BuiltinComponents {
  /** Animates the elements that enter or leave directly below it. */
  transition: TransitionTag & Record<'fade' | 'slide' | 'scale' | 'fly', TransitionTag>
  window: {
    /** Listens to the window for as long as it is rendered. */
    self: Component<WindowHandlers>
    /** Listens to the document for as long as it is rendered. */
    document: Component<DocumentHandlers>
    /** Puts its children in the document's head for as long as it is rendered. */
    head: Component<{ children?: Children }>
  }
}
