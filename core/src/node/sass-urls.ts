import { decode } from '@jridgewell/sourcemap-codec'
import path from 'node:path'
import type { Inputs } from './sass-inputs'

/** A relative address, up to its query or fragment. */
const RELATIVE_URL = /(?<![\w-])url\((["']?)(?![a-z][\w+.-]*:|\/)([^"'()?#]+)/gi

/**
 * A bundler looks for a `url()` from the component. This rewrites those that name a file from the
 * partial that wrote them. Sass gives each declaration a line, so `mappings` stays right.
 */
export function rebaseUrls(
  css: string,
  mappings: string,
  sources: string[],
  component: string,
  inputs: Inputs,
): string {
  if (!/url\(/i.test(css)) return css
  const segments = decode(mappings)
  const lines = css.split('\n').map((line, row) =>
    line.replace(RELATIVE_URL, (whole, quote: string, address: string) => {
      // The last is where the value was written, which for a variable is its declaration.
      const writers = (segments[row] ?? []).map(([, source]) => sources[source!]).reverse()
      const target = writers
        .map((writer) => path.join(path.dirname(writer), address))
        .find((file) => inputs.has(file))
      if (!target || target === path.join(path.dirname(component), address)) return whole
      const relative = path.relative(path.dirname(component), target).replaceAll(path.sep, '/')
      const escaped = quote ? relative : relative.replace(/[\s()'"]/g, '\\$&')
      return `url(${quote}${relative.startsWith('../') ? '' : './'}${escaped}`
    }),
  )
  return lines.join('\n')
}
