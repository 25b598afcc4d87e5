import { createHash } from 'node:crypto'
import { createRequire } from 'node:module'
import path from 'node:path'
import type * as Sass from 'sass'
import type { SassCompiler, SassOutput } from '../style/scss-compiler'
import { SassRun } from './sass-run'

const MAX_REMEMBERED = 200

/**
 * A file is compiled for its code and again for its CSS, and at each edit of its script, while Sass
 * takes seconds over a library. A run is used again only if all that it read is unchanged.
 */
const remembered = new Map<string, SassRun>()

/** The `sass` that a file would import, or else this package's peer. */
function loadSass(file: string): typeof Sass | undefined {
  for (const from of [file, __filename]) {
    const load = createRequire(from)
    try {
      load.resolve('sass')
    } catch {
      continue
    }
    return load('sass')
  }
  return undefined
}

/** Runs the project's Sass for one component. It does nothing until a `$scss` block needs it. */
export class ProjectSass implements SassCompiler {
  private readonly runs: SassRun[] = []
  private readonly file: string
  private version = ''

  /** Partials are named by their path from `root`, or in full if there is none. */
  constructor(
    file: string,
    private readonly root?: string,
  ) {
    this.file = path.resolve(file)
  }

  compile(scss: string): SassOutput | null {
    const sass = loadSass(this.file)
    if (!sass) return null
    this.version = sass.info
    const key = JSON.stringify([this.file, this.root, scss])
    const last = remembered.get(key)
    const run = last?.inputs.areCurrent()
      ? last
      : new SassRun(sass, scss, this.file, (file) => this.nameOf(file))
    remembered.delete(key)
    remembered.set(key, run)
    if (remembered.size > MAX_REMEMBERED) remembered.delete(remembered.keys().next().value!)
    this.runs.push(run)
    return run.output
  }

  get hasRun(): boolean {
    return this.runs.length > 0
  }

  /** The files that the result depends on, even if it was an error. */
  get files(): string[] {
    return this.seen().flatMap(([file, seen]) => (seen ? file : []))
  }

  /** The files that would change the result by being created. */
  get missing(): string[] {
    return this.seen().flatMap(([file, seen]) => (seen ? [] : file))
  }

  /** Changes when Sass does, or anything that it read. */
  digest(): string {
    const hash = createHash('sha256').update(this.version)
    for (const [file, seen] of this.seen()) hash.update(`${file}\0`).update(`${seen}\0`)
    return hash.digest('hex')
  }

  /** The path of the component or partial that a diagnostic or a source map names. */
  pathOf(name: string): string {
    return path.resolve(this.root ?? '', name)
  }

  private nameOf(file: string): string {
    return this.root ? path.relative(this.root, file).replaceAll(path.sep, '/') : file
  }

  private seen() {
    return this.runs.flatMap(({ inputs }) => [...inputs.seen])
  }
}
