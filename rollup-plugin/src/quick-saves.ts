/**
 * Vite's watcher drops a change that comes within 50 ms of another to the same file, and never makes
 * up for it. A formatter that runs on save is that quick, and to a busy server so is any second save.
 */
import type { EventEmitter } from 'node:events'
import fs from 'node:fs'

/** Timers fire in order, so however late this one is, the watcher is listening again by then. */
const AFTER_DEAF_PERIOD = 60

const isSameVersion = (a: fs.Stats, b: fs.Stats) =>
  a.mtimeMs === b.mtimeMs && a.size === b.size && a.ino === b.ino

const statOf = (file: string) => fs.statSync(file, { throwIfNoEntry: false })

/** Looks at a component or partial again after each change, and tells the watcher's listeners what it missed. */
export function reportQuickSaves(
  watcher: EventEmitter,
  isPartial: (file: string) => boolean,
): void {
  const timers = new Map<string, NodeJS.Timeout>()

  watcher.on('change', (file: string, reported = statOf(file)) => {
    if (!(file.endsWith('.alef') || isPartial(file)) || !reported) return
    clearTimeout(timers.get(file))
    const lookAgain = () => {
      timers.delete(file)
      const latest = statOf(file)
      if (latest && !isSameVersion(latest, reported)) watcher.emit('change', file, latest)
    }
    timers.set(file, setTimeout(lookAgain, AFTER_DEAF_PERIOD).unref())
  })
}
