import fs from 'node:fs'
import path from 'node:path'
import { run } from '../support/command'
import { type Project, repository, temporaryFolder } from '../support/project'

export const readJson = (...segments: string[]) =>
  JSON.parse(fs.readFileSync(path.resolve(repository, ...segments), 'utf8'))

export const rootManifest = readJson('package.json')

/** The workspaces that users install. The examples, which a pattern names, are private. */
export const packages = rootManifest.workspaces
  .filter((folder: string) => !folder.includes('*'))
  .map((folder: string) => ({ folder, ...readJson(folder, 'package.json') }))
  .filter((manifest) => !manifest.private)

export const lockedPackages = readJson('package-lock.json').packages

/** A new repository whose one commit is this working tree, so edits are tested before a commit. */
export async function commitWorkingTree(): Promise<string> {
  const folder = temporaryFolder()
  const listed = await run(repository, 'git', 'ls-files', '-zco', '--exclude-standard')
  for (const file of listed.split('\0')) {
    const source = path.join(repository, file)
    if (file && fs.existsSync(source)) fs.cpSync(source, path.join(folder, file))
  }
  const author = ['-c', 'user.name=Test', '-c', 'user.email=test@example.com']
  await run(folder, 'git', 'init', '--quiet')
  await run(folder, 'git', 'add', '--all')
  await run(folder, 'git', ...author, 'commit', '--quiet', '--no-gpg-sign', '--message=Snapshot')
  return folder
}

/** Packs the packages, and gives the paths of the files. */
export async function tarballs() {
  const folder = temporaryFolder()
  // Without the build that comes first, because other tests are using this checkout.
  const options = ['--ignore-scripts', '--', '--pack-destination', folder]
  await run(repository, 'npm', 'run', 'tarballs', ...options)
  const names = fs.readdirSync(folder)
  expect(names).toHaveLength(packages.length)
  return names.map((name) => path.join(folder, name))
}

export const npmInstall = (app: Project, ...what: string[]) =>
  run(app.root, 'npm', 'install', '--prefer-offline', '--no-audit', '--no-fund', ...what)

/** Installing can mean downloading every development dependency, and then building. */
export const INSTALL_TIMEOUT = 15 * 60_000
