/** The static part of a view, and the way from its root to each node that code needs. */
import { HTML, MATH, SVG } from 'alef/internal/names'
import type { ElementNode, Namespace } from '../../describe/description'
import { call, constant, pure } from '../../print/build'
import { type Code, propertyKey, quote } from '../../print/code'
import { hintsForElement } from '../base/hints'
import type { BrowserEmitter } from './index'

/** Beyond this many steps from a known sibling, an index is shorter. */
const MOST_STEPS = 4
const WIDTH = 80
const NAMESPACES = { html: HTML, svg: SVG, math: MATH }

export class TemplateNode {
  /** The code of each value. */
  readonly attributes = new Map<string, string>()
  readonly children: TemplateNode[] = []
  /** Set once code refers to it, or to something in it. */
  variable: string | undefined
  isNeeded = false

  private constructor(
    readonly parent: TemplateNode | undefined,
    /** Neither is set for the root. */
    readonly element: ElementNode | undefined,
    readonly text: string,
  ) {}

  static root(): TemplateNode {
    return new TemplateNode(undefined, undefined, '')
  }

  add(part: ElementNode | string): void {
    const isText = typeof part === 'string'
    this.children.push(new TemplateNode(this, isText ? undefined : part, isText ? part : ''))
  }
}

/** The variable that holds a node, with `hint` for a text. Asking for it is what gets it declared. */
export function variableOf(emitter: BrowserEmitter, node: TemplateNode, hint = 'text'): string {
  for (let outer: TemplateNode | undefined = node; outer && !outer.isNeeded; outer = outer.parent) {
    outer.isNeeded = true
  }
  const { element, parent } = node
  return (node.variable ??= element
    ? emitter.names.local(...hintsForElement(element))
    : emitter.names.local(parent ? hint : 'fragment'))
}

/** What holds the children of an element. */
export function containerOf(emitter: BrowserEmitter, node: TemplateNode): string {
  return variableOf(emitter, node) + (node.element?.tag === 'template' ? '.content' : '')
}

function list(items: string[]): string {
  const inline = items.join(', ')
  if (inline.length <= WIDTH && !inline.includes('\n')) return `[${inline}]`
  return `[\n  ${items.join(',\n').replaceAll('\n', '\n  ')}\n]`
}

function textOf(node: TemplateNode, around: Namespace): string {
  const { element, children } = node
  if (!element) return quote(node.text)
  const { tag, namespace } = element
  const attributes = [...node.attributes]
  if (namespace !== around && namespace !== 'inherit')
    attributes.unshift(['$ns', quote(NAMESPACES[namespace])])
  const pairs = attributes.map(([name, code]) => `${propertyKey(name)}: ${code}`)
  const head = [quote(tag)]
  if (pairs.length > 0 || children.length > 0)
    head.push(pairs.length > 0 ? `{ ${pairs.join(', ')} }` : '{}')
  return list([head.join(', '), ...children.map((child) => textOf(child, namespace))])
}

function declareChildren(emitter: BrowserEmitter, parent: TemplateNode, statements: Code[]): void {
  let known: { name: string; index: number } | undefined
  parent.children.forEach((child, index) => {
    if (!child.isNeeded) return
    const container = containerOf(emitter, parent)
    const distance = index - (known?.index ?? 0)
    let path = `${known?.name ?? `${container}.firstChild`}${'.nextSibling'.repeat(Math.min(distance, MOST_STEPS))}`
    if (distance > MOST_STEPS) path = `${container}.childNodes[${index}]`
    if (distance > 1 && index === parent.children.length - 1) path = `${container}.lastChild`
    known = { name: variableOf(emitter, child), index }
    statements.push(constant(known.name, path))
    declareChildren(emitter, child, statements)
  })
}

/** Whether merely creating the element would load something or run a constructor. */
function isActive({ element, attributes, children }: TemplateNode): boolean {
  const loads = /-|^(img|image|use|audio|video|source|track|object|embed|template)$/.test(
    element?.tag ?? '',
  )
  return loads || attributes.has('is') || attributes.has('src') || children.some(isActive)
}

function hintsForTemplate({ children }: TemplateNode): string[] {
  const elements = children.flatMap(({ element }) => element ?? [])
  if (elements.length === 0) return [children.some(({ text }) => text) ? 'text' : 'anchors']
  const hints = hintsForElement(elements[0])
  return children.length === 1 ? hints : hints.map((hint) => `${hint}-fragment`)
}

/** Hoists the template, and gives the call that makes a copy of it. */
export function instantiate(emitter: BrowserEmitter, root: TemplateNode): Code {
  const isShared = root.children.some(({ element }) => element?.namespace === 'inherit')
  const parts = list(root.children.map((child) => textOf(child, isShared ? 'inherit' : 'html')))
  let name = emitter.backEnd.templates.get(`${isShared}${parts}`)
  if (!name) {
    name = emitter.names.unique(...hintsForTemplate(root).map((hint) => `create-${hint}`))
    emitter.backEnd.templates.set(`${isShared}${parts}`, name)
    const helper = isShared ? 'sharedTemplate' : isActive(root) ? 'inertTemplate' : 'template'
    emitter.hoisted.push(constant(name, pure(emitter.wrap(helper, parts))))
  }
  return call(name)
}

/** Declares a variable for the copy, and one for each node in it that code has asked for. */
export function declareNodes(
  emitter: BrowserEmitter,
  root: TemplateNode,
): { top: string; statements: Code[] } {
  const outer = root.children.length === 1 ? root.children[0] : root
  const top = variableOf(emitter, outer)
  const statements: Code[] = [constant(top, instantiate(emitter, root))]
  declareChildren(emitter, outer, statements)
  return { top, statements }
}
