import { compile } from 'alef-core'
import { chainMaps, compileCss, filterWarnings, identifyFile } from 'alef-core/node'
import type { PluginContext, SourceDescription, TransformPluginContext } from 'rollup'
import { acceptUpdates } from './hot'
import { cssSpecifier } from './ids'
import type { Options } from './options'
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

export function transformComponent(
  context: TransformPluginContext,
  file: string,
  text: string,
  settings: Settings,
): Partial<SourceDescription> {
  const options = compileOptions(file, settings)
  const { code, map, css, warnings } = reportingErrors(context, file, () => compile(text, options))
  for (const warning of filterWarnings(warnings, settings.ignoreWarnings)) {
    const log = toLog(warning, file)
    // A Vite build prints nothing of a warning but its message.
    context.warn(settings.vite === 'build' ? spelledOut(log, warning, settings.root) : log)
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
  return {
    ...(isHot ? acceptUpdates(styled, named) : { code: styled, map: named }),
    meta: { alef: { options, unsaved: importsCss ? unsavedSource(context, file, text) : null } },
    ...AS_JAVASCRIPT,
  }
}

/** Compiles the component again, so nothing is kept between calls. Its warnings are old news. */
export async function loadCss(
  context: PluginContext,
  file: string,
  settings: Settings,
): Promise<SourceDescription> {
  const source = await currentSource(context, file)
  const options = compileOptions(file, settings)
  const css = reportingErrors(context, file, () => compileCss(source.text, options))
  const code = css?.code ?? ''
  const map = css && { ...css.map, sources: [file] }
  return {
    code,
    map: map && source.map ? chainMaps(map, source.map) : map,
    meta: { alef: { loaded: { code, scopeId: options.scopeId } satisfies LoadedCss } },
    ...AS_JAVASCRIPT,
  }
}
