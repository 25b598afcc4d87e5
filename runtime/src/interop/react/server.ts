/** An Alef component in a tree that React renders on a server. */
import { createContext, createElement, Fragment, type ReactNode, useContext } from 'react'
import { TEMPORARY } from '../../markers.js'
import { canSuspend } from '../crossing/fibers.js'
import { type IslandRequest, serverSide } from '../crossing/server.js'
import { KEY } from './content.js'

interface Wrapper {
  tag: string
  style?: object
}

interface ServedProps {
  request: IslandRequest
  wrapper: Wrapper
  /** By which the browser finds the wrapper. */
  id: string | undefined
}

const Rendering = /* @__PURE__ */ createContext(false)

/**
 * React writes HTML only as the whole content of an element, and a piece may end inside one. So each
 * piece closes its own `<template>` at once, and opens another for React to close. That leaves an empty
 * template at each end of React's content, which the browser takes out. The first has its number.
 */
function pieceOf(html: string, index: number): ReactNode {
  const __html = `</template>${html}<template ${TEMPORARY}="${index}">`
  return createElement('template', { [KEY]: `-${index}`, dangerouslySetInnerHTML: { __html } })
}

/** Its lists are as long as those that hydrate it, since `useId` depends on them. */
function Served({ request, wrapper: { tag, style }, id }: ServedProps): ReactNode {
  const served = serverSide!.renderIsland(request, useContext(Rendering) && canSuspend(Rendering))
  if (served instanceof Promise) throw served
  if (!served) return createElement(tag, { style })

  const { pieces, contents } = served
  const attributes = { style, [TEMPORARY]: id && `${id} ${contents.length}` }
  if (contents.length === 0)
    return createElement(tag, { ...attributes, dangerouslySetInnerHTML: { __html: pieces[0] } })
  const children = pieces.flatMap((html, index) => [
    pieceOf(html, index),
    ...(index < contents.length
      ? [createElement(Fragment, { [KEY]: index }, contents[index])]
      : []),
  ])
  const inner = createElement(Fragment, null, children, null)
  return createElement(Fragment, null, createElement(tag, attributes, null, inner), null)
}

export function serveIsland(props: ServedProps): ReactNode {
  return createElement(Rendering.Provider, { value: true }, createElement(Served, props))
}
