/** Whether a method of an array adds, removes or overwrites items. */
export function editsArray(method: string): boolean {
  return /^(push|pop|shift|unshift|splice|fill|copyWithin)$/.test(method)
}

/** Whether it changes only the order. */
export function reordersArray(method: string): boolean {
  return /^(sort|reverse)$/.test(method)
}

/** Whether it compares its first argument with the items. */
export function searchesArray(method: string): boolean {
  return /^(includes|indexOf|lastIndexOf)$/.test(method)
}
