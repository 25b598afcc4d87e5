/** The hydration of one app, which lasts until its last asynchronous part has been adopted. */
import { type HeadPart, setFindServed, updateTitle } from '../blocks/head.js'
import { HEAD, ROOT_START, TEMPORARY } from '../markers.js'
import { tick } from '../reactivity/scheduler.js'
import type { Replay } from './edits.js'
import { Journal } from './journal.js'
import { closingOf, openedBy, Region } from './region.js'

/** How many apps, and parts of them, are being hydrated. They all share the head. */
let unfinished = 0

export function* commentsIn(root: Node): Generator<Comment> {
  const walker = document.createTreeWalker(root, NodeFilter.SHOW_COMMENT)
  while (walker.nextNode()) yield walker.currentNode as Comment
}

function takeFromHead(journal: Journal, fits: (text: string) => boolean): Region | undefined {
  const { head } = document
  const opening = [...head.childNodes].find((node) => fits(openedBy(node) ?? ''))
  return opening && new Region(head, opening, null).takeMarked(journal, fits)
}

const isHeadPart = (text: string) => text.startsWith(HEAD)

function servedParts(): HeadPart[] {
  const nodes = [...document.head.childNodes]
  return nodes.flatMap((node, index) => {
    const text = openedBy(node) ?? ''
    const end = isHeadPart(text) && closingOf(node, null)
    if (!end) return []
    return { depth: Number(text.slice(HEAD.length)), nodes: nodes.slice(index, nodes.indexOf(end)) }
  })
}

/** Removes the server's styles, and what it put in the head for parts that the browser does not show. */
function tidyHead(): void {
  if (unfinished > 0) return
  setFindServed(undefined)
  const temporary = document.querySelectorAll(`style[${TEMPORARY}],title[${TEMPORARY}]`)
  if (temporary.length + servedParts().length === 0) return
  for (const { data } of commentsIn(document)) if (data === ROOT_START) return

  for (const element of temporary) element.remove()
  const journal = new Journal()
  for (let part; (part = takeFromHead(journal, isHeadPart));) part.clear(journal)
  updateTitle()
}

export class Session {
  private readonly replays: Replay[] = []
  /** Handlers must not hear of edits yet. */
  isEarly = false

  /** Gives what to call when that part is done, any number of times. */
  wait(): () => void {
    let isWaiting = true
    unfinished++
    setFindServed(servedParts)
    return () => {
      if (isWaiting && --unfinished === 0) void tick().then(tidyHead)
      isWaiting = false
    }
  }

  takeHead(depth: number, journal: Journal): Region | undefined {
    return takeFromHead(journal, (text) => text === HEAD + depth)
  }

  /** After the effects, which may add the listeners. */
  replayLater(replays: Replay[]): void {
    if (replays.length === 0) return
    this.replays.push(...replays)
    queueMicrotask(() => void tick().then(() => this.replay()))
  }

  replay(): void {
    if (!this.isEarly) for (const replay of this.replays.splice(0)) replay()
  }
}
