/** An Alef component inside a React tree. */
import {
  createElement,
  Fragment,
  type ReactNode,
  useContext,
  useEffect,
  useLayoutEffect,
  useRef,
  useState,
} from 'react'
import { Range } from '../../blocks/range.js'
import { component as renderComponent } from '../../components/component.js'
import { defineComponent } from '../../components/definition.js'
import { HTML } from '../../dom/names.js'
import { mount } from '../../mount.js'
import { owner } from '../../reactivity/graph.js'
import { flush } from '../../reactivity/scheduler.js'
import { State } from '../../reactivity/state.js'
import type { Component } from '../../types.js'
import { Outlet, Portals } from './outlet.js'
import { EnclosingIsland, type ReactIsland } from './react-island.js'

interface Props {
  component: Component
  props: Record<string, unknown>
  wrapper?: string
}

interface App {
  props: State<Props['props']>
  unmount(): void
}

/** Mounts as a part of the Alef tree above, if there is one, with its context and conditions. */
function mountBelow(
  parent: ReactIsland | undefined,
  { component, props }: Props,
  target: Element,
  outlet: Outlet,
): App {
  const given = new State(props)
  let isMounted = false

  const Bridge = defineComponent(() => {
    const root = owner!
    const scope = new Range(parent)
    // Until then an error makes `mount` throw, and React takes it to the nearest boundary.
    const onError = (error: unknown) => (isMounted && parent ? parent : root).fail(error)
    scope.context = { ...scope.context, ...root.context, onError, react: { outlet, onError } }
    parent?.guests.add(scope)
    root.onDispose(() => {
      parent?.guests.delete(scope)
      scope.dispose()
    })
    return scope.renderWith(renderComponent, component, given)
  })

  const { unmount } = mount(Bridge, target, {})
  isMounted = true
  return { props: given, unmount }
}

export function AlefIsland(given: Props): ReactNode {
  const { props, wrapper } = given
  const parent = useContext(EnclosingIsland)
  const target = useRef<Element>(null)
  const app = useRef<App | undefined>(undefined)
  const [outlet] = useState(() => new Outlet())
  const [defaultTag, setDefaultTag] = useState('span')
  const [, setPortals] = useState(outlet.read)

  useLayoutEffect(() => {
    const element = target.current!
    if (app.current) {
      app.current.props.write(props)
      flush()
    } else if (!wrapper && element.localName === 'span' && element.namespaceURI !== HTML) {
      // React tells a component nothing of its namespace, and SVG draws no `span`.
      setDefaultTag('g')
    } else {
      app.current = mountBelow(parent, given, element, outlet)
      // `Portals` subscribes only after the first paint, which must not lack them.
      setPortals(outlet.read())
    }
  }, [props, defaultTag])

  // Not in the layout effect, whose cleanup also runs when Suspense only hides the component.
  useEffect(
    () => () => {
      app.current?.unmount()
      app.current = undefined
    },
    [],
  )

  const tag = wrapper ?? defaultTag
  const style = !wrapper && tag === 'span' ? { display: 'contents' } : undefined
  return createElement(
    Fragment,
    null,
    createElement(tag, { ref: target, style }),
    createElement(Portals, { outlet }),
  )
}
