import { compile, CompileError, type Diagnostic, type SourceMap } from 'alef-core'
import {
  chainMaps,
  compileCss,
  decodeSource,
  filterWarnings,
  formatDiagnostic,
  identifyFile,
} from 'alef-core/node'
import path from 'node:path'
import { readOptions, type Context } from './context'
import { findCssLoader, findPipelineProblem } from './css-pipeline'
import { appendCssImport, isCssRequest, postponeCssPreLoaders } from './css-request'
import { acceptUpdates } from './hot'
import type { Options as LoaderOptions } from './options'
import { findRuleConflict } from './other-rules'
import { AlefPlugin } from './plugin'
import { interpolateScopeName } from './scope-name'

interface Output {
  code: string
  map?: SourceMap
}

type LoaderMap = Parameters<Context['callback']>[2]

/**
 * A component passes through here twice: for its code, and for the CSS which that code imports.
 * Nothing is kept in between, as the two may run in different threads or in different builds.
 */
function alefLoader(this: Context, bytes: Buffer, inputMap?: LoaderMap): void {
  // A high `importLoaders` sends the stylesheets that a component @imports through here too.
  if (!isCssRequest(this) && findCssLoader(this)) return this.callback(null, bytes, inputMap)

  try {
    const source = decodeSource(bytes, this.resourcePath)
    const { code, map } = isCssRequest(this) ? loadCss(this, source) : loadCode(this, source)
    this.callback(null, code, this.sourceMap && map ? loaderMap(this, map, inputMap) : undefined)
  } catch (error) {
    throw error instanceof CompileError ? diagnosticError(this, error) : error
  }
}

function loadCode(context: Context, source: string): Output {
  const conflict = findRuleConflict(context, source)
  if (conflict) throw userError(conflict)

  const options = readOptions(context)
  const settings = compileOptions(context, options)
  const { code, map, css, warnings } = compile(source, settings)
  for (const warning of filterWarnings(warnings, options.ignoreWarnings)) {
    context.emitWarning(diagnosticError(context, warning))
  }
  // The browser's build has the CSS.
  if (settings.target === 'server') return { code, map }
  // Under hot reload the import is always there, so that styles can be added and deleted in place.
  const importsCss = options.css !== 'inject' && (css || settings.hot)
  const styled = importsCss ? appendCssImport(code, context) : code
  return { code: settings.hot ? styled + acceptUpdates(context) : styled, map }
}

/** Its warnings have been reported with the code. */
function loadCss(context: Context, source: string): Output {
  const css = compileCss(source, compileOptions(context, readOptions(context)))
  const problem = css && findPipelineProblem(context)
  if (problem) throw userError(problem)
  return css ?? { code: '' }
}

function compileOptions(context: Context, { dev, css, scopeName, target, hot }: LoaderOptions) {
  const file = context.resourcePath
  const identity = identifyFile(file, context.rootContext)
  if (identity.manifest) context.addDependency(identity.manifest)
  return {
    filename: identity.relativePath,
    scopeId: scopeName ? interpolateScopeName(scopeName, file, identity) : identity.scopeId,
    dev: dev ?? context.mode === 'development',
    css,
    target,
    hot: Boolean(target === 'server' ? hot : context.hot) && !identity.isInstalled,
  }
}

function loaderMap(context: Context, map: SourceMap, inputMap: LoaderMap): LoaderMap {
  const file = context.resourcePath
  return inputMap ? { ...chainMaps(map, inputMap), file } : { ...map, file, sources: [file] }
}

function diagnosticError(context: Context, diagnostic: Diagnostic): Error {
  const filename = path.relative(context.rootContext, context.resourcePath)
  return userError(formatDiagnostic({ ...diagnostic, message: diagnostic.message, filename }))
}

/** An error without a stack, because the fault is in the project and not in this loader. */
function userError(message: string): Error {
  return Object.assign(new Error(message), { stack: '', hideStack: true })
}

/** The loader decodes the bytes itself, to read UTF-16 and to refuse what is not text. */
alefLoader.raw = true
alefLoader.default = alefLoader
alefLoader.AlefPlugin = AlefPlugin

alefLoader.pitch = function (this: Context): void {
  if (isCssRequest(this)) postponeCssPreLoaders(this)
}

// Node finds the names that an ES module can import by looking for assignments of this form.
exports.AlefPlugin = AlefPlugin

// eslint-disable-next-line @typescript-eslint/no-namespace -- The only way to add a type to `export =`.
declare namespace alefLoader {
  export type Options = LoaderOptions
  export type AlefPlugin = InstanceType<typeof AlefPlugin>
}

export = alefLoader
