/**
 * A transition may be paused or thrown away, so Alef gets its props only in the commit. The React
 * content that is already shown must not wait so long, as it is what may suspend.
 */
import { View } from '../../blocks/view.js'
import type { Request } from './embedding.js'
import { type Draft, ReactContent } from './content.js'

function contentOf(value: unknown): ReactContent | undefined {
  const hole = value instanceof View && value.holes[0]
  return hole instanceof ReactContent ? hole : undefined
}

/** `taken` is what Alef has, and `asked` what React is rendering. */
export function draftOf(taken: Request, asked: Request, outer?: Draft): Draft | undefined {
  if (taken === asked) return outer
  const contents = new Map(outer?.contents)
  let isAlefBehind = !!outer?.isAlefBehind
  for (const name of Object.keys({ ...taken.props, ...asked.props })) {
    const [before, after] = [taken.props[name], asked.props[name]]
    const [shown, next] = [contentOf(before), contentOf(after)]
    if (shown && next) contents.set(shown, (shown.successor = next))
    else isAlefBehind ||= !Object.is(before, after)
  }
  return { contents, isAlefBehind }
}
