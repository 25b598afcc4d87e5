import { type View, view } from '../../blocks/view.js'

const ELEMENT = 1
const TEXT = 3

const views = new Map<string, View>()

function nativeSlot(name: string): View {
  if (!views.has(name)) {
    const build = () => Object.assign(document.createElement('slot'), name && { name })
    views.set(name, view(build))
  }
  return views.get(name)!
}

/**
 * A native `<slot>` for each slot that the element's children fill, as props. The children stay where
 * their framework put them, and a slot that none fills shows the component's own fallback.
 */
export function slotProps(host: Element): Record<string, View> {
  const props: Record<string, View> = {}
  for (const child of host.childNodes) {
    const isContent =
      child.nodeType === ELEMENT || (child.nodeType === TEXT && child.nodeValue!.trim())
    if (!isContent) continue
    const { slot = '' } = child as Element
    props[slot ? `slot:${slot}` : 'children'] = nativeSlot(slot)
  }
  return props
}

/** Calls `onChange` when `slotProps` may have changed, until the function that it returns is called. */
export function watchSlots(host: Element, onChange: () => void): () => void {
  const observer = new MutationObserver(onChange)
  observer.observe(host, {
    subtree: true,
    childList: true,
    characterData: true,
    attributeFilter: ['slot'],
  })
  return () => observer.disconnect()
}
