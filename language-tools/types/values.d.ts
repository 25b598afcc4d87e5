// The values that attributes take.
import type { Properties, PropertiesHyphen } from 'csstype'

/** Each of these removes an attribute. */
export type Absent = false | null | undefined

/** Any text, with these words offered as completions. */
export type Suggest<Words> = [Words] extends [never] ? string : Words | (string & {})

type PropertyType<Tag, Name> = Tag extends keyof HTMLElementTagNameMap
  ? Name extends keyof HTMLElementTagNameMap[Tag]
    ? HTMLElementTagNameMap[Tag][Name]
    : unknown
  : unknown

/** Only the words that the DOM allows for the property, where it has such a list. */
export type Keyword<Tag, Name, Words, Allowed = PropertyType<Tag, Name>> = [Allowed] extends [
  string,
]
  ? string extends Allowed
    ? Suggest<Words>
    : Allowed
  : Suggest<Words>

/** A `<select multiple>` takes a list. */
export type Selected = string | number | readonly (string | number)[]

/** `0` and `''` are what `count && 'full'` gives. */
export type ClassValue = string | 0 | Absent | { [name: string]: unknown } | readonly ClassValue[]

type Length = string | number

type Optional<Table> = { [Name in keyof Table]?: Table[Name] | Absent }

type KnownStyles = Optional<Properties<Length, string>> &
  Optional<Omit<PropertiesHyphen<Length, string>, keyof Properties>>

/** An interface, such as React's `CSSProperties`, would never fit the index signature. */
export type StyleObject = KnownStyles | (KnownStyles & { [custom: `--${string}`]: Length | Absent })
