import { Branch } from '../blocks/branch.js'
import { renderContent } from '../blocks/content.js'
import { Range } from '../blocks/range.js'
import { setAttribute, setHtml } from '../dom/attributes.js'
import { bind } from '../dom/bind.js'
import { namespaceOfTag } from '../dom/names.js'
import { currentNamespace } from '../dom/namespace.js'
import { disarm } from '../dom/script.js'
import { spread, spreadChildren } from '../dom/spread.js'
import { asHost, hydration } from '../hydration/hooks.js'
import { owner, untrack } from '../reactivity/graph.js'
import { afterViews } from '../reactivity/scheduler.js'
import { component } from './component.js'
import { type Props, restProps } from './props.js'

/** What no spread may set, as it is written on the tag itself. */
type Markup = () => { innerHTML?: unknown; srcdoc?: unknown }

/** The children for a named slot go into an element as they were written, with their `slot`. */
function fillSlot(element: Element, name: string, read: () => unknown): void {
  const range = new Range(owner).attach()
  asHost(element).append(range.renderWith(renderContent, read))
  const label = () => {
    for (const node of range.nodes()) {
      if (node instanceof Element && node.slot !== name) node.slot = name
    }
  }
  label()
  afterViews().add(label)
  range.onDispose(() => afterViews().delete(label))
}

function renderElement(tag: string, props: Props, scopeClass?: string, markup?: Markup): Node {
  const attributes = restProps(props)
  const is = untrack(() => attributes.is) as string | undefined
  const namespace = namespaceOfTag(tag) ?? currentNamespace()
  const element = hydration
    ? hydration.element(tag, namespace, is)
    : document.createElementNS(namespace, tag, { is })
  // The tag and its `src` may both come from data.
  if (element.localName === 'script') disarm(element)
  const children = spread(element, () => [attributes], scopeClass)
  spreadChildren(element, children)
  for (const key of untrack(() => Object.keys(attributes))) {
    if (key.startsWith('slot:')) fillSlot(element, key.slice(5), () => attributes[key])
  }
  if (markup) {
    bind(
      (last, part) =>
        part === 0
          ? setHtml(element, markup().innerHTML, last)
          : setAttribute(element, 'srcdoc', markup().srcdoc, last),
      2,
    )
  }
  return element
}

/**
 * A tag held in state or a prop: a component, the name of an element, or `null` for nothing. The
 * props are made for each instance, so that one that is replaced keeps its last ones.
 */
export function dynamic(
  host: Node,
  anchor: Node | null,
  readTag: () => unknown,
  createProps: () => Props,
  scopeClass?: string,
  markup?: Markup,
): void {
  const render = (tag: unknown) =>
    typeof tag === 'string'
      ? renderElement(tag, createProps(), scopeClass, markup)
      : component(tag, createProps())
  const rendererOf = (tag: unknown) => (tag === null || tag === false ? undefined : render)
  new Branch(host, anchor, readTag, rendererOf).attach().run()
}
