/** Alef's JSX as a React element. */
import { createElement, type ReactElement } from 'react'
import { renderContent } from '../../blocks/content.js'
import { Range } from '../../blocks/range.js'
import { view } from '../../blocks/view.js'
import { defineComponent } from '../../components/definition.js'
import { readProp } from '../../components/props.js'
import { createText } from '../../dom/template.js'
import { development } from '../../problems/problem.js'
import { DISPOSED, owner, type Signal } from '../../reactivity/graph.js'
import { alefIsland } from './alef-island.js'
import { KEY, type Lodging } from './content.js'
import type { Values } from './embedding.js'
import { propsForAlef } from './props-for-alef.js'
import { withRef } from './versions.js'

type Read = () => unknown

/** With the conditions of the place where it was written, and the context of this one. */
function showFrom(home: Signal, read: Signal): Node {
  const lodging = home.value as Lodging
  if (lodging.flags & DISPOSED) return createText()
  const range = new Range(lodging)
  range.context = owner!.context
  lodging.guests.add(range)
  owner!.onDispose(() => {
    lodging.guests.delete(range)
    range.dispose()
  })
  return range.renderWith(renderContent, () => (read.value as Read)())
}

export const Content = defineComponent((props) =>
  renderContent(() => {
    const [read, home] = ['read', 'home'].map((name) => readProp(props, name))
    return home ? view(showFrom, [home, read], home) : (read as Read)()
  }),
)

/** Any prop but `alef` has been added by a parent that clones its child. */
const AlefContent = withRef(({ alef, children, ...added }: Values) => {
  if (children != null) development?.warn('lost-props', 'children')
  return alefIsland(Content, { props: alef as Values, additions: propsForAlef(added) })
})
AlefContent.displayName = 'AlefContent'

/**
 * `read` is called by Alef and not by React, so that what it reads is followed. `home` is where the JSX
 * was written, if that is not above the place where React shows it.
 */
export function contentForReact(read: Read, home?: Lodging, id?: number): ReactElement {
  return createElement(AlefContent, { alef: { read, home }, [KEY]: id })
}
