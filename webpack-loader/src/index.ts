import { CompileError, type Diagnostic, type SourceMap } from 'alef-core'
import {
  chainMaps,
  compileLeavingCss,
  decodeSource,
  filterWarnings,
  formatDiagnostic,
  identifyFile,
  ProjectSass,
  takeCss,
  type FileIdentity,
  type KnownPackages,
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

interface Component {
  source: string
  identity: FileIdentity
  sass: ProjectSass
}

interface Output {
  code: string
  map?: SourceMap
}

const ENABLE_HYDRATION = `
import { enableHydration as __alefEnableHydration } from 'alef/react';
__alefEnableHydration();
`

type LoaderMap = Parameters<Context['callback']>[2]

/**
 * A component passes through here twice: for its code, and for the CSS which that code imports.
 * Neither relies on the other, as the two may run in different threads or in different builds.
 */
function alefLoader(this: Context, bytes: Buffer, inputMap?: LoaderMap): void {
  // A high `importLoaders` sends the stylesheets that a component @imports through here too.
  if (!isCssRequest(this) && findCssLoader(this)) return this.callback(null, bytes, inputMap)

  const identity = identifyFile(this.resourcePath, this.rootContext, knownPackages(this))
  const sass = new ProjectSass(this.resourcePath, identity.packageRoot)
  let output: Output
  try {
    const component = { source: decodeSource(bytes, this.resourcePath), identity, sass }
    output = isCssRequest(this) ? loadCss(this, component) : loadCode(this, component)
  } catch (error) {
    throw error instanceof CompileError ? diagnosticError(this, error, sass) : error
  } finally {
    addDependencies(this, identity, sass)
  }
  const { code, map } = output
  this.callback(
    null,
    code,
    this.sourceMap && map ? loaderMap(this, map, inputMap, sass) : undefined,
  )
}

const packagesByBuild = new WeakMap<object, KnownPackages>()

/** One build reads a folder's manifest once. In a worker of thread-loader, each request is a build. */
function knownPackages({ _compilation: build }: Context): KnownPackages | undefined {
  if (!build) return undefined
  if (!packagesByBuild.has(build)) packagesByBuild.set(build, new Map())
  return packagesByBuild.get(build)
}

function addDependencies(context: Context, { manifest }: FileIdentity, sass: ProjectSass): void {
  if (manifest) context.addDependency(manifest)
  for (const file of sass.files) context.addDependency(file)
  // webpack 4 has one list for both.
  for (const file of sass.missing) (context.addMissingDependency ?? context.addDependency)(file)
}

function loadCode(context: Context, component: Component): Output {
  const { source, sass } = component
  const conflict = findRuleConflict(context, source)
  if (conflict) throw userError(conflict)

  const options = readOptions(context)
  const settings = compileOptions(context, component, options)
  const { code, map, css, warnings } = compileLeavingCss(source, settings)
  for (const warning of filterWarnings(warnings, options.ignoreWarnings)) {
    context.emitWarning(diagnosticError(context, warning, sass))
  }
  // The browser's build has the CSS.
  if (settings.target === 'server') return { code, map }
  // Under hot reload the import is always there, so that styles can be added and deleted in place.
  const importsCss = options.css !== 'inject' && (css || settings.hot)
  const script = options.reactHydration ? code + ENABLE_HYDRATION : code
  const styled = importsCss ? appendCssImport(script, context) : script
  return { code: settings.hot ? styled + acceptUpdates(context) : styled, map }
}

/** Its warnings have been reported with the code. */
function loadCss(context: Context, component: Component): Output {
  const css = takeCss(component.source, compileOptions(context, component, readOptions(context)))
  const problem = css && findPipelineProblem(context)
  if (problem) throw userError(problem)
  return css ?? { code: '' }
}

function compileOptions(
  context: Context,
  { identity, sass }: Component,
  { dev, css, scopeName, target, hot }: LoaderOptions,
) {
  const file = context.resourcePath
  return {
    filename: identity.relativePath,
    scopeId: scopeName ? interpolateScopeName(scopeName, file, identity) : identity.scopeId,
    dev: dev ?? context.mode === 'development',
    css,
    sass,
    target,
    hot: Boolean(target === 'server' ? hot : context.hot) && !identity.isInstalled,
  }
}

function loaderMap(
  context: Context,
  map: SourceMap,
  inputMap: LoaderMap,
  sass: ProjectSass,
): LoaderMap {
  const file = context.resourcePath
  const named = { ...map, sources: map.sources.map((name) => sass.pathOf(name)) }
  return { ...(inputMap ? chainMaps(named, inputMap) : named), file }
}

function diagnosticError(context: Context, diagnostic: Diagnostic, sass: ProjectSass): Error {
  const filename = path.relative(context.rootContext, sass.pathOf(diagnostic.filename))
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
