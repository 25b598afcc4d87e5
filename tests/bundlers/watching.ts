import type { Build } from '../support/project'

/** The builds of a watcher. It may build more than once for a save, so a test waits for a result. */
export class BuildQueue {
  private readonly builds: Build[] = []
  private wake = () => {}

  add(build: Build): void {
    this.builds.push(build)
    this.wake()
  }

  async until(wanted: (build: Build) => boolean): Promise<Build> {
    for (;;) {
      const build = this.builds.shift()
      if (!build) await new Promise<void>((resolve) => (this.wake = resolve))
      else if (wanted(build)) return build
    }
  }
}
