/** Small apps on the real tools, with the packed packages installed as a user installs them. */
import { fencesOf } from '../docs/pages'
import { INSTALL_TIMEOUT, npmInstall, tarballs } from '../install/packages'
import { run } from '../support/command'
import { Project, temporaryFolder } from '../support/project'

jest.setTimeout(INSTALL_TIMEOUT)

let packed: Promise<string[]> | undefined

export class Host extends Project {
  constructor() {
    super(temporaryFolder())
  }

  /** `dependencies` have exact versions, so that a release elsewhere is unlikely to fail a test. */
  async install(dependencies: Record<string, string>, manifest = {}): Promise<void> {
    this.write({ 'package.json': JSON.stringify({ name: 'app', dependencies, ...manifest }) })
    await npmInstall(this, ...(await (packed ??= tarballs())))
  }

  /** The output of an installed command that has to succeed. */
  npx(...command: string[]): Promise<string> {
    return run(this.root, 'npx', '--no', '--', ...command)
  }
}

/** The files that a page of the manual names, as in `// craco.config.js`. */
export function recipes(page: string): Record<string, string> {
  const named = fencesOf(page, ['js', 'jsx', 'ts', 'tsx']).filter(({ name }) => name)
  return Object.fromEntries(named.map(({ name, source }) => [name, source]))
}
