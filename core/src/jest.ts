import { createHash } from 'node:crypto'
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { transform } from 'sucrase'
import { compileCss } from './compile'
import { compile, CompileError, type SourceMap } from './index'
import { chainMaps, decodeSource, formatDiagnostic, identifyFile, ProjectSass } from './node'

/** The part of what Jest passes that matters here, so that these types do not depend on Jest's. */
interface JestOptions {
  config: { rootDir: string }
  configString: string
  instrument: boolean
  /** Jest is in its ESM mode. */
  supportsDynamicImport?: boolean
  /** Jest will run this file as an ES module. */
  supportsStaticESM?: boolean
  transformerConfig?: { dev?: boolean }
}

interface Output {
  code: string
  /** Not as JSON, which Jest would leave out when it instruments the code for coverage. */
  map: SourceMap
}

const NOT_ESM =
  'An ES module imports a .alef file that Jest runs as CommonJS, so it gets the wrong default ' +
  "export and a second copy of the runtime. Add extensionsToTreatAsEsm: ['.alef'] to Jest's config."

/** In Jest, an ES module is neither the main module nor the parent of what it imports. */
const WARN_IF_IMPORTED = `
if (!require.main && !module.parent) console.warn(${JSON.stringify(NOT_ESM)});
`

let compilerDigest: string | undefined

/** Changes whenever the compiler does, even under the same version number. */
function digestCompiler(): string {
  const hash = createHash('sha256')
  for (const name of readdirSync(__dirname, { recursive: true, encoding: 'utf8' }).sort()) {
    if (name.endsWith('.js')) hash.update(readFileSync(join(__dirname, name)))
  }
  return hash.digest('hex')
}

/** Only Sass can tell which partials a file uses. */
function digestPartials(filename: string): string {
  const sass = new ProjectSass(filename)
  try {
    const source = decodeSource(readFileSync(filename), filename)
    if (source.includes('$scss')) compileCss(source, { filename, sass })
  } catch (error) {
    // `process` reports it, and Jest caches nothing then.
    if (!(error instanceof CompileError)) throw error
  }
  return sass.digest()
}

function toCommonJs({ code, map }: Output, filePath: string): Output {
  // Sucrase puts its helpers on the first line. Coverage leaves them out if that line maps to nothing.
  const shifted = { ...map, mappings: `;${map.mappings}` }
  const result = transform(`\n${code}`, {
    transforms: ['imports'],
    disableESTransforms: true,
    filePath,
    sourceMapOptions: { compiledFilename: filePath },
  })
  return { code: result.code, map: chainMaps(result.sourceMap!, shifted) }
}

/**
 * The Jest transformer: `transform: { '\\.alef$': 'alef-core/jest' }`. It reads each file again,
 * because the text that Jest passes was decoded as UTF-8 whatever the bytes were.
 */
export default {
  getCacheKey(_text: string, filename: string, options: JestOptions): string {
    compilerDigest ??= digestCompiler()
    const { config, configString, instrument, supportsDynamicImport, supportsStaticESM } = options
    const { scopeId } = identifyFile(filename, config.rootDir)
    const mode = [instrument, supportsDynamicImport, supportsStaticESM]
    const inputs = [compilerDigest, filename, scopeId, configString, mode, digestPartials(filename)]
    return createHash('sha256')
      .update(JSON.stringify(inputs))
      .update(readFileSync(filename))
      .digest('hex')
  },

  process(_text: string, filename: string, options: JestOptions): Output {
    try {
      const source = decodeSource(readFileSync(filename), filename)
      const { code, map, warnings } = compile(source, {
        // Absolute, since Jest resolves a map's sources from the file's own folder.
        filename,
        scopeId: identifyFile(filename, options.config.rootDir).scopeId,
        dev: options.transformerConfig?.dev ?? true,
        // No bundler is there to take the CSS, and `getComputedStyle` should see it.
        css: 'inject',
        sass: new ProjectSass(filename),
      })
      for (const warning of warnings) console.warn(formatDiagnostic(warning))
      if (options.supportsStaticESM) return { code, map }
      const output = toCommonJs({ code, map }, filename)
      if (options.supportsDynamicImport) output.code += WARN_IF_IMPORTED
      return output
    } catch (error) {
      if (!(error instanceof CompileError)) throw error
      // Jest prints the stack, and the compiler's own frames would only hide the user's place.
      const failure = new Error(formatDiagnostic(error))
      failure.stack = `${error.name}: ${failure.message}`
      throw failure
    }
  },
}
