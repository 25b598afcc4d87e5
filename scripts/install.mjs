// Lets `npm start` and `npm test` be the first command in a fresh clone, or after a pull.
import { spawnSync } from 'node:child_process'
import { existsSync, readFileSync } from 'node:fs'

const root = new URL('..', import.meta.url)

const readJson = (file) => JSON.parse(readFileSync(file, 'utf8'))

function isInstalled([folder, { version, link, optional }]) {
  // Most optional packages are binaries for other platforms.
  if (optional || !folder.includes('node_modules/')) return true
  const manifest = new URL(`${folder}/package.json`, root)
  return existsSync(manifest) && (link || readJson(manifest).version === version)
}

const { packages } = readJson(new URL('package-lock.json', root))

if (!Object.entries(packages).every(isInstalled)) {
  // Windows finds npm.cmd only through a shell.
  const { status } = spawnSync('npm ci --include=dev --ignore-scripts --no-audit --no-fund', {
    cwd: root,
    shell: true,
    stdio: 'inherit',
  })
  process.exitCode = status ?? 1
}
