import { decodeSource } from 'alef-core/node'
import fs from 'node:fs'
import type { PluginContext, TransformPluginContext } from 'rollup'
import { reportingErrors } from './report'

/** A component's text as earlier plugins left it, with the map from there to the file, as JSON. */
export interface Source {
  text: string
  map?: string
}

/** The saved text of a component, or null for one that another plugin makes up. */
export function readSaved(context: PluginContext, file: string): string | null {
  if (!fs.existsSync(file)) return null
  return reportingErrors(context, file, () => decodeSource(fs.readFileSync(file), file))
}

/** What the CSS pass must be told, because it cannot read it from the file; or else null. */
export function unsavedSource(
  context: TransformPluginContext,
  file: string,
  text: string,
): Source | null {
  if (text === readSaved(context, file)) return null
  return { text, map: JSON.stringify(context.getCombinedSourcemap()) }
}

/**
 * The text to take a component's CSS from. In Vite, the CSS can be asked for before the edited
 * component is, so what its module remembers is only trusted after loading it again.
 */
export async function currentSource(context: PluginContext, file: string): Promise<Source> {
  const unsaved: Source | null =
    context.getModuleInfo(file)?.meta.alef?.unsaved &&
    (await context.load({ id: file })).meta.alef.unsaved
  return unsaved ?? { text: readSaved(context, file) ?? '' }
}
