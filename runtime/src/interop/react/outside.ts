/** The React tree for React content that has no React above it. */
import { createElement } from 'react'
import { hearEvents } from '../crossing/events/listening.js'
import { outsideOutlets } from '../crossing/places.js'
import { Host } from './host.js'
import { Outlet } from './outlet.js'
import { renderRoot } from './versions.js'

const outside = new Outlet()
outsideOutlets.push(outside)

export function startOutside(): Outlet {
  if (outside.requestRender) return outside
  hearEvents(window)
  // The first render waits for Alef's update to end. Its commit then brings another `requestRender`.
  outside.isDue = true
  outside.requestRender = () => {
    outside.requestRender = () => {}
    const props = { outlet: outside, tag: 'div', prepare: () => outside.prepare() }
    renderRoot(createElement(Host, props), document.createElement('div'))
  }
  return outside
}
