/**
 * The view description: what a piece of JSX means, with nothing about how it becomes DOM calls.
 * The emitter and the CSS pruner both read it.
 */
import type * as t from '@babel/types'

export type ViewNode =
  | ElementNode
  | TextNode
  | HoleNode
  | ConditionNode
  | ListNode
  | ComponentNode
  | SlotNode
  | BuiltinNode
  | BodyNode

/** `inherit` is for tags that HTML and SVG share, where only the place of use can decide. */
export type Namespace = 'html' | 'svg' | 'math' | 'inherit'

export interface NamedAttribute {
  kind: 'named'
  /** As written, with any prefix: `className`, `prop:value`, `onClick`. */
  name: string
  /** Text for `a="x"` and `a={'x'}`, `true` for a bare `a`, and otherwise the expression. */
  value: string | true | t.Expression
  source: t.Node
}

export interface SpreadAttribute {
  kind: 'spread'
  value: t.Expression
  source: t.Node
}

export type Attribute = NamedAttribute | SpreadAttribute

interface Tag {
  /** In source order, without `key`. */
  attributes: Attribute[]
  /** Recreates the tag when it changes. The key of a list's row is on the list instead. */
  key?: t.Expression
  children: ViewNode[]
  source: t.JSXElement
}

export interface ElementNode extends Tag {
  kind: 'element'
  tag: string
  namespace: Namespace
}

/** A capitalised or dotted tag. At run time it may also turn out to be a string: any element. */
export interface ComponentNode extends Tag {
  kind: 'component'
  tag: t.JSXIdentifier | t.JSXMemberExpression
  /** The children that have `slot="name"`. They are not in `children`. */
  slots: Map<string, ViewNode[]>
}

/** `<slot>`: shows what the parent passed, or else its own children. */
export interface SlotNode extends Tag {
  kind: 'slot'
}

/** None of these makes an element. All but `portal` render their children in place. */
export interface BuiltinNode extends Tag {
  kind: 'builtin'
  tag: 'context' | 'portal' | 'await' | 'error' | 'transition' | 'window'
  /** What follows the dot in `transition.fade` or `window.self`. */
  member?: string
}

export interface TextNode {
  kind: 'text'
  text: string
}

/** `{expression}`: text, or any number of nodes, JSX values from any file among them. */
export interface HoleNode {
  kind: 'hole'
  expression: t.Expression
  /** Set by analysis when the value is provably no object, so the hole holds no elements. */
  isText?: boolean
}

export interface ConditionNode {
  kind: 'condition'
  /** The first whose test is truthy is shown. */
  branches: { test: t.Expression; children: ViewNode[] }[]
  otherwise: ViewNode[]
  /** For `a && <p/>`: `a` itself is shown when the branch is not. `||` and `??` make holes. */
  operator?: '&&'
  source: t.Node
}

export interface ListNode {
  kind: 'list'
  items: t.Expression
  /** `items?.map(…)` */
  optional: boolean
  callback: t.ArrowFunctionExpression | t.FunctionExpression
  key?: t.Expression
  /** One row. */
  children: ViewNode[]
  source: t.Node
}

/** Statements that run once each time the views after them are created. */
export interface BodyNode {
  kind: 'body'
  statements: t.Statement[]
  children: ViewNode[]
}

/** Every view of a file. */
export interface Views {
  /** What the file's component renders, in source order. */
  component: ViewNode[]
  /** Inline components and JSX used as a value. Each may be shown anywhere, any number of times. */
  floating: ViewNode[][]
}

/** The lists of nodes written directly inside a node. */
export function childListsOf(node: ViewNode): ViewNode[][] {
  switch (node.kind) {
    case 'text':
    case 'hole':
      return []
    case 'condition':
      return [...node.branches.map((branch) => branch.children), node.otherwise]
    case 'component':
      return [node.children, ...node.slots.values()]
    default:
      return [node.children]
  }
}

export function forEachViewNode(nodes: ViewNode[], visit: (node: ViewNode) => void): void {
  for (const node of nodes) {
    visit(node)
    for (const children of childListsOf(node)) forEachViewNode(children, visit)
  }
}
