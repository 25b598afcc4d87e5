import type { Files, Project } from './project'

/**
 * Saves files, and again every two seconds until `result` settles. The watchers of Rollup and Vite
 * never make up for a save that comes before their first look at a file, or within 50 ms of the last
 * change, and they do not say when they are listening. A file that is not watched still fails.
 */
export async function saveUntil<T>(project: Project, files: Files, result: Promise<T>): Promise<T> {
  project.write(files)
  const timer = setInterval(() => project.write(files), 2000).unref()
  try {
    return await result
  } finally {
    clearInterval(timer)
  }
}
