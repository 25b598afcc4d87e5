const CONTEXT_LINES = 2
const WIDTH = 120

/**
 * Draws the lines around a place. It reads only what it shows, so that a file with thousands of
 * warnings, or with one enormous line, still compiles in linear time.
 */
export function drawFrame(
  text: string,
  lineStarts: number[],
  { line, column }: { line: number; column: number },
  length: number,
): string {
  const first = Math.max(1, line - CONTEXT_LINES)
  const last = Math.min(lineStarts.length, line + CONTEXT_LINES)
  const gutter = String(last).length
  const skipped = column < WIDTH ? 0 : column - WIDTH / 2
  const rows: string[] = []

  for (let number = first; number <= last; number++) {
    const start = lineStarts[number - 1] + skipped
    const end = Math.min(lineStarts[number] ?? text.length, start + WIDTH)
    const shown = text.slice(start, end).trimEnd()
    const pointer = number === line ? '>' : ' '
    rows.push(`${pointer} ${String(number).padStart(gutter)} | ${shown}`.trimEnd())

    if (number === line) {
      const before = shown.slice(0, column - skipped).padEnd(column - skipped)
      const carets = '^'.repeat(Math.max(1, Math.min(length, shown.length - before.length)))
      rows.push(`  ${' '.repeat(gutter)} | ${before.replace(/[^\t]/g, ' ')}${carets}`)
    }
  }
  return rows.join('\n')
}
