import type { SourceMap } from 'alef-core'
import { HOT_VARIABLE } from 'alef-core/node'

// On the first line, because Vite ignores the updates of a module that threw before it accepted them.
const ACCEPT = `import.meta.hot?.accept((next) => next || ${HOT_VARIABLE}.failToLoad());\n`

const PROPAGATE = `if (${HOT_VARIABLE}.mustPropagate) import.meta.hot?.invalidate();\n`

/** Connects a file to Vite's hot module replacement. */
export function acceptUpdates(code: string, map: SourceMap): { code: string; map: SourceMap } {
  return { code: ACCEPT + code + PROPAGATE, map: { ...map, mappings: `;${map.mappings}` } }
}
