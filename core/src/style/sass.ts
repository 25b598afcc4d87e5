/** Sass, which a browser would drop without a word. */
import type { ChildNode } from 'postcss'
import { skeletonOf } from './text'

const AT_RULES = /^(use|forward|mixin|include|extend|each|for|while|if|else|at-root|return)$/
const IN_VALUES =
  /(?<![\w-])(\$[a-z_][\w-]*|(darken|lighten|transparentize|map-get|(math|map|color)\.[a-z-]+)(?=\())/i

export const SASS_FIX =
  'Write plain CSS: a custom property or a `${…}` in place of a variable, `color-mix()` and `calc()` in place of functions, and a shared class in place of a mixin.'

/** The part of a statement that is Sass, if one is. */
export function sassIn(node: ChildNode): string | undefined {
  // The mixins of CSS itself have names that start with two hyphens.
  if (node.type === 'atrule')
    return AT_RULES.test(node.name) && !node.params.startsWith('--') ? `@${node.name}` : undefined
  if (node.type !== 'decl' || node.prop.startsWith('--')) return undefined
  if (node.prop.startsWith('$')) return node.prop
  return IN_VALUES.exec(skeletonOf(node.value.replace(/url\([^)]*\)/g, '')))?.[0]
}
