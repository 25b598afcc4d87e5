/** Content of one library, on its way to the other. */
import { createContext, type ReactNode } from 'react'
import { Owner } from '../../reactivity/owner.js'

/** React's name for it, in a form that the build does not shorten as it does Alef's own. */
export const KEY = `key`

/** What is known of a render that may never be committed, and of which Alef is therefore not told. */
export interface Draft {
  contents: ReadonlyMap<ReactContent, ReactContent>
  /** Other props are new too, so Alef may come to show something else. */
  isAlefBehind: boolean
}

export const Drafts = createContext<Draft | undefined>(undefined)

/** Something for React to render. */
export class ReactContent {
  /** What a later render has given in its place, before Alef has been told. */
  successor: ReactContent | undefined = undefined

  /** `compose` makes the node again, for one that has other content in it. */
  constructor(
    private readonly node: ReactNode,
    private readonly compose?: (draft: Draft) => ReactNode,
  ) {}

  nodeFor(draft?: Draft): ReactNode {
    if (draft && this.compose) return this.compose(draft)
    return (draft?.contents.get(this) ?? this).node
  }
}

/** A place in an Alef tree that has Alef content further down, beyond React's. */
export class Lodging extends Owner {
  /** That content must end with this place, before React gets to it. */
  readonly guests = new Set<Owner>()

  override dispose(): void {
    for (const guest of this.guests) guest.dispose()
    super.dispose()
  }
}
