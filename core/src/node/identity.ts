import { readFileSync } from 'node:fs'
import path from 'node:path'
import { createScopeId } from '../scope-id'

/** What names a file in the same way on every machine. */
export interface FileIdentity {
  scopeId: string
  /** The folder of the file's package. */
  packageRoot: string
  /** From `packageRoot`, with forward slashes. Give this to `compile` as the `filename`. */
  relativePath: string
}

/** `projectRoot` is the folder that the build runs in. It stands in where there is no package. */
export function identifyFile(file: string, projectRoot: string): FileIdentity {
  const { name, folder } = findPackage(path.dirname(file), projectRoot)
  const relativePath = path.relative(folder, file).replaceAll(path.sep, '/')
  return { scopeId: createScopeId(name, relativePath), packageRoot: folder, relativePath }
}

function findPackage(start: string, projectRoot: string): { name: string; folder: string } {
  for (let folder = start; ; folder = path.dirname(folder)) {
    const manifest = readManifest(folder)
    if (manifest?.name) {
      // An app can hold two versions of one dependency, and their styles must not mix.
      const installed = folder.split(path.sep).includes('node_modules')
      return { name: installed ? `${manifest.name}@${manifest.version}` : manifest.name, folder }
    }
    // A manifest without a name is either the project's own, or only sets a subfolder's `type`.
    if (manifest && contains(folder, projectRoot)) return { name: '', folder }
    if (folder === path.dirname(folder)) return { name: '', folder: projectRoot }
  }
}

function readManifest(folder: string): { name?: string; version?: string } | null {
  try {
    return JSON.parse(readFileSync(path.join(folder, 'package.json'), 'utf8').trimStart())
  } catch {
    // There is none, or it is broken, which the bundler's resolver reports.
    return null
  }
}

function contains(folder: string, inner: string): boolean {
  return path.relative(folder, inner).split(path.sep)[0] !== '..'
}
