/** The events that a mounted element gets by itself, and that the server's had before any handler. */
import type { Replay } from './edits.js'

function announceImage(image: HTMLImageElement): void {
  const announce = (type: string) => () => image.dispatchEvent(new Event(type))
  // The view has given it another source, which will speak for itself.
  if (!image.complete) return
  if (image.naturalWidth > 0) announce('load')()
  // A drawing may have no size of its own.
  else image.decode().then(announce('load'), announce('error'))
}

export function missedEvent(element: Element, tag: string): Replay | undefined {
  if (tag === 'img') {
    const image = element as HTMLImageElement
    return image.complete && image.currentSrc ? () => announceImage(image) : undefined
  }
  if (tag !== 'details' || !element.hasAttribute('open')) return undefined
  const states = { oldState: 'closed', newState: 'open' }
  return () => element.dispatchEvent(Object.assign(new Event('toggle'), states))
}
