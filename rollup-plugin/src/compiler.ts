import { compile, compileCss } from 'alef-core'
import { chainMaps, filterWarnings, identifyFile } from 'alef-core/node'
import type { PluginContext, SourceDescription, TransformPluginContext } from 'rollup'
import { cssSpecifier } from './ids'
import type { Options } from './options'
import { reportingErrors, spelledOut, toLog } from './report'
import { currentSource, unsavedSource } from './source'

/** The options, with what the bundler has to say about the project. */
export interface Settings extends Options {
  root: string
  /** The command that Vite is running, if it is the bundler. */
  vite?: 'serve' | 'build'
}

/** A component's CSS before any other plugin has seen it. */
export interface LoadedCss {
  code: string
  scopeId: string
}

/** Without it, Rolldown goes by the ending of the id. */
const AS_JAVASCRIPT = { moduleType: 'js' }

export function compileOptions(file: string, { root, dev = false, css = 'extract' }: Settings) {
  const { relativePath, scopeId } = identifyFile(file, root)
  return { filename: relativePath, scopeId, dev, css }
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
  return {
    // After the component's own imports, so that its rules follow those of its children.
    code: css ? `${code}\nimport ${JSON.stringify(cssSpecifier(file))};\n` : code,
    map: { ...map, sources: [file] },
    meta: { alef: { options, unsaved: css && unsavedSource(context, file, text) } },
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
  const { css } = reportingErrors(context, file, () => compileCss(source.text, options))
  const code = css?.code ?? ''
  const map = css && { ...css.map, sources: [file] }
  return {
    code,
    map: map && source.map ? chainMaps(map, source.map) : map,
    meta: { alef: { loaded: { code, scopeId: options.scopeId } satisfies LoadedCss } },
    ...AS_JAVASCRIPT,
  }
}
