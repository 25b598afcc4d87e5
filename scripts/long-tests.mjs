/** Runs the generated tests for longer, with a new seed unless ALEF_SEED gives one. */
import { spawnSync } from 'node:child_process'
import { randomInt } from 'node:crypto'
import { createRequire } from 'node:module'

const { ALEF_SCALE = '20', ALEF_SEED = String(randomInt(2 ** 31)) } = process.env
const jest = createRequire(import.meta.url).resolve('jest/bin/jest')
const given = process.argv.slice(2)
const tests = given.length > 0 ? given : ['properties/', 'random', 'fuzz', 'generated']

console.log(`ALEF_SCALE=${ALEF_SCALE} ALEF_SEED=${ALEF_SEED}`)
const { status } = spawnSync(process.execPath, [jest, `--testTimeout=${2 ** 30}`, ...tests], {
  stdio: 'inherit',
  env: { ...process.env, ALEF_SCALE, ALEF_SEED },
})
process.exitCode = status ?? 1
