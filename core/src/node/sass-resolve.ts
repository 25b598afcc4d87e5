/**
 * Finds the file that a `@use` names. Sass can do most of this itself, but it does not tell what it
 * looked for in vain, nor after an error what it read, and a watcher has to know both.
 */
import path from 'node:path'
import type { Inputs } from './sass-inputs'

interface Manifest {
  exports?: unknown
  sass?: unknown
  style?: unknown
  main?: unknown
}

const STYLESHEET = /\.(s[ac]|c)ss$/
const CONDITIONS = ['sass', 'style', 'default']

const withPartial = (name: string) => [name, name.replace(/[^\\/]*$/, '_$&')]

/** The names that Sass tries, in its order. No two of one group may exist. */
function candidates(name: string, isImport: boolean): string[][] {
  const infixes = isImport ? ['.import', ''] : ['']
  if (STYLESHEET.test(name)) {
    return infixes.map((infix) => withPartial(name.replace(STYLESHEET, `${infix}$&`)))
  }
  return [name, `${name}/index`]
    .flatMap((stem) => infixes.map((infix) => stem + infix))
    .flatMap((stem) => [[`${stem}.scss`, `${stem}.sass`], [`${stem}.css`]])
    .map((group) => group.flatMap(withPartial))
}

/** The first path that the conditions of a stylesheet lead to. */
function targetOf(entry: unknown): string | undefined {
  if (typeof entry === 'string') return entry
  if (!entry || typeof entry !== 'object') return undefined
  const choices = Object.entries(entry).filter(
    ([key]) => Array.isArray(entry) || CONDITIONS.includes(key),
  )
  return choices.map(([, choice]) => targetOf(choice)).find(Boolean)
}

/** What the `exports` of a package give for `.` or `./name`. */
function exported(exports: unknown, subpath: string): string | undefined {
  const isMap = Object.keys(exports ?? {})[0]?.startsWith('.')
  const entries = isMap ? (exports as Record<string, unknown>) : { '.': exports }
  if (subpath in entries) return targetOf(entries[subpath])
  const [best] = Object.keys(entries)
    .map((key) => key.split('*'))
    .filter(([head, tail]) => tail !== undefined && subpath.startsWith(head))
    .filter(([, tail]) => subpath.endsWith(tail))
    .sort(([a], [b]) => b.length - a.length)
  if (!best) return undefined
  const middle = subpath.slice(best[0].length, subpath.length - best[1].length)
  return targetOf(entries[best.join('*')])?.replaceAll('*', middle)
}

export class Resolver {
  constructor(
    private readonly inputs: Inputs,
    /** It is for `@import`, which prefers a file such as `_name.import.scss`. */
    private readonly isImport: boolean,
  ) {}

  file(name: string): string | undefined {
    for (const group of candidates(name, this.isImport)) {
      const found = group.map(path.normalize).filter((file) => this.inputs.has(file))
      if (found.length === 1) return found[0]
      if (found.length === 0) continue
      const names = found.map((file) => path.basename(file)).join(' or ')
      throw new Error(`This could mean ${names}. Rename one of them.`)
    }
    return undefined
  }

  /** `request` is `name` or `name/path`, with or without `pkg:` or `~` before it. */
  inPackage(request: string, from: string): string | undefined {
    const match = /^(?:pkg:|~)?((?:@[^/]+\/)?[^./:][^/:]*)(?:\/(.*))?$/.exec(request)
    if (!match) return undefined
    const [, name, subpath] = match
    for (let folder = path.dirname(from); ; folder = path.dirname(folder)) {
      const root = path.join(folder, 'node_modules', name)
      if (this.inputs.has(path.join(root, 'package.json'))) return this.entry(root, subpath)
      if (folder === path.dirname(folder)) return undefined
    }
  }

  private entry(root: string, subpath = ''): string | undefined {
    const text = this.inputs.read(path.join(root, 'package.json')).toString()
    const { exports, sass, style, main }: Manifest = JSON.parse(text.trimStart())
    const keys = subpath ? [subpath, ...candidates(subpath, false).flat()] : []
    const targets = subpath
      ? keys.map((key) => exported(exports, `./${key}`))
      : [exported(exports, '.'), sass, style, main]
    for (const target of targets) {
      const file = typeof target === 'string' && path.join(root, target)
      if (file && STYLESHEET.test(file) && this.inputs.has(file)) return file
    }
    return this.file(path.join(root, subpath || 'index'))
  }
}
