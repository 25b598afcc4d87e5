/** What the sources of a spread come to, wherever it is rendered. Nothing here touches the DOM. */
import { classes } from './class.js'
import { type Meaning, meaningOf } from './names.js'

/** The names that are not for the element itself. */
const ignored = /^(children|key|ref|class|__proto__|slot:.*)$/i
/** What `setAttribute` accepts. One odd key in a user's data should not take the view down. */
const validName = /^[a-z_][\w:.-]*$/i

/** Merges in order. The two spellings of `class` and `for` count as one name. */
export function merge(sources: unknown[]): Map<string, unknown> {
  const merged = new Map<string, unknown>()
  for (const source of sources) {
    for (const [name, value] of Object.entries((source ?? {}) as Record<string, unknown>)) {
      merged.set(name === 'className' ? 'class' : name === 'htmlFor' ? 'for' : name, value)
    }
  }
  return merged
}

/** Those of the names that a spread may set. */
export function settable(
  tag: string,
  names: string[],
  isSvg: boolean,
): { name: string; meaning: Meaning }[] {
  return names
    .filter((name) => validName.test(name) && !ignored.test(name))
    .map((name) => ({ name, meaning: meaningOf(tag, name, isSvg) }))
    .filter(({ meaning }) => !meaning.isUnsafe)
}

/** The scope class stays whatever the sources say. */
export function classesWith(value: unknown, scopeClass: string | undefined): string {
  return [...new Set(classes([value, scopeClass]).split(' '))].join(' ')
}
