import { distance } from 'fastest-levenshtein'

const sorted = (word: string) => [...word].sort().join('')

/** The known word of which this one is a misspelling: up to `edits` letters off, or shuffled. */
export function nearest(word: string, known: string[], edits: number): string | undefined {
  const close = known.filter(({ length }) => Math.abs(length - word.length) <= edits)
  close.sort((a, b) => distance(word, a) - distance(word, b))
  return close.find((other) => distance(word, other) <= edits || sorted(word) === sorted(other))
}
