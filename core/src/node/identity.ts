import { existsSync, readFileSync } from 'node:fs'
import path from 'node:path'
import { createScopeId } from '../style/scope-id'

/** What names a file in the same way on every machine. */
export interface FileIdentity {
  scopeId: string
  /** The folder of the file's package. */
  packageRoot: string
  /** From `packageRoot`, with forward slashes. Give this to `compile` as the `filename`. */
  relativePath: string
  /** The package.json that the scope id depends on, for caches and watchers. */
  manifest: string | null
  /** It is in node_modules, where nobody edits it. */
  isInstalled: boolean
}

interface Package {
  name: string
  folder: string
  manifest: string | null
}

/** The package of each folder, for as long as the disk may be taken not to change. */
export type KnownPackages = Map<string, Package>

/** `projectRoot` is the folder that the build runs in. It stands in where there is no package. */
export function identifyFile(
  file: string,
  projectRoot: string,
  known: KnownPackages = new Map(),
): FileIdentity {
  const start = path.dirname(file)
  if (!known.has(start)) known.set(start, findPackage(start, projectRoot))
  const { name, folder, manifest } = known.get(start)!
  const relativePath = path.relative(folder, file).replaceAll(path.sep, '/')
  const scopeId = createScopeId(name, relativePath)
  return { scopeId, packageRoot: folder, relativePath, manifest, isInstalled: isInstalled(file) }
}

function findPackage(start: string, projectRoot: string): Package {
  for (let folder = start; ; folder = path.dirname(folder)) {
    const manifest = path.join(folder, 'package.json')
    const fields = readManifest(manifest)
    if (fields?.name) {
      // An app can hold two versions of one dependency, and their styles must not mix.
      return {
        name: isInstalled(folder) ? `${fields.name}@${fields.version}` : fields.name,
        folder,
        manifest,
      }
    }
    // A manifest without a name is either the project's own, or only sets a subfolder's `type`.
    if (fields && contains(folder, projectRoot)) return { name: '', folder, manifest }
    if (folder === path.dirname(folder)) return { name: '', folder: projectRoot, manifest: null }
  }
}

function isInstalled(file: string): boolean {
  return file.split(/[\\/]/).includes('node_modules')
}

function readManifest(file: string): { name?: string; version?: string } | null {
  // Most folders have none, and an exception costs more than all the rest of this file.
  if (!existsSync(file)) return null
  try {
    return JSON.parse(readFileSync(file, 'utf8').trimStart())
  } catch {
    // It is broken, which the bundler's resolver reports.
    return null
  }
}

function contains(folder: string, inner: string): boolean {
  return path.relative(folder, inner).split(path.sep)[0] !== '..'
}
