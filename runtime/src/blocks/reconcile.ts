import { move } from '../dom/moving.js'
import { parentOf, type Place } from './block.js'
import { findTransitionHooks } from './transition-hooks.js'
import { Range } from './range.js'

export class KeyedRange<T = unknown> extends Range {
  static override readonly blank = new KeyedRange<unknown>(undefined, undefined)

  key: unknown = undefined

  constructor(
    place: Place | undefined,
    /** What it shows. */
    public stored: T,
  ) {
    super(place)
  }
}

/** Makes the range for an index, puts it in `ranges`, and returns its nodes. */
type Create<R> = (index: number, ranges: R[]) => Node

const PRECEDING = 2

/** Puts back the ranges that other code has moved, as a drag library does. Its own nodes may stay. */
function putBack(ranges: Range[], parent: Node, next: Node | null): void {
  for (let index = ranges.length; index--; next = ranges[index].first) {
    const { last } = ranges[index]
    if (next && last.nextSibling === next) continue
    const isAstray =
      last.parentNode !== parent || (next && last.compareDocumentPosition(next) & PRECEDING)
    if (isAstray) move(ranges[index], parent, next)
  }
}

/** The positions of a longest rising run in `values`, last first. Holes are skipped. */
function longestRisingRun(values: number[]): number[] {
  const ends: number[] = []
  const previous = new Array<number>(values.length)
  values.forEach((value, position) => {
    let high = ends.length
    // Mostly it comes after all the others.
    let low = values[ends[high - 1]] < value ? high : 0
    while (low < high) {
      const middle = (low + high) >> 1
      if (values[ends[middle]] < value) low = middle + 1
      else high = middle
    }
    previous[position] = ends[low - 1]
    ends[low] = position
  })
  const run: number[] = []
  for (let position = ends.at(-1)!; run.length < ends.length; position = previous[position]) {
    run.push(position)
  }
  return run
}

/** Each step is faster for all of them at once than in turns. */
function removeAll(ranges: Range[], parent: Node, areAll: boolean): void {
  const isFilling =
    areAll && ranges[0].first === parent.firstChild && ranges.at(-1)!.last === parent.lastChild
  for (const range of ranges) range.dispose()
  if (isFilling) parent.textContent = ''
  else for (const range of ranges) range.removeNodes()
}

/** Makes `place` show one range for each key, reusing those in `old`, with the fewest moves. */
export function reconcile<R extends KeyedRange>(
  place: Place,
  old: R[],
  keys: unknown[],
  create: Create<R>,
): R[] {
  const parent = parentOf(place)
  const transition = findTransitionHooks?.(place)
  const ranges = new Array<R>(keys.length)
  let start = 0
  let oldEnd = old.length
  let end = keys.length
  const nodeAfter = () => (end < keys.length ? ranges[end].first : place.anchor)

  // To look at every row costs more than to remove or exchange some, which works wherever they are.
  let worksAnywhere = end && end < oldEnd

  // Most changes leave both ends alone, or exchange two rows.
  while (start < oldEnd && start < end) {
    const head = old[start]
    const tail = old[oldEnd - 1]
    if (head.key === keys[start]) {
      ranges[start++] = head
    } else if (tail.key === keys[end - 1]) {
      ranges[--end] = old[--oldEnd]
    } else if (
      head.key === keys[end - 1] &&
      tail.key === keys[start] &&
      old[start + 1].key === keys[start + 1] &&
      old[start + 1].first.parentNode === parent &&
      nodeAfter()?.parentNode === parent
    ) {
      move(tail, parent, old[start + 1].first)
      move(head, parent, nodeAfter())
      old[start] = ranges[start++] = tail
      old[--oldEnd] = ranges[--end] = head
      worksAnywhere = true
    } else {
      break
    }
  }

  // For each new position in the middle, where its range was.
  const origins = new Array<number>(end - start)
  const leaving: R[] = []
  if (start < oldEnd) {
    // Rows with one key are chained, so that duplicates are matched in order.
    const positions = new Map<unknown, number | undefined>()
    const nextWithKey = new Array<number | undefined>(end - start)
    for (let index = end - 1; index >= start; index--) {
      nextWithKey[index - start] = positions.get(keys[index])
      positions.set(keys[index], index)
    }
    for (let index = start; index < oldEnd; index++) {
      const range = old[index]
      const position = positions.get(range.key)
      if (position === undefined) {
        leaving.push(range)
      } else {
        positions.set(range.key, nextWithKey[position - start])
        ranges[position] = range
        origins[position - start] = index
      }
    }
  }
  // Those in a longest rising run stay where they are.
  const staying = start + leaving.length < oldEnd ? longestRisingRun(origins) : []
  if (start + staying.length < end || !worksAnywhere) putBack(old, parent, place.anchor)

  if (transition) for (const range of leaving) transition.leave(range, range.key)
  else if (leaving.length) removeAll(leaving, parent, leaving.length === old.length)

  // Each that is new or moves goes before the next one that stays.
  for (let index = start; index < end; index++) {
    const next = staying.length ? start + staying[staying.length - 1] : -1
    if (index === next) {
      staying.pop()
      continue
    }
    const before = next < 0 ? nodeAfter() : ranges[next].first
    if (ranges[index]) {
      move(ranges[index], parent, before)
    } else {
      parent.insertBefore(create(index, ranges), before)
      ranges[index].key = keys[index]
      transition?.enter(ranges[index], keys[index])
    }
  }
  return ranges
}
