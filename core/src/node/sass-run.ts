import { realpathSync } from 'node:fs'
import path from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'
import type * as Sass from 'sass'
import { hasHole } from '../style/holes'
import {
  INTERPOLATED,
  KNOWN_FUNCTION,
  type SassFile,
  type SassMessage,
  type SassOutput,
  type SassPlace,
} from '../style/scss-compiler'
import { decodeSource } from './decode'
import { Inputs } from './sass-inputs'
import { Resolver } from './sass-resolve'
import { rebaseUrls } from './sass-urls'

const SYNTAXES: Record<string, Sass.Syntax> = { '.sass': 'indented', '.css': 'css' }

const FRAME = /^(.+?) (\d+):(\d+) {2}/gm

/** A line of the frame that Sass draws, above the label of what `#{…}` made. */
const MADE_TEXT = /[│|] (.*)\n.*error in interpolated output/

function known([value]: Sass.Value[]): Sass.Value {
  if (hasHole(String(value))) throw new Error(`${value} is compared or tested.`)
  return value
}

/** One compilation by Sass. */
export class SassRun {
  readonly inputs = new Inputs()
  readonly output: SassOutput
  /** By their paths. */
  private readonly loaded = new Map<string, SassFile>()
  private readonly messages = new Map<string, SassMessage>()

  constructor(
    sass: typeof Sass,
    scss: string,
    private readonly file: string,
    private readonly nameOf: (file: string) => string,
  ) {
    let result = { css: '', mappings: '', files: [] as SassOutput['files'] }
    try {
      result = this.compile(sass, scss)
    } catch (error) {
      const { message, sassMessage, span, sassStack } = error as Sass.Exception
      if (!sassMessage) throw error
      const made = MADE_TEXT.exec(message)?.[1].trim()
      const text =
        sassMessage.replace(/^Error: /, '') + (made ? ` ${INTERPOLATED} \`${made}\`.` : '')
      this.note('error', text, span, sassStack)
    }
    this.output = { ...result, messages: [...this.messages.values()] }
  }

  private compile(sass: typeof Sass, scss: string) {
    const { css, sourceMap } = sass.compileString(scss, {
      url: pathToFileURL(this.file),
      // What the second importer loads is a dependency, whose deprecations are not the user's.
      importer: this.importer({ packages: false }),
      importers: [this.importer({ packages: true })],
      functions: { [`${KNOWN_FUNCTION}($value)`]: known },
      quietDeps: true,
      verbose: true,
      charset: false,
      sourceMap: true,
      alertColor: false,
      logger: {
        warn: (text, { deprecation, span, stack }) =>
          this.note(deprecation ? 'deprecation' : 'warning', text, span, stack),
        debug: (text, { span }) => this.note('warning', `@debug: ${text}`, span),
      },
    })
    const { mappings, sources } = sourceMap!
    const paths = sources.map((url) => (url.startsWith('file:') ? fileURLToPath(url) : this.file))
    return {
      css: rebaseUrls(css, mappings, paths, this.file, this.inputs),
      mappings,
      files: paths.map((file) => this.loaded.get(file)),
    }
  }

  private importer({ packages }: { packages: boolean }): Sass.Importer<'sync'> {
    return {
      canonicalize: (url, { fromImport, containingUrl }) => {
        const resolver = new Resolver(this.inputs, fromImport)
        const from = containingUrl ? fileURLToPath(containingUrl.href) : this.file
        const found = url.startsWith('file:')
          ? resolver.file(fileURLToPath(url))
          : packages && resolver.inPackage(decodeURI(url), from)
        // A linked package finds its own dependencies from where it really is.
        return found ? pathToFileURL(realpathSync(found)) : null
      },
      load: (url) => {
        const file = fileURLToPath(url.href)
        const name = this.nameOf(file)
        const text = decodeSource(this.inputs.read(file), name)
        this.loaded.set(file, { name, text })
        return { contents: text, syntax: SYNTAXES[path.extname(file)] ?? 'scss', sourceMapUrl: url }
      },
      nonCanonicalScheme: 'pkg',
    }
  }

  private note(kind: SassMessage['kind'], text: string, span?: Sass.SourceSpan, stack = ''): void {
    // `@warn` has no span, and the rest of a trace comes only as text.
    const trace = Array.from(stack.matchAll(FRAME)).flatMap(([, name, line, column]) =>
      this.placeIn(name, Number(line) - 1, Number(column) - 1),
    )
    const [exact] = span?.url ? this.placeIn(span.url.href, span.start.line, span.start.column) : []
    if (exact) trace[0] = { ...exact, length: span!.end.offset - span!.start.offset }
    // A loop says the same thing many times.
    const key = [text, trace[0]?.file?.name, trace[0]?.line, trace[0]?.column].join()
    if (!this.messages.has(key)) this.messages.set(key, { kind, text: text.trim(), trace })
  }

  /** `name` is a URL, or a path from the working directory. */
  private placeIn(name: string, line: number, column: number): SassPlace[] {
    const absolute = name.startsWith('file:') ? fileURLToPath(name) : path.resolve(name)
    const file = this.loaded.get(absolute)
    return file || absolute === this.file ? [{ file, line, column }] : []
  }
}
