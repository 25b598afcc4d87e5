import { spawnSync } from 'node:child_process'
import { createRequire } from 'node:module'
import { fileURLToPath } from 'node:url'

const root = new URL('..', import.meta.url)
const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc')

const { status } = spawnSync(process.execPath, [tsc, '-b', fileURLToPath(root)], {
  stdio: 'inherit',
})
process.exitCode = status ?? 1

if (status === 0) {
  await import('./runtime.mjs')
  await import('../language-tools/scripts/attribute-types.mjs')
}
