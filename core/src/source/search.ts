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
