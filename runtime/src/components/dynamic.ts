import { Branch } from '../blocks/branch.js'
import { namespaceOfTag } from '../dom/names.js'
import { currentNamespace } from '../dom/namespace.js'
import { spread, spreadChildren } from '../dom/spread.js'
import { component } from './component.js'
import { type Props, restProps } from './props.js'

function renderElement(tag: string, props: Props, scopeClass?: string): Node {
  const element = document.createElementNS(namespaceOfTag(tag) ?? currentNamespace(), tag)
  const attributes = restProps(props)
  spreadChildren(
    element,
    spread(element, () => [attributes], scopeClass),
  )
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
): void {
  const render = (tag: unknown) =>
    typeof tag === 'string'
      ? renderElement(tag, createProps(), scopeClass)
      : component(tag, createProps())
  const rendererOf = (tag: unknown) => (tag === null || tag === false ? undefined : render)
  new Branch(host, anchor, readTag, rendererOf).attach().run()
}
