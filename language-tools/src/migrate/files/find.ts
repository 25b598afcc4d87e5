/** The files that a command line names, in the order in which to convert them. */
import fs from 'node:fs'
import path from 'node:path'
import { EXTENSIONS, type Project } from './project'

const SKIPPED_FOLDERS = /^(\..+|node_modules|dist|build|coverage|__\w+__)$/
const SKIPPED_FILES = /\.(test|spec|stories|d)\.\w+$/

export const isScript = (file: string) => EXTENSIONS.includes(path.extname(file))

/** Links are not followed, as they may lead out of the project. */
export function filesIn(folder: string): string[] {
  return fs
    .readdirSync(folder, { withFileTypes: true })
    .sort((a, b) => (a.name < b.name ? -1 : 1))
    .flatMap((entry) => {
      const file = path.join(folder, entry.name)
      if (entry.isDirectory()) return SKIPPED_FOLDERS.test(entry.name) ? [] : filesIn(file)
      return entry.isFile() && isScript(file) && !SKIPPED_FILES.test(file) ? [file] : []
    })
}

/** Each file comes after those that it imports, so that it can use their `.alef` files. */
export function leavesFirst(project: Project, files: string[]): string[] {
  const wanted = new Set(files)
  const seen = new Set<string>()
  const ordered: string[] = []
  function visit(file: string): void {
    if (seen.has(file)) return
    seen.add(file)
    project.importsOf(file).forEach(visit)
    if (wanted.has(file)) ordered.push(file)
  }
  files.forEach(visit)
  return ordered
}
