// The types of tags, for .ts files and for the declarations that alef-check writes.
/// <reference lib="dom" />
import type { Component } from 'alef'
import type { BuiltinTags } from './builtins'
import type { CustomTag, Elements } from './elements'

/** The attributes of each tag, by its name. */
export interface IntrinsicElements extends Elements, BuiltinTags {
  [custom: `${string}-${string}`]: CustomTag
}

/** What a tag takes, given as the name of an element or as the type of a component. */
export type ComponentProps<Tag extends keyof IntrinsicElements | Component> =
  Tag extends keyof IntrinsicElements
    ? IntrinsicElements[Tag]
    : Tag extends Component<infer Props>
      ? Props
      : never
