const entries: unknown[] = []

/** Lets a case say that it got here. It returns `result`, so that it fits inside an expression. */
export function log(entry: unknown, result?) {
  entries.push(entry)
  return result
}

/** The entries since the last call. */
export function takeLog() {
  return entries.splice(0)
}
