import { stylesheetReferences, type Stylesheet } from 'alef-core/node'
import fs from 'node:fs'
import path from 'node:path'
import type {
  NormalizedOutputOptions,
  OutputBundle,
  Plugin,
  PluginContext,
  SourceDescription,
  TransformPluginContext,
} from 'rollup'
import { emitStylesheet, markChosenPattern } from './assets'
import type { LoadedCss } from './compiler'
import { parseId } from './ids'

const RENAMED = `CSS Modules renamed this component's classes, so its styles would not apply.
Leave components out in the options of the CSS plugin. For rollup-plugin-postcss:
  modules: { globalModulePaths: [/\\.alef\\?/] }
Or give rollup-plugin-alef the option { css: 'inject' }.`

/** Writes the CSS of components to files, in a build where no other plugin takes it. */
export function stylesheets(): Plugin {
  return {
    name: 'alef:css',
    transform: {
      order: 'post',
      handler(code, id) {
        return claimCss(this, id, code)
      },
    },
    // A stylesheet is named after its entry, so a hash in that name has to cover the CSS.
    augmentChunkHash({ isEntry, facadeModuleId }) {
      if (!isEntry || !facadeModuleId) return
      const sheets = stylesheetsOf(this, modulesInOrder(this, facadeModuleId))
      return sheets.map(({ code }) => code).join('')
    },
    outputOptions: { order: 'post', handler: markChosenPattern },
    generateBundle: {
      // Ahead of the plugins that list the bundle's files, such as one that writes the page.
      order: 'pre',
      handler(output, bundle) {
        emitStylesheets(this, output, bundle)
      },
    },
  }
}

/** Takes a component's CSS out of the JavaScript, unless a CSS plugin has done so already. */
function claimCss(
  context: TransformPluginContext,
  id: string,
  code: string,
): Partial<SourceDescription> | null {
  const loaded: LoadedCss | undefined = context.getModuleInfo(id)?.meta.alef?.loaded
  if (!loaded) return null
  const { file } = parseId(id)!
  if (code !== loaded.code && isJavaScript(context, code)) {
    return exportsRenamed(code, loaded.scopeId) ? context.error(RENAMED) : null
  }

  warnOfLocalReferences(context, file, code)
  const stylesheet: Stylesheet = { file, code, map: relativeMap(context, file) }
  return {
    code: '',
    map: { mappings: '' },
    meta: { alef: { stylesheet } },
    // An empty module would be missing from its chunk, as that of an unused component is.
    moduleSideEffects: 'no-treeshake',
  }
}

/** As JSON. An absolute source would reach the output, which must be the same in every checkout. */
function relativeMap(context: TransformPluginContext, file: string): string {
  const map = context.getCombinedSourcemap()
  const folder = path.dirname(file)
  const sources = map.sources.map((source) =>
    path.relative(folder, path.resolve(folder, source)).replaceAll(path.sep, '/'),
  )
  return JSON.stringify({ ...map, sources })
}

/** CSS Modules export an object that has the new name of each class. */
function exportsRenamed(code: string, className: string): boolean {
  return new RegExp(`["']${className}["']\\s*:`).test(code)
}

function isJavaScript(context: PluginContext, code: string): boolean {
  try {
    context.parse(code)
    return true
  } catch {
    return false
  }
}

function warnOfLocalReferences(context: PluginContext, file: string, code: string): void {
  for (const reference of new Set(stylesheetReferences(code))) {
    const target = reference.replace(/[?#].*/, '')
    if (!target || target.startsWith('/')) continue
    if (!fs.existsSync(path.join(path.dirname(file), target))) continue
    context.warn({
      code: 'css-file-not-bundled',
      id: file,
      message:
        `The styles refer to "${reference}", which will not be in the output. Add a CSS plugin ` +
        'that bundles such files, or serve it yourself and use its URL. (css-file-not-bundled)',
    })
  }
}

/**
 * Writes one stylesheet for each entry. It has the CSS of the entry's lazy chunks too, because
 * nothing would load a stylesheet of their own.
 */
function emitStylesheets(
  context: PluginContext,
  output: NormalizedOutputOptions,
  bundle: OutputBundle,
): void {
  const chunks = Object.values(bundle).filter((item) => item.type === 'chunk')
  const bundled = new Set(chunks.flatMap((chunk) => Object.keys(chunk.modules)))

  for (const chunk of chunks) {
    if (!chunk.isEntry || !chunk.facadeModuleId) continue
    const ids = modulesInOrder(context, chunk.facadeModuleId).filter((id) => bundled.has(id))
    const sheets = stylesheetsOf(context, ids)
    if (sheets.length > 0) emitStylesheet(context, output, bundle, chunk, sheets)
  }
}

function stylesheetsOf(context: PluginContext, ids: string[]): Stylesheet[] {
  return ids.flatMap((id) => context.getModuleInfo(id)?.meta.alef?.stylesheet ?? [])
}

/** The order in which modules run, with those that are imported dynamically last. */
function modulesInOrder(context: PluginContext, entry: string): string[] {
  const ordered: string[] = []
  const seen = new Set<string>()
  const roots = [entry]

  function visit(id: string): void {
    const module = seen.has(id) ? null : context.getModuleInfo(id)
    if (!module) return
    seen.add(id)
    module.importedIds.forEach(visit)
    ordered.push(id)
    roots.push(...module.dynamicallyImportedIds)
  }

  for (const root of roots) visit(root)
  return ordered
}
