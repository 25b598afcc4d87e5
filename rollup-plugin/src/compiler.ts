import {
  chainMaps,
  compileLeavingCss,
  filterWarnings,
  identifyFile,
  ProjectSass,
  takeCss,
} from 'alef-core/node'
import path from 'node:path'
import type { PluginContext, SourceDescription, TransformPluginContext } from 'rollup'
import { acceptUpdates } from './hot'
import { cssSpecifier } from './ids'
import type { Options } from './options'
import type { Partials } from './partials'
import { reportingErrors, spelledOut, toLog } from './report'
import { currentSource, unsavedSource } from './source'

/** The options, with what the bundler has to say about the project. */
export interface Settings extends Options {
  root: string
  /** The command that Vite is running, if it is the bundler. */
  vite?: 'serve' | 'build'
  hot?: boolean
  /** Vitest runs files through Vite's SSR, but components are then mounted. */
  isVitest?: boolean
  partials: Partials
}

/** A component's CSS before any other plugin has seen it. */
export interface LoadedCss {
  code: string
  scopeId: string
}

/** Without it, Rolldown goes by the ending of the id. */
const AS_JAVASCRIPT = { moduleType: 'js' }

export function compileOptions(file: string, settings: Settings) {
  const { root, dev = false, css = 'extract', hot = false, target } = settings
  const { relativePath, scopeId, isInstalled } = identifyFile(file, root)
  return { filename: relativePath, scopeId, dev, css, target, hot: hot && !isInstalled }
}

/** Runs a step of the compiler with the project's Sass, and watches what that reads. */
function withSass<T>(
  context: PluginContext,
  file: string,
  settings: Settings,
  step: (sass: ProjectSass) => T,
): T & { sass: ProjectSass } {
  const sass = new ProjectSass(file, identifyFile(file, settings.root).packageRoot)
  let hasFailed = true
  try {
    const result = reportingErrors(
      context,
      file,
      () => step(sass),
      (name) => sass.pathOf(name),
    )
    hasFailed = false
    return { ...result, sass }
  } finally {
    settings.partials.watch(context, file, sass, hasFailed)
  }
}

export function transformComponent(
  context: TransformPluginContext,
  file: string,
  text: string,
  settings: Settings,
): Partial<SourceDescription> {
  const options = compileOptions(file, settings)
  const { code, map, css, warnings, sass } = withSass(context, file, settings, (sass) =>
    compileLeavingCss(text, { ...options, sass }),
  )
  for (const warning of filterWarnings(warnings, settings.ignoreWarnings)) {
    const place = sass.pathOf(warning.filename)
    // A Vite build prints nothing of a warning but its message.
    context.warn(
      settings.vite === 'build'
        ? spelledOut(warning, file, path.relative(settings.root, place))
        : toLog(warning, file, place),
    )
  }
  const isServer = options.target === 'server'
  const isHot = options.hot && !isServer
  // The browser's build has the CSS. Tools on Vite look for it among the server's modules too.
  const wantsCss = options.css === 'extract' && (!isServer || !!settings.vite)
  // Under hot reload the import is always there, so that styles can be added and deleted in place.
  const importsCss = wantsCss && (css !== null || isHot)
  // After the component's own imports, so that its rules follow those of its children.
  const styled = importsCss ? `${code}\nimport ${JSON.stringify(cssSpecifier(file))};\n` : code
  const named = { ...map, sources: [file] }
  const unsaved = importsCss ? unsavedSource(context, file, text) : null
  return {
    ...(isHot ? acceptUpdates(styled, named) : { code: styled, map: named }),
    meta: { alef: { options, unsaved, hasPartials: sass.files.length > 0 } },
    ...AS_JAVASCRIPT,
  }
}

/** It needs no earlier `transform` of the component. Its warnings are old news. */
export async function loadCss(
  context: PluginContext,
  file: string,
  settings: Settings,
): Promise<SourceDescription> {
  const source = await currentSource(context, file)
  const options = compileOptions(file, settings)
  const { css, sass } = withSass(context, file, settings, (sass) => ({
    css: takeCss(source.text, { ...options, sass }),
  }))
  const code = css?.code ?? ''
  const partials = css?.map.sources.slice(1).map((name) => sass.pathOf(name)) ?? []
  const map = css && { ...css.map, sources: [file, ...partials] }
  return {
    code,
    map: map && source.map ? chainMaps(map, source.map) : map,
    meta: { alef: { loaded: { code, scopeId: options.scopeId } satisfies LoadedCss } },
    ...AS_JAVASCRIPT,
  }
}
