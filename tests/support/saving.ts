import fs from 'node:fs'
import path from 'node:path'
import type { Files, Project } from './project'

/** A save inside a new folder is no event in the folders above, where a watcher waits for that one. */
function touchFoldersOf(project: Project, name: string): void {
  const folder = path.dirname(name)
  if (folder === name) return
  fs.utimesSync(project.path(folder), new Date(), new Date())
  touchFoldersOf(project, folder)
}

/**
 * Saves files, and again every two seconds until `result` settles. The watchers of Rollup and Vite
 * never make up for a file or folder that comes just before they listen, or for a save within 50 ms
 * of the last change, and they do not say when they are listening. A file that is not watched still fails.
 */
export async function saveUntil<T>(project: Project, files: Files, result: Promise<T>): Promise<T> {
  project.write(files)
  const timer = setInterval(() => {
    project.write(files)
    for (const name of Object.keys(files)) touchFoldersOf(project, name)
  }, 2000).unref()
  try {
    return await result
  } finally {
    clearInterval(timer)
  }
}
