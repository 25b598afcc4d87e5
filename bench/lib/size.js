import { brotliCompressSync } from 'node:zlib'
import { bundle } from './bundle.js'
import { frameworksOf } from './run-time.js'

/** Bytes of script, minified and compressed. Gives `{ app: { framework: bytes } }`. */
export async function measureSizes() {
  const sizes = { counter: {}, table: {} }
  for (const app of Object.keys(sizes)) {
    for (const name of frameworksOf(app)) {
      sizes[app][name] = brotliCompressSync((await bundle(app, name)).script).length
    }
  }
  return sizes
}
