/** What a server's runtime needs of React. */
import { cloneElement, isValidElement } from 'react'
import { setupOf } from '../../components/definition.js'
import { type Props, readProp } from '../../components/props.js'
import { type ReactSide, serverSide } from '../crossing/server.js'
import { Content, contentForReact } from './alef-content.js'
import { KEY } from './content.js'
import { reactSetups } from './gathering.js'
import { viewOfElement } from './props-for-alef.js'
import { componentOfTag, worksOnServer } from './react-component.js'

const showContent = (props: Props) => serverSide!.show((readProp(props, 'read') as () => unknown)())

export const forServer: ReactSide = {
  keyed: (nodes) =>
    nodes.map((node, index) =>
      isValidElement(node) ? cloneElement(node, { [KEY]: index }) : node,
    ),
  setupOf(tag) {
    if (tag === Content) return showContent
    const setup = componentOfTag(tag) ?? (typeof tag === 'function' ? setupOf(tag) : undefined)
    return setup && worksOnServer.has(setup) ? setup : undefined
  },
  givesElement: (setup) => reactSetups.has(setup),
  viewOf: viewOfElement,
  elementFor: (content) => contentForReact(() => content),
}
