import type Remapping from '@jridgewell/remapping' with { 'resolution-mode': 'import' }
import type { SourceMap } from '../source/file'

// The CommonJS declarations of this package do not parse, so its type comes from the ESM ones.
// eslint-disable-next-line @typescript-eslint/no-require-imports
const remapping: typeof Remapping = require('@jridgewell/remapping')

/**
 * One map for two steps, each given as an object or as JSON. `earlier` leads on from the first source
 * of `later`. Any others are the partials of a stylesheet, and stay.
 */
export function chainMaps(later: object | string, earlier: object | string): SourceMap {
  let isFirst = true
  const map = remapping(later as string, (_, context) => {
    if (!isFirst) return null
    isFirst = false
    // Or else the sources of `earlier` would be resolved from it.
    context.source = ''
    return earlier as string
  })
  return { ...map } as SourceMap
}
