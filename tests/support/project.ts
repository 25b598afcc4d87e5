import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'

export const repository = path.resolve(__dirname, '../..')

export type Files = Record<string, string | Uint8Array>

const temporaryFolders: string[] = []

afterAll(() => {
  for (const folder of temporaryFolders) {
    fs.rmSync(folder, { recursive: true, force: true, maxRetries: 5 })
  }
})

/** An empty folder outside the checkout, removed when the test file ends. */
export function temporaryFolder(): string {
  const folder = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'alef-')))
  temporaryFolders.push(folder)
  return folder
}

export class Project {
  constructor(readonly root: string) {}

  path(...segments: string[]): string {
    return path.join(this.root, ...segments)
  }

  /** Replaces each file in one step, so that a watcher never reads half of one. */
  write(files: Files): void {
    for (const [name, content] of Object.entries(files)) {
      const file = this.path(name)
      fs.mkdirSync(path.dirname(file), { recursive: true })
      fs.writeFileSync(`${file}.tmp`, content)
      fs.renameSync(`${file}.tmp`, file)
    }
  }

  read(name: string): string {
    return fs.readFileSync(this.path(name), 'utf8')
  }

  /** The text of every file in a folder, by its path from there. Empty if there is no folder. */
  readFolder(name: string): Record<string, string> {
    if (!fs.existsSync(this.path(name))) return {}
    const files = fs
      .readdirSync(this.path(name), { recursive: true, encoding: 'utf8' })
      .filter((file) => fs.statSync(this.path(name, file)).isFile())
    return Object.fromEntries(files.sort().map((file) => [file, this.read(path.join(name, file))]))
  }
}

const starter = {
  'package.json': '{ "name": "app" }',
  'index.html': `<!doctype html>
<meta charset="utf-8">
<link rel="icon" href="data:,">
<link rel="stylesheet" href="dist/main.css">
<div id="app"></div>
<script type="module" src="dist/main.js"></script>
`,
  'src/main.js': `import { mount } from 'alef'
import App from './App.alef'

mount(App, document.getElementById('app'))
`,
}

/**
 * A project that resolves every package of this checkout. Unless `files` replaces them, it has an
 * index.html that loads dist/main.js and dist/main.css, and a src/main.js that mounts src/App.alef
 * in #app.
 */
export function createProject(files: Files, folderName = 'app'): Project {
  const parent = temporaryFolder()
  // One level up, which leaves the project free to have a node_modules of its own.
  fs.symlinkSync(
    path.join(repository, 'node_modules'),
    path.join(parent, 'node_modules'),
    'junction',
  )
  const project = new Project(path.join(parent, folderName))
  project.write({ ...starter, ...files })
  return project
}

/** What a build gave. `files` is the text of everything in dist/. */
export interface Build {
  errors: string[]
  warnings: string[]
  files: Record<string, string>
}
