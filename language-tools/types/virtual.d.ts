// What the virtual code of a .alef file refers to. Its JSX types are found through a pragma in that
// code, so they never meet the global or imported JSX types of another library.
/// <reference lib="dom" />
import type * as alef from 'alef'
import type { BuiltinComponents } from './builtins'
import type { CustomTag, ElementOf, TagAttributes } from './elements'
import type * as own from './tags'

/* eslint-disable @typescript-eslint/no-explicit-any, @typescript-eslint/no-empty-object-type */

declare global {
  namespace __alef {
    /** `alef` does not export its own, so the declarations of a file could not name it. */
    interface View extends Extract<alef.Children, { '~view': true }> {}

    namespace JSX {
      type Element = View
      type ElementType = string | alef.Component<any>
      interface ElementChildrenAttribute {
        children: unknown
      }
      /** A tag that holds a string names an element, which may be any. */
      type LibraryManagedAttributes<Tag, Props> = string extends Tag ? CustomTag : Props
      interface IntrinsicAttributes extends TagAttributes {}
      interface IntrinsicElements extends Tags {}
    }

    function createElement(...args: unknown[]): JSX.Element
    function Fragment(props: { children?: alef.Children }): JSX.Element
    const tags: BuiltinComponents

    type Prop<T> = alef.Prop<T>
    type Children = alef.Children
    type Slots = alef.Slots
    type Rest = alef.Rest
    type FC<P> = alef.FC<P>
    type Context<Name extends string, T> = alef.Context<Name, T>
    type Component<P> = alef.Component<P>
    type Tags = own.IntrinsicElements
    type ComponentProps<Tag extends keyof Tags | alef.Component> = own.ComponentProps<Tag>

    type AnyFunction = (...args: any[]) => unknown

    /** Any value. The function in it lets a callback's parameters go without types. */
    interface OtherProps {
      [name: string]: AnyFunction | {} | null | undefined
    }

    /** Assigned to state, so that its type is the declared one again and not its first value's. */
    const anything: any

    /** The value of a prop or a context: any that its type allows, whatever its default is. */
    function given<T>(fallback?: [NoInfer<T>]): T
    function children<T>(fallback?: [alef.Children | AnyFunction]): T

    function view(value: alef.Children): void
    function list<T>(rows: T): T
    function narrow<T>(state: unknown): asserts state is T
    /** The ref that a member holds, or else one that needs the element to fit the member. */
    function refAt<Held>(
      held: Held,
    ): NonNullable<Held> extends AnyFunction | { current: unknown }
      ? Held
      : (element: NonNullable<Held>) => void
    function effect(run: (container: HTMLElement) => unknown, list?: unknown[]): void
    function css(
      text: TemplateStringsArray,
      ...values: (string | number | false | null | undefined)[]
    ): void

    /** A module that is used as a tag stands for its default export. */
    type Lazy<T> = T extends { default: infer C extends AnyFunction } ? T & C : T
    function lazy<T>(value: T): Lazy<T>
    function imported<T>(module: Promise<T>): Promise<Lazy<T>>
    function asTag(tag: AnyFunction | string | null | undefined): void
    function asTag<T>(tag: T): asserts tag is T & Lazy<T>

    /** An untyped rest may hold any prop, and so also those that a component requires. */
    function mayGive<Tag, Spread>(
      component: Tag,
      spread: Spread,
    ): Spread extends alef.Rest
      ? string extends keyof Spread
        ? { [Name in RequiredProp<PropsOf<Tag>>]: never }
        : {}
      : {}
    type PropsOf<Tag> = Tag extends alef.Component<infer Props> ? Props : {}
    type RequiredProp<Props> = keyof {
      [Name in keyof Props as {} extends Pick<Props, Name> ? never : Name]: unknown
    }

    /** Beside `alef/react`, a view shows a React element too, and so a `ReactNode`. */
    function orReactNode<T>(value: T): [Extract<T, ReactElement>] extends [never] ? T : any
    interface ReactElement {
      type: unknown
      props: unknown
      key: unknown
    }

    function animated<Tags>(): { '~animated': ElementOf<Tags> }

    /** A child that names a slot. Of a React component, it gives the prop of that name. */
    function fill<Tag, Name extends string>(
      component: Tag,
      name: Name extends SlotName<Tag> ? Name : SlotName<Tag>,
      content: View,
    ): '~slotsAreProps' extends keyof Tag ? { [Prop in Name & SlotName<Tag>]: never } : {}

    /** A component whose type does not tell may have any. */
    type SlotName<Tag> = Tag extends unknown
      ? '~slots' extends keyof Tag
        ? Literals<Tag['~slots']>
        : '~slotsAreProps' extends keyof Tag
          ? ContentProp<PropsOf<Tag>>
          : string
      : never
    type Literals<T> = T extends string ? (string extends T ? never : T) : never
    type ContentProp<Props> = Props extends unknown
      ? { [Name in keyof Props]-?: View extends Props[Name] ? Name : never }[keyof Props]
      : never
  }
}
