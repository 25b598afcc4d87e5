// The attributes of HTML, SVG, MathML and custom elements.
import type { Children } from 'alef'
import type {
  AriaAttributes,
  HtmlAttributes,
  HtmlAttributesByTag,
  SvgAttributes,
  SvgAttributesByTag,
} from '../dist/attributes'
import type { EventsOf, Handlers } from './events'
import type { Absent, ClassValue, Selected, StyleObject } from './values'

/** What every tag takes, whether it is an element, a component or built in. */
export interface TagAttributes {
  /** Identifies a row of a list. Elsewhere, the tag is created afresh when it changes. */
  key?: unknown
  /** The named slot of the parent component that this child fills. */
  slot?: string | undefined
}

interface SharedAttributes<Target> extends TagAttributes, AriaAttributes {
  children?: Children
  class?: ClassValue
  className?: ClassValue
  style?: string | StyleObject | Absent
  /** A `let` to assign the element to, or a function to call with it, which may return a cleanup. */
  ref?: ((element: Target) => unknown) | { current: Element | null } | Absent
  /** Markup, which is not escaped. */
  innerHTML?: string | Absent
  /** Markup, which is not escaped. */
  dangerouslySetInnerHTML?: { __html: string } | Absent
  [forced: `prop:${string}` | `attr:${string}`]: unknown
}

type OwnProperty<Target> = Exclude<keyof Target & string, keyof HTMLElement | keyof SVGElement>

type Attributes<Target> = SharedAttributes<Target> &
  Handlers<Target, EventsOf<Target>> & {
    [Name in OwnProperty<Target> as `prop:${Name}`]?: Target[Name]
  }

type Media = Partial<
  Pick<HTMLMediaElement, 'volume' | 'playbackRate' | 'currentTime' | 'srcObject'>
>

/** What views write as they do attributes, although the DOM has it only as a property. */
interface PropertiesByTag {
  input: {
    defaultValue?: string | number | Absent
    defaultChecked?: boolean | Absent
    indeterminate?: boolean | Absent
  }
  select: { value?: Selected | Absent; defaultValue?: Selected | Absent }
  textarea: { value?: string | number | Absent; defaultValue?: string | number | Absent }
  audio: Media
  video: Media
}

type Entry<Table, Tag> = Tag extends keyof Table ? Table[Tag] : unknown

type SvgOwn<Tag> = SvgAttributes & Entry<SvgAttributesByTag, Tag>

/** A tag that both languages have, such as `a`, also takes the attributes that only SVG gives it. */
type HtmlOwn<Tag, Html = HtmlAttributes & Entry<HtmlAttributesByTag, Tag>> = Html &
  (Tag extends keyof SVGElementTagNameMap ? Omit<SvgOwn<Tag>, keyof Html> : unknown)

/** For elements whose attributes no package lists. */
interface AnyAttributes {
  [name: string]: unknown
}

type HtmlTag<Tag extends keyof HTMLElementTagNameMap> = Attributes<HTMLElementTagNameMap[Tag]> &
  HtmlOwn<Tag> &
  Entry<PropertiesByTag, Tag> &
  (Tag extends `${string}-${string}` ? Declared<HTMLElementTagNameMap[Tag]> : unknown)

/** A custom element that is declared in `HTMLElementTagNameMap` has its properties checked. */
type Declared<Target> = AnyAttributes & {
  [Name in OwnProperty<Target>]?: Target[Name] | string | Absent
}

type SvgTag<Tag extends keyof SVGElementTagNameMap> = Attributes<SVGElementTagNameMap[Tag]> &
  SvgOwn<Tag>

type MathTag = Attributes<MathMLElement> & AnyAttributes

export type CustomTag = Attributes<HTMLElement> & HtmlAttributes & AnyAttributes

type HtmlName = keyof HTMLElementTagNameMap

/** The node that a tag makes. */
export type ElementOf<Tag> = Tag extends HtmlName
  ? HTMLElementTagNameMap[Tag]
  : Tag extends keyof SVGElementTagNameMap
    ? SVGElementTagNameMap[Tag]
    : Tag extends keyof MathMLElementTagNameMap
      ? MathMLElement
      : HTMLElement

export type Elements = { [Tag in Exclude<HtmlName, 'slot'>]: HtmlTag<Tag> } & {
  [Tag in Exclude<keyof SVGElementTagNameMap, HtmlName>]: SvgTag<Tag>
} & { [Tag in Exclude<keyof MathMLElementTagNameMap, HtmlName>]: MathTag }
