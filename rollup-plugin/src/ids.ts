import path from 'node:path'

// CSS plugins match the ending. `App.alef.css` would hide a real file, and they skip a `\0` prefix.
const CSS_QUERY = '?alef&lang.css'

export interface AlefModule {
  kind: 'code' | 'css'
  file: string
}

/** Vite adds parameters of its own to an id, and with some it asks for the file as an asset. */
export function parseId(id: string): AlefModule | null {
  const match = /^(.*\.alef)(\?[^/]*)?$/.exec(id)
  if (!match) return null
  const query = new URLSearchParams(match[2])
  if (query.has('raw') || query.has('url')) return null
  return { kind: query.has('lang.css') ? 'css' : 'code', file: match[1] }
}

export function cssId(file: string): string {
  return file + CSS_QUERY
}

/** How a component imports its CSS: relatively, so that its code is the same in every checkout. */
export function cssSpecifier(file: string): string {
  return `./${cssId(path.basename(file))}`
}
