import { types } from 'node:util'
import type { ExternalOption } from 'rollup'
import { parseId } from './ids'

/**
 * The `external` option, except that it never takes a component's CSS. That module is no file, so
 * an import of it that stayed in the output could not be resolved by anyone.
 */
export function exceptComponentCss(external?: ExternalOption): ExternalOption | undefined {
  const patterns = [external ?? []].flat()
  if (patterns.every((pattern) => typeof pattern === 'string')) return external

  return (id, importer, isResolved) =>
    parseId(id)?.kind !== 'css' &&
    patterns.some((pattern) => {
      if (typeof pattern === 'function') return pattern(id, importer, isResolved)
      if (typeof pattern === 'string') return pattern === id
      // The remaining values are those that Rollup tolerates: `true`, and a gap left by a condition.
      return types.isRegExp(pattern) ? id.search(pattern) >= 0 : pattern === true
    })
}
