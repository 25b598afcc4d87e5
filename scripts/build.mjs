import { spawnSync } from 'node:child_process'
import { mkdirSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { fileURLToPath } from 'node:url'

const root = new URL('..', import.meta.url)
const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc')

// The runtime ships in both module formats, so one of the two folders has to declare its own.
const esm = new URL('runtime/dist/esm/', root)
mkdirSync(esm, { recursive: true })
writeFileSync(new URL('package.json', esm), '{ "type": "module", "sideEffects": false }\n')

const { status } = spawnSync(process.execPath, [tsc, '-b', fileURLToPath(root)], {
  stdio: 'inherit',
})
process.exitCode = status ?? 1

if (status === 0) await import('../language-tools/scripts/attribute-types.mjs')
