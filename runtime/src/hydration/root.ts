import { ROOT_END, ROOT_START } from '../markers.js'
import { problem } from '../problems/problem.js'
import type { Journal } from './journal.js'
import { Region } from './region.js'
import { commentsIn } from './session.js'

function childComment(start: ChildNode | null, text: string): Comment | undefined {
  for (let node = start; node; node = node.nextSibling)
    if (node.nodeName === '#comment' && node.nodeValue === text) return node as Comment
  return undefined
}

/** Repaired markup can leave the end in an element, or close the target and leave it beyond. */
function fetchEnd(target: Node, start: Comment): Comment | undefined {
  const comments = [...commentsIn(target.getRootNode())]
  const end = comments.slice(comments.indexOf(start)).find(({ data }) => data === ROOT_END)
  if (!end) return undefined
  if (!target.contains(end)) {
    const escaped = document.createRange()
    escaped.setStartAfter(target)
    escaped.setEndBefore(end)
    target.appendChild(escaped.extractContents())
  }
  return target.appendChild(end)
}

/** The nodes that the server has written in a target. Without its markers, that is all of them. */
export function rootRegion(target: Node, journal: Journal): Region {
  const start = childComment(target.firstChild, ROOT_START)
  if (!start) return new Region(target, target.firstChild, null)
  const end = childComment(start, ROOT_END) ?? fetchEnd(target, start)
  if (!end && document.readyState === 'loading') throw problem('hydrated-too-soon')
  const after = end?.nextSibling ?? null
  if (end) journal.remove(end)
  const first = start.nextSibling
  journal.remove(start)
  return new Region(target, first, after)
}
