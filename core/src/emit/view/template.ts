/** The static part of a view, and the way from its root to each node that code needs. */
import type { Namespace } from '../../view/description'
import { namespaceUris } from '../../view/tags'
import { call, constant, pure } from '../build'
import { type Code, propertyKey, quote } from '../code'
import type { Emitter } from '../emitter'

/** Beyond this many steps from a known sibling, an index is shorter. */
const MOST_STEPS = 4
const WIDTH = 80

export class Shape {
  readonly attributes = new Map<string, string>()
  readonly children: Shape[] = []
  /** Set once code refers to it, or to something in it. */
  variable: string | undefined
  isNeeded = false
  /** From 1, among its siblings. */
  private readonly index: number

  private constructor(
    readonly parent: Shape | undefined,
    /** An element's, or nothing for text and for the root. */
    readonly tag: string | undefined,
    readonly text: string,
    readonly namespace: Namespace,
  ) {
    this.index = parent?.children.push(this) ?? 0
  }

  get next(): Shape {
    return this.parent!.children[this.index]
  }

  static root(): Shape {
    return new Shape(undefined, undefined, '', 'html')
  }

  addElement(tag: string, namespace: Namespace): Shape {
    return new Shape(this, tag, '', namespace)
  }

  addText(text = ''): Shape {
    return new Shape(this, undefined, text, this.namespace)
  }
}

/** The variable that holds a node. Asking for it is what gets it declared. */
export function variableOf(emitter: Emitter, shape: Shape, hint = 'anchor'): string {
  for (let outer: Shape | undefined = shape; outer && !outer.isNeeded; outer = outer.parent) {
    outer.isNeeded = true
  }
  return (shape.variable ??= emitter.names.unique(shape.tag ?? (shape.parent ? hint : 'fragment')))
}

/** What holds the children of an element. */
export function containerOf(emitter: Emitter, shape: Shape): string {
  return variableOf(emitter, shape) + (shape.tag === 'template' ? '.content' : '')
}

function list(items: string[]): string {
  const inline = items.join(', ')
  if (inline.length <= WIDTH && !inline.includes('\n')) return `[${inline}]`
  return `[\n  ${items.join(',\n').replaceAll('\n', '\n  ')}\n]`
}

function describe(shape: Shape, around: Namespace): string {
  const { tag, namespace, children } = shape
  if (!tag) return quote(shape.text)
  const attributes = [...shape.attributes]
  if (namespace !== around && namespace !== 'inherit')
    attributes.unshift(['$ns', namespaceUris[namespace]])
  const pairs = attributes.map(([name, text]) => `${propertyKey(name)}: ${quote(text)}`)
  const head = [quote(tag)]
  if (pairs.length > 0 || children.length > 0)
    head.push(pairs.length > 0 ? `{ ${pairs.join(', ')} }` : '{}')
  return list([head.join(', '), ...children.map((child) => describe(child, namespace))])
}

function declareChildren(emitter: Emitter, parent: Shape, statements: Code[]): void {
  let known: { name: string; index: number } | undefined
  parent.children.forEach((child, index) => {
    if (!child.isNeeded) return
    const container = containerOf(emitter, parent)
    const steps = index - (known?.index ?? 0)
    let path = `${known?.name ?? `${container}.firstChild`}${'.nextSibling'.repeat(Math.min(steps, MOST_STEPS))}`
    if (steps > MOST_STEPS) path = `${container}.childNodes[${index}]`
    if (steps > 1 && index === parent.children.length - 1) path = `${container}.lastChild`
    known = { name: variableOf(emitter, child), index }
    statements.push(constant(known.name, path))
    declareChildren(emitter, child, statements)
  })
}

/** Whether merely creating the element would load something or run a constructor. */
function isActive({ tag, attributes, children }: Shape): boolean {
  const loads = /-|^(img|image|use|audio|video|source|track|object|embed|template)$/.test(tag ?? '')
  return loads || attributes.has('is') || attributes.has('src') || children.some(isActive)
}

/** Hoists the template, and gives the call that makes a copy of it. */
export function instantiate(emitter: Emitter, root: Shape): Code {
  const isShared = root.children.some(({ tag, namespace }) => tag && namespace === 'inherit')
  const shapes = list(root.children.map((child) => describe(child, isShared ? 'inherit' : 'html')))
  let name = emitter.templates.get(`${isShared}${shapes}`)
  if (!name) {
    name = emitter.names.unique(`create-${root.children.find(({ tag }) => tag)?.tag ?? 'text'}`)
    emitter.templates.set(`${isShared}${shapes}`, name)
    const helper = isShared ? 'sharedTemplate' : isActive(root) ? 'inertTemplate' : 'template'
    emitter.hoisted.push(constant(name, pure(emitter.wrap(helper, shapes))))
  }
  return call(name)
}

/** Declares a variable for the copy, and one for each node in it that code has asked for. */
export function declareNodes(emitter: Emitter, root: Shape): { top: string; statements: Code[] } {
  const outer = root.children.length === 1 ? root.children[0] : root
  const top = variableOf(emitter, outer, 'text')
  const statements: Code[] = [constant(top, instantiate(emitter, root))]
  declareChildren(emitter, outer, statements)
  return { top, statements }
}
