import type { Span } from '../source/file'

export const DEEPEST = 256

/**
 * Where to point when the stack has run out, which leaves no tree to ask: at the first bracket or tag
 * that is too deep, or else at the longest statement, as the likeliest to hold an overlong chain.
 */
export function guessDeepPlace(text: string): Span {
  let depth = 0
  for (const { 1: opening, index } of text.matchAll(/([([{]|(?<!\w)<[\w>])|[)\]}]|<\/|\/>/g)) {
    depth = opening ? depth + 1 : Math.max(0, depth - 1)
    if (depth > DEEPEST) return { start: index }
  }

  let longest = { start: 0, length: 0 }
  let start = 0
  for (const { index } of text.matchAll(/^(?!else\b)[\w$<]|$(?![^])/gm)) {
    if (index - start > longest.length) longest = { start, length: index - start }
    start = index
  }
  return { start: longest.start }
}
