/** Sass, which a browser would drop without a word. */
import type { AtRule, ChildNode } from 'postcss'
import { skeletonOf } from './text'

const AT_RULES =
  /^(use|forward|mixin|function|include|extend|each|for|while|if|else|at-root|return|content|warn|error|debug)$/
const IN_VALUES =
  /(?<![\w-])(\$[a-z_][\w-]*|(darken|lighten|transparentize|map-get|(math|map|color)\.[a-z-]+)(?=\())/i

export const SASS_FIX =
  'Label the block `$scss:`, or write plain CSS: a custom property or a `${…}` in place of a variable, `color-mix()` and `calc()` in place of functions, and a shared class in place of a mixin.'

export const LEFT_BY_SASS_FIX =
  'Sass has left it as it is. Load its module, as in `@use "sass:color"`, and call it by the name that it has there.'

function inText(text: string): string | undefined {
  if (!text.includes('$') && !text.includes('(')) return undefined
  return IN_VALUES.exec(skeletonOf(text.replace(/url\([^)]*\)/g, '')))?.[0]
}

function inAtRule({ name, params }: AtRule): string | undefined {
  // The mixins and functions of CSS itself have names that start with two hyphens.
  if (AT_RULES.test(name)) return params.startsWith('--') ? undefined : `@${name}`
  if (name === 'import') return /\.s[ac]ss["')]/.test(params) ? `@import ${params}` : undefined
  return inText(params)
}

/** The part of a statement that is Sass, if one is. */
export function sassIn(node: ChildNode): string | undefined {
  if (node.type === 'atrule') return inAtRule(node)
  if (node.type === 'rule') return /^%[\w-]+/.exec(node.selector)?.[0]
  if (node.type !== 'decl' || node.prop.startsWith('--')) return undefined
  return node.prop.startsWith('$') ? node.prop : inText(node.value)
}
