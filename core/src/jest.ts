import { createHash } from 'node:crypto'
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { transform } from 'sucrase'
import { compile, CompileError } from './index'
import { chainMaps, decodeSource, formatDiagnostic, identifyFile } from './node'

/** The part of what Jest passes that matters here, so that these types do not depend on Jest's. */
interface JestOptions {
  config: { rootDir: string }
  configString: string
  instrument: boolean
  supportsStaticESM?: boolean
  transformerConfig?: { dev?: boolean }
}

interface Output {
  code: string
  map: string
}

let compilerDigest: string | undefined

/** Changes whenever the compiler does, even under the same version number. */
function digestCompiler(): string {
  const hash = createHash('sha256')
  for (const name of readdirSync(__dirname, { recursive: true, encoding: 'utf8' }).sort()) {
    if (name.endsWith('.js')) hash.update(readFileSync(join(__dirname, name)))
  }
  return hash.digest('hex')
}

function toCommonJs({ code, map }: Output, filePath: string): Output {
  const result = transform(code, {
    transforms: ['imports'],
    disableESTransforms: true,
    filePath,
    sourceMapOptions: { compiledFilename: filePath },
  })
  return { code: result.code, map: JSON.stringify(chainMaps(result.sourceMap!, map)) }
}

/**
 * The Jest transformer: `transform: { '\\.alef$': 'alef-core/jest' }`. It reads each file again,
 * because the text that Jest passes was decoded as UTF-8 whatever the bytes were.
 */
export default {
  getCacheKey(_text: string, filename: string, options: JestOptions): string {
    compilerDigest ??= digestCompiler()
    const { config, configString, instrument, supportsStaticESM } = options
    const { scopeId } = identifyFile(filename, config.rootDir)
    const inputs = [compilerDigest, filename, scopeId, configString, instrument, supportsStaticESM]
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
      })
      for (const warning of warnings) console.warn(formatDiagnostic(warning))
      const output = { code, map: JSON.stringify(map) }
      return options.supportsStaticESM ? output : toCommonJs(output, filename)
    } catch (error) {
      if (!(error instanceof CompileError)) throw error
      // Jest prints the stack, and the compiler's own frames would only hide the user's place.
      const failure = new Error(formatDiagnostic(error))
      failure.stack = `${error.name}: ${failure.message}`
      throw failure
    }
  },
}
