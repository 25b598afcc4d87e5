import type Remapping from '@jridgewell/remapping' with { 'resolution-mode': 'import' }
import type { SourceMap } from '../source/file'

// The CommonJS declarations of this package do not parse, so its type comes from the ESM ones.
// eslint-disable-next-line @typescript-eslint/no-require-imports
const remapping: typeof Remapping = require('@jridgewell/remapping')

/** One map for two steps, each given as an object or as JSON. Its sources are those of `earlier`. */
export function chainMaps(later: object | string, earlier: object | string): SourceMap {
  return { ...remapping([later as string, earlier as string], () => null) } as SourceMap
}
