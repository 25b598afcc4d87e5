import { followDeeply } from '../deep/depth.js'
import { witnessed } from './cleanup.js'
import { type Action, Effect } from './effect.js'
import { untrack } from './graph.js'
import { lazyMemo } from './memo.js'

/** `$: () => { … }, [a, b]`. Each item is a memo, so one that comes out the same wakes nothing. */
export function listedEffect(action: Action, list: (() => unknown)[]): void {
  const items = list.map(lazyMemo)
  new Effect((container) => {
    // What is listed counts as read by the run, so that the cleanup sees it as it is now.
    const readList = () => list.forEach((read) => followDeeply(read()))
    try {
      return untrack(() => witnessed(action, container, readList))
    } finally {
      // Afterwards, to follow what the run itself has put into them.
      for (const item of items) followDeeply(item.value)
    }
  })
}
