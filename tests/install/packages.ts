import fs from 'node:fs'
import path from 'node:path'
import { run } from '../support/command'
import { repository, temporaryFolder } from '../support/project'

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

/** Installing can mean downloading every development dependency, and then building. */
export const INSTALL_TIMEOUT = 15 * 60_000
