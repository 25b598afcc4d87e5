import type { Span } from '../source/file'

/** Offsets into the source. */
export interface Range {
  start: number
  end: number
}

/** A place where a `.alef` file means something other than the same text would in TSX. */
export type Construct =
  /** A statement that ends without a semicolon, where TSX would read on into the next line. */
  | { kind: 'unterminated'; range: Range }
  /** A `let` or `var` statement that declares state. */
  | { kind: 'state'; range: Range; names: string[] }
  /** The declarator of a prop or a context, whose value comes from outside. */
  | { kind: 'given'; range: Range; fallback?: Range; holdsChildren: boolean }
  /** The `$:` before `name = …`, where that declares `name`. */
  | { kind: 'memo-label'; range: Range }
  /** Any other label of the language, the bracket that ends `$: ({ a } = b)`, or space between slots. */
  | { kind: 'dropped'; range: Range }
  /** What follows an effect's label: a function, or a statement. */
  | { kind: 'effect'; range: Range; isFunction: boolean }
  /** An expression that is rendered where it stands. */
  | { kind: 'view'; range: Range }
  /** The keyword of a `return` outside any function, with a value or without. */
  | { kind: 'return' | 'bare-return'; range: Range }
  /** The empty parameter list of an inline component that takes props or children all the same. */
  | { kind: 'no-parameters'; range: Range }
  /** The target in `ref={target}`, where the element is assigned to it. */
  | { kind: 'ref'; range: Range }
  /** The member in `ref={holder.key}`, which is assigned unless it holds a ref. */
  | { kind: 'member-ref'; range: Range }
  /** The name of a built-in tag that is typed as a component is: `transition`, or one with a dot. */
  | { kind: 'builtin-tag'; range: Range }
  /** The end of a transition's attributes, with the elements that it animates. */
  | { kind: 'animated'; range: Range; tags: string[] }
  /** An element whose tag is a value that may be a module. */
  | { kind: 'held-tag'; range: Range; tag: string; isInJsx: boolean }
  /** The end of a component's attributes. `names` are its slots, if this file declares it. */
  | { kind: 'slots'; range: Range; tag: string; names?: string[]; filled: FilledSlot[] }
  /** The start of a component's attributes, with a variable that is spread among them. */
  | { kind: 'spread'; range: Range; tag: string; name: string }
  /** A value that is shown between tags, in a file that deals with React. */
  | { kind: 'shown-beside-react'; range: Range }
  /** The declared type of an exported inline component, with the names of its slots. */
  | { kind: 'slotted'; range: Range; names: string[] }
  /** The `P` of `Prop<Rest<P>>`, with the props that the component takes for itself. */
  | { kind: 'rest'; range: Range; declared: string[] }
  /** An awaited value that may be a module, and so a component. */
  | { kind: 'lazy'; range: Range }
  /** A call of `import`. */
  | { kind: 'import'; range: Range }
  /** A `.map` call whose rows read this state. They run only while the guards around it hold. */
  | { kind: 'list'; range: Range; names: string[] }
  /** The first statement of that list's callback, or the expression that is its body. */
  | { kind: 'row'; range: Range; names: string[]; isStatement: boolean }
  /** A template of CSS with its backticks, and each `${…}` in it. */
  | { kind: 'style'; range: Range; holes: Range[]; language: 'css' | 'scss' }

/** A child with `slot="name"`, which is not among the `children`. */
export interface FilledSlot {
  name: string
  /** The value of the attribute. */
  written: Range
  content: Range
}

export const rangeOf = ({ start, end }: Span): Range => ({ start: start!, end: end! })

export interface DeclaredProp {
  name: Range
  /** The `T` of `Prop<T>`. */
  type?: Range
  hasDefault: boolean
  /** The documentation comment above it. */
  comment?: Range
}

export type TypedRest = Extract<Construct, { kind: 'rest' }>

export interface ComponentOutline {
  /** Without the constants that hold the children or the rest. */
  props: DeclaredProp[]
  /** `slots` may also be a function, which `content` may not. */
  children: 'none' | 'content' | 'slots'
  /** Absent if it may show a slot of any name. */
  slotNames?: string[]
  /** What it takes beside those: the `P` of `Prop<Rest<P>>`, anything, or nothing. */
  rest: TypedRest | 'any' | 'none'
}

export interface Outline {
  /** Absent for a module. */
  component?: ComponentOutline
  /** Each comes before those inside it. */
  constructs: Construct[]
  /** The statements that are views. They run last, so they may use names declared below them. */
  views: Range[]
  /** The top-level statements that do not parse, in source order. */
  broken: Range[]
  /** The types and values that the top level declares or imports. */
  declaredNames: Set<string>
}
