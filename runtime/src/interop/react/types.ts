/** The props that a component has once the other library uses it. */
/* eslint-disable @typescript-eslint/no-explicit-any */
import type { ComponentClass, ComponentProps, ReactElement, ReactNode, Ref } from 'react'
import type { Children, Component, Rest, View } from '../../types.js'

/** The content that a component asks for, and what its new users give in the place of that. */
interface Ways {
  toReact: { asked: View; given: ReactNode; fromInnerFunction: ReactNode }
  /** An Alef function gives JSX only as a prop of its own, and not inside one. */
  fromReact: { asked: ReactElement<any>; given: Children; fromInnerFunction: never }
}

type Way = keyof Ways

/** Adds `Given` to a type that takes content, or to the result of a function that gives some. */
type Widened<T, Asked, Given, Returned> =
  | ([Asked] extends [T] ? Given : never)
  | (T extends (...args: infer Args) => infer Result
      ? (...args: Args) => [Asked] extends [Result] ? Returned | Result : Result
      : T)

/** What is passed on as it is, whatever it holds. */
type Opaque =
  ((...args: never[]) => unknown) | Node | Date | PromiseLike<unknown> | View | ReactElement

/** A collection or an object, with room for the other library's content at any depth. */
type Inside<T, W extends Way> = T extends Opaque
  ? never
  : T extends readonly (infer Item)[]
    ? Item[] extends T
      ? readonly Part<Item, W>[]
      : { [Index in keyof T]: Part<T[Index], W> }
    : T extends ReadonlyMap<infer Key, infer Item>
      ? ReadonlyMap<Key, Part<Item, W>>
      : T extends ReadonlySet<infer Item>
        ? ReadonlySet<Part<Item, W>>
        : T extends Iterable<unknown>
          ? never
          : T extends object
            ? { [Name in keyof T]: Part<T[Name], W> }
            : never

type Part<T, W extends Way> =
  Widened<T, Ways[W]['asked'], Ways[W]['given'], Ways[W]['fromInnerFunction']> | Inside<T, W>

/** Props that hold or return one library's content take the other's. */
export type Crossed<P, W extends Way> = {
  [Name in keyof P]:
    Widened<P[Name], Ways[W]['asked'], Ways[W]['given'], Ways[W]['given']> | Inside<P[Name], W>
}

/** To plain tsc, the props of a .alef file are unknown. A `ref` that is no prop gets an element. */
export type ReactProps<P> = unknown extends P
  ? Rest
  : Crossed<P, 'toReact'> & ('ref' extends keyof P ? unknown : { ref?: Ref<any> })

/** The property exists only as a type. It tells alef-check that `slot="name"` gives a prop. */
export type FromReact<P> = Component<unknown extends P ? Rest : Crossed<P, 'fromReact'>> & {
  readonly '~slotsAreProps'?: true
}

export type AnyClass = ComponentClass<any>

/** What React adds for a class: its `defaultProps`, and a `ref` to the instance. Of `any`, nothing is known. */
export type ClassProps<Class extends AnyClass, P = ComponentProps<Class>> = 0 extends 1 & Class
  ? unknown
  : {
      ref?: Ref<InstanceType<Class>>
    } & (Class extends { defaultProps: infer Defaults }
      ? Omit<P, keyof Defaults> & Partial<Pick<P, keyof Defaults & keyof P>>
      : P)
