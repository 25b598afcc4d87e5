import { parse } from '@babel/parser'
import { compile, CompileError } from 'alef-core'
import { posix } from 'node:path'
import { loadOnServer, toCommonJs } from './server'
import { noteTwins } from './twins'

/** Compiles source as the current Jest project does, and checks that the output is JavaScript. */
export function compileSource(source: string, options = {}) {
  const result = compile(source, { filename: 'App.alef', dev: globalThis.ALEF_DEV, ...options })
  try {
    const isForTranspiler = result.warnings.some(({ code }) => code === 'needs-transpiler')
    const plugins = isForTranspiler ? ['decorators', 'decoratorAutoAccessors'] : []
    parse(result.code, { sourceType: 'module', plugins } as never)
  } catch (error) {
    throw new Error(`The output does not parse: ${error.message}\n${result.code}`, { cause: error })
  }
  return result
}

/** The error with which the compiler refuses the source. */
export function compileError(source: string, options = {}) {
  try {
    compileSource(source, options)
  } catch (error) {
    if (error instanceof CompileError) return error
    throw error
  }
  throw new Error(`This compiled without an error:\n${source}`)
}

/**
 * Runs a program and returns the exports of its first file. Give the source of one `.alef` file, or
 * sources by name (`.alef`, `.ts` or `.js`) that import each other as `./name.ext`.
 */
export function load(program: string | Record<string, string>, options = {}) {
  const files = typeof program === 'string' ? { 'App.alef': program } : program
  const loaded = new Map()

  function run(filename: string) {
    if (loaded.has(filename)) return loaded.get(filename)
    if (!(filename in files)) throw new Error(`The program has no file ${filename}`)
    const source = filename.endsWith('.alef')
      ? compileSource(files[filename], { css: 'inject', ...options, filename }).code
      : files[filename]
    const code = toCommonJs(source, filename)
    const exports = {}
    loaded.set(filename, exports)
    new Function('exports', 'require', code)(exports, (request: string) =>
      request.startsWith('.')
        ? run(posix.join(posix.dirname(filename), request))
        : require(request),
    )
    return exports
  }

  const exports = run(Object.keys(files)[0])
  noteTwins(exports, () => loadOnServer(program, options))
  return exports
}
