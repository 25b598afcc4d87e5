/**
 * The description of a view: what each tag and attribute is, how each value is set, and where each
 * part that changes has its place. Checks, styles and back ends all read it, and none decides again.
 */
import type * as t from '@babel/types'
import type { Meaning } from 'alef/internal/names'
import type { ComponentInfo } from '../analyze/analysis'
import type { Binding } from '../analyze/binding'
import type { Jsx } from '../syntax/expressions'
import type { AttributeValue } from '../syntax/tags'

export type ViewNode =
  | ElementNode
  | TextNode
  | HoleNode
  | ConditionNode
  | ListNode
  | KeyedNode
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
  value: AttributeValue
  /** What it is on an element. On any other tag, what it would be on one. */
  meaning: Meaning
  /** The variable that it assigns, if it is a `ref` that names one. */
  assigns?: Binding
  source: t.Node
}

export interface SpreadAttribute {
  kind: 'spread'
  value: t.Expression
  source: t.Node
}

export type Attribute = NamedAttribute | SpreadAttribute

/** An attribute that a function of the runtime sets, and sets again whenever its value changes. */
export interface SetterSetting {
  kind: 'setter'
  attribute: NamedAttribute
  setter: string
  /** For a setter that serves many attributes. */
  name?: string
  /** What the value needs first: to be taken out of `{ __html }`, or dropped if it is a script's URL. */
  filter?: 'html' | 'url'
  /** The control has to show its state again afterwards. */
  upsetsControl: boolean
  /** It gets the value as it is, so an equal new object counts as a change. */
  keepsIdentity: boolean
  /** It depends on the rest of the element, as `value` does on `max` and on the options. */
  isLate: boolean
}

export interface ListenerSetting {
  kind: 'listener'
  attribute: NamedAttribute
  /** The function of the runtime that adds it. */
  listen: 'on' | 'onEdit' | 'onLazily'
}

/** Attributes that are merged at run time, since with a spread any name may come from anywhere. */
export interface SpreadSetting {
  kind: 'spread'
  attributes: Attribute[]
  /** The element has no content of its own, and shows the `children` among them. */
  showsChildren: boolean
  isLate: boolean
}

/** One thing that is done to an element, apart from giving it children. */
export type Setting =
  /** Text that is known now. */
  | { kind: 'fixed'; name: string; text: string }
  /** Each element without a spread has one of these, to which its styles may add. */
  | { kind: 'class'; values: AttributeValue[]; setter: 'setClass' | 'setOwnClasses' }
  | { kind: 'default' | 'ref'; attribute: NamedAttribute }
  /** `disarm` keeps a `<script>` from running computed text. */
  | { kind: 'autofocus' | 'disarm' }
  | SetterSetting
  | ListenerSetting
  | SpreadSetting

interface Tag {
  /** In source order, without `key`. */
  attributes: Attribute[]
  /** The key of a list's row is on the list instead. */
  key?: t.Expression
  children: ViewNode[]
  source: t.JSXElement
}

export interface ElementNode extends Tag {
  kind: 'element'
  tag: string
  namespace: Namespace
  /** What its attributes come to, in the order in which that is done. */
  settings: Setting[]
}

/** A capitalised or dotted tag. */
export interface ComponentNode extends Tag {
  kind: 'component'
  tag: t.JSXIdentifier | t.JSXMemberExpression
  /** The children that have `slot="name"`. They are not in `children`. */
  slots: Map<string, ViewNode[]>
  /** The tag is a variable that may hold the name of an element. */
  mayBeElement: boolean
  /** It is imported or global, so any function of the module can name it. */
  isModuleTag: boolean
  /** What it names may change while it is shown. */
  isDynamic: boolean
}

/** `<slot>`: shows what the parent passed, or else its own children. */
export interface SlotNode extends Tag {
  kind: 'slot'
}

/** None of these makes an element. All but `portal` and `window.head` render their children in place. */
export interface BuiltinNode extends Tag {
  kind: 'builtin'
  tag: 'context' | 'portal' | 'await' | 'error' | 'transition' | 'window'
  /** What follows the dot in `transition.fade` or `window.self`. */
  member?: string
}

export type TagNode = ElementNode | ComponentNode | SlotNode | BuiltinNode

export interface TextNode {
  kind: 'text'
  text: string
}

/** `{expression}`: text, or any number of nodes, JSX values from any file among them. */
export interface HoleNode {
  kind: 'hole'
  expression: t.Expression
  /** The value is provably no object, so the hole holds no elements. */
  isText: boolean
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
  /** The property of the item that the key is, if it is one. */
  keyProperty?: string
  /** One row. */
  children: ViewNode[]
  source: t.Node
}

/** One tag whose `key` can change, and which is then made again. */
export interface KeyedNode {
  kind: 'keyed'
  key: t.Expression
  children: ViewNode[]
}

/** Statements that run once each time the views after them are created. */
export interface BodyNode {
  kind: 'body'
  statements: t.Statement[]
  children: ViewNode[]
}

/** How a node gets into the page. The numbers are indexes into the skeleton around it. */
export type Placement =
  /** It is a node of the skeleton. */
  | { kind: 'element' | 'text'; at: number }
  /** A value that is shown before an anchor or, with none, is all that its element holds. */
  | { kind: 'hole'; setter: 'setText' | 'setContent' | 'setChild'; anchor?: number }
  /** Nodes that are inserted once, or that come and go. With no anchor, that is at the end. */
  | { kind: 'inserted' | 'block'; anchor?: number }
  /** Nothing shows where it is written. */
  | { kind: 'outside' }

/** Nodes that stand side by side, in an element or at the top of a view. */
export interface Arrangement {
  /** The elements and texts that are always there. Empty texts are anchors, and room for holes. */
  skeleton: (ElementNode | string)[]
  /** One for each node. */
  placements: Placement[]
}

/** Every view of a file. */
export interface Views {
  /** What the file's component and each inline one renders, in source order. */
  components: Map<ComponentInfo, ViewNode[]>
  jsxValues: Map<Jsx, ViewNode[]>
  /** For each of those lists of nodes, and for each list inside them. */
  arrangements: Map<ViewNode[], Arrangement>
}

export function findAttribute({ attributes }: { attributes: Attribute[] }, name: string) {
  return attributes.find(
    (attribute): attribute is NamedAttribute =>
      attribute.kind === 'named' && attribute.name === name,
  )
}

/** The attribute whose markup takes the place of an element's children. */
export function findMarkup({ attributes }: TagNode): NamedAttribute | undefined {
  return attributes.find(
    (attribute): attribute is NamedAttribute =>
      attribute.kind === 'named' && attribute.meaning.kind === 'markup',
  )
}

/** The expressions that a node evaluates, apart from its key and those of its children. */
export function expressionsOf(node: ViewNode): t.Node[] {
  if (node.kind === 'hole') return [node.expression]
  if (node.kind === 'list') return [node.items]
  if (node.kind === 'condition') return node.branches.map(({ test }) => test)
  if (!('attributes' in node)) return []
  return node.attributes.map(({ value }) => value).filter((value) => typeof value === 'object')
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
