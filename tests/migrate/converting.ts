import { migrate } from 'alef-language-tools/dist/migrate/migrate'
import { type Files, Project, temporaryFolder } from '../support/project'

/** Converts a new folder with these files, in this process. */
export function convertFolder(files: Files, mode: 'write' | 'dry-run' | 'report' = 'write') {
  const project = new Project(temporaryFolder())
  project.write(files)
  const lines: string[] = []
  const code = migrate(['.'], { mode, cwd: project.root, print: (line) => lines.push(line) })
  return { project, code, output: lines.join('\n'), files: project.readFolder('.') }
}
