import { joinStylesheets, type Stylesheet } from 'alef-core/node'
import path from 'node:path'
import type {
  NormalizedOutputOptions,
  OutputAsset,
  OutputBundle,
  OutputChunk,
  OutputOptions,
  PluginContext,
} from 'rollup'

const DEFAULT_PATTERN = 'assets/[name]-[hash][extname]'

/** Later hooks get options with their defaults filled in. This keeps a choice from looking like one. */
export function markChosenPattern(output: OutputOptions): OutputOptions | null {
  if (output.assetFileNames !== DEFAULT_PATTERN) return null
  return { ...output, assetFileNames: () => DEFAULT_PATTERN }
}

/** Adds an entry's stylesheet and its map to the bundle: by `assetFileNames`, or else beside it. */
export function emitStylesheet(
  context: PluginContext,
  output: NormalizedOutputOptions,
  bundle: OutputBundle,
  entry: OutputChunk,
  sheets: Stylesheet[],
): void {
  const naming =
    output.assetFileNames === DEFAULT_PATTERN
      ? { fileName: entry.fileName.replace(/(\.[cm]?js)?$/, '.css') }
      : { name: `${entry.name}.css` }
  // The final text depends on the file's name, so the name is made from a draft. The comment in it
  // keeps Rollup from merging the stylesheets of two entries that have the same styles.
  const source = [`/* ${entry.name} */`, ...sheets.map(({ code }) => code)].join('\n')
  const fileName = context.getFileName(context.emitFile({ type: 'asset', ...naming, source }))

  const { code, map } = render(output, fileName, sheets)
  const asset = bundle[fileName] as OutputAsset
  asset.source = code
  const mapName = `${fileName}.map`
  if (map && !bundle[mapName]) context.emitFile({ type: 'asset', fileName: mapName, source: map })
  // Before version 3.25, Rollup has no logs but warnings.
  context.info?.(
    `The styles are in ${fileName}. Link it from the page with <link rel="stylesheet">.`,
  )
}

function render(
  { dir, file, sourcemap, sourcemapExcludeSources }: NormalizedOutputOptions,
  fileName: string,
  sheets: Stylesheet[],
) {
  const destination = path.resolve(dir ?? path.dirname(file ?? ''), fileName)
  const mapOptions = {
    inline: sourcemap === 'inline',
    annotation: sourcemap !== 'hidden',
    sourcesContent: !sourcemapExcludeSources,
  }
  return joinStylesheets(sheets, destination, Boolean(sourcemap) && mapOptions)
}
