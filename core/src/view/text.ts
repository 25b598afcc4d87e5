/** JSX's rule for text: lines are trimmed where they meet, and those that are left join with a space. */
export function jsxText(written: string): string {
  const lines = written.split(/\r\n?|\n/)
  const isBlank = (character: string) => character === ' ' || character === '\t'
  return lines
    .map((line, index) => {
      let start = 0
      let end = line.length
      while (index > 0 && start < end && isBlank(line[start])) start++
      while (index < lines.length - 1 && end > start && isBlank(line[end - 1])) end--
      return line.slice(start, end)
    })
    .filter(Boolean)
    .join(' ')
}
