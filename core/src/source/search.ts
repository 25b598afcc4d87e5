/** In a list sorted by `offsetOf`, the index of the last item at or before an offset, or -1. */
export function indexAtOrBefore<T>(
  items: T[],
  offset: number,
  offsetOf: (item: T) => number,
): number {
  let low = 0
  let high = items.length
  while (low < high) {
    const middle = (low + high) >> 1
    if (offsetOf(items[middle]) <= offset) low = middle + 1
    else high = middle
  }
  return low - 1
}

const BEYOND_ANY = 2 ** 30 - 1

/** Sorted offsets, for searches that mostly end where the one before did. */
export class Offsets {
  private index = -1
  /** The stretch in which `index` is the answer. */
  private from = 0
  private to = 0

  constructor(readonly list: number[]) {}

  indexAtOrBefore(offset: number): number {
    if (offset < this.from || offset >= this.to) {
      const { list } = this
      const index = (this.index = indexAtOrBefore(list, offset, Number))
      this.from = index >= 0 ? list[index] : 0
      this.to = index + 1 < list.length ? list[index + 1] : BEYOND_ANY
    }
    return this.index
  }
}
