export function finish(rows: { done: boolean }[]) {
  for (const row of rows) row.done = true
}
