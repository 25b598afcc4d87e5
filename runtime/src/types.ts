/* eslint-disable @typescript-eslint/no-explicit-any, @typescript-eslint/no-unsafe-function-type */

/** JSX as a value. The property exists only as a type, to tell this from other objects. */
export interface View {
  readonly '~view': true
}

/** Whatever a view can show. */
export type Children =
  View | Node | string | number | bigint | boolean | null | undefined | Iterable<Children>

/** A component with the props `P`. Use it as a tag, or pass it to `mount`. */
export type Component<P = never> = (props: P) => Children | void | Promise<Children | void>

/** An inline component. It takes children unless `P` says something else about them. */
export type FC<P = Rest> = Component<'children' extends keyof P ? P : P & { children?: Children }>

/** Marks a constant as a prop. */
export type Prop<T> = T

/** Marks a constant as the value that a `<context>` provides under `Name`. */
// eslint-disable-next-line @typescript-eslint/no-unused-vars -- the compiler reads the name
export type Context<Name extends string, T> = T

/**
 * The children, to show or to call. As a `Function` it can be called, but has no signature, which
 * would make TypeScript object to testing whether there are any.
 */
export interface Slots extends View, Function {}

/** The props that a component does not declare: any, or those of `P`. */
export type Rest<P = { readonly [name: string]: any }> = P

/** `NoInfer`, in a form that TypeScript knew before 5.4. */
type Fixed<T> = [T][T extends unknown ? 0 : never]

/** A component's props as an argument, which can be left out only if none of them is required. */
export type PropsArgument<P> = object extends P ? [props?: Fixed<P>] : [props: Fixed<P>]
