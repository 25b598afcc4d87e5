import fs from 'node:fs'
import path from 'node:path'
import { Command, freePort } from '../support/command'
import { createProject, repository, type Project } from '../support/project'

/** A copy of an example, so that a test can build and edit it. */
export function copyExample(name: string): Project {
  const project = createProject({})
  fs.rmSync(project.root, { recursive: true })
  fs.cpSync(path.join(repository, 'examples', name), project.root, {
    recursive: true,
    filter: (file) => path.basename(file) !== 'dist',
  })
  return project
}

/** Runs `npm start` in a webpack example until the test file ends, and gives its URL. */
export async function startDevServer(project: Project): Promise<string> {
  const port = await freePort()
  const server = new Command(project.root, 'npm', 'start', '--', '--port', port)
  const [outcome] = await server.waitForOutput(/compiled (successfully|with)/)
  if (outcome !== 'compiled successfully') throw new Error(server.output)
  return `http://localhost:${port}/`
}

export function edit(project: Project, file: string, before: string, after: string): void {
  const source = project.read(file)
  if (!source.includes(before)) throw new Error(`${file} does not contain ${before}`)
  project.write({ [file]: source.replace(before, after) })
}
