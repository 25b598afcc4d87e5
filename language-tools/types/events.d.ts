import type { EventsByHandler } from '../dist/attributes'
import type { Absent } from './values'

type FormControl = HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement

/** An event comes from the listening element itself if nothing inside it can fire that event. */
type Source<Target, Name> = Target extends HTMLInputElement | HTMLTextAreaElement
  ? { target: Target }
  : [Target, Name] extends [FormControl, 'change' | 'input']
    ? { target: Target }
    : unknown

type Handler<Target, Events, Name> =
  | ((
      event: { currentTarget: Target } & Source<Target, Name> & Events[Name & keyof Events],
    ) => unknown)
  | Absent

type HandlerName<Events> = {
  [Name in keyof EventsByHandler]: EventsByHandler[Name] extends keyof Events ? Name : never
}[keyof EventsByHandler]

/** `onKeyUp`, `onKeyUpCapture` and `on:keyup` for each of `Events`, and `on:name` for any other. */
export type Handlers<Target, Events> = {
  [Name in HandlerName<Events> as Name | `${Name}Capture`]?: Handler<
    Target,
    Events,
    EventsByHandler[Name]
  >
} & {
  [Name in keyof Events & string as `on:${Name}`]?: Handler<Target, Events, Name>
} & {
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- only the handler knows the event
  [custom: `on:${string}`]: ((event: any) => unknown) | Absent
}

export type EventsOf<Target> = Target extends HTMLVideoElement
  ? HTMLVideoElementEventMap
  : Target extends HTMLMediaElement
    ? HTMLMediaElementEventMap
    : HTMLElementEventMap
