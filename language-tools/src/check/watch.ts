import path from 'node:path'
import ts from 'typescript'

/** Is told what a check depends on, before the check reads it, so that no change is missed. */
export interface Observer {
  file(name: string): void
  /** A folder in which new files, at any depth, join the project. */
  tree(name: string): void
}

/** Lets an editor or a `git checkout` finish writing. */
const SETTLE_MS = 100

/** A file that does not exist gives no events, so TypeScript polls for it. */
const POLL_MS = 500

/** Source files and folders. What a bundler writes beside them is no reason to check again. */
const matters = (name: string) => /^(\.alef|\.[cm]?[jt]sx?|\.json|)$/.test(path.extname(name))

/** Runs `check` now, and again after anything that it observed has changed. */
export function watch(check: (observer: Observer) => void): void {
  let watchers = new Map<string, ts.FileWatcher>()
  let timer: NodeJS.Timeout | undefined

  function changed(name: string): void {
    if (!matters(name)) return
    clearTimeout(timer)
    timer = setTimeout(run, SETTLE_MS)
  }

  function run(): void {
    const previous = watchers
    watchers = new Map()
    const keep = (key: string, start: () => ts.FileWatcher) =>
      watchers.set(key, watchers.get(key) ?? previous.get(key) ?? start())

    check({
      file(name) {
        if (name.includes('/node_modules/')) return
        const folder = path.dirname(name)
        keep(`file ${name}`, () => ts.sys.watchFile!(name, changed, POLL_MS))
        // An import that was missing may appear beside the file, outside every included tree.
        keep(`folder ${folder}`, () => ts.sys.watchDirectory!(folder, changed))
      },
      tree(name) {
        const options = { excludeDirectories: [`${name}/**/node_modules`] }
        keep(`tree ${name}`, () => ts.sys.watchDirectory!(name, changed, true, options))
      },
    })
    for (const [key, watcher] of previous) if (!watchers.has(key)) watcher.close()
  }

  run()
}
