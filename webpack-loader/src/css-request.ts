import path from 'node:path'
import type { Context } from './options'

const QUERY = '?alef-css'

export function isCssRequest(context: Context): boolean {
  return context.resourceQuery === QUERY
}

/** Makes a compiled component import its CSS, after its own imports and so after its children's. */
export function appendCssImport(code: string, context: Context): string {
  let name = 'alefCss'
  while (code.includes(name)) name += '$'
  // Under `"sideEffects": false` a bare import is dropped. One that is read goes with the component.
  // The `try` makes webpack see an effect. Without one, mini-css-extract-plugin sends it round a
  // cycle of imports, as in a component that renders itself, until the stack overflows.
  return `${code}\nimport * as ${name} from ${JSON.stringify(cssRequest(context))};\ntry { void ${name}; } catch {}\n`
}

/**
 * Runs the file through this loader and those before it again, and then through the rules for a
 * file named App.alef.css. Every path is relative, so the output is the same in every checkout.
 */
function cssRequest({ resourcePath, loaders, loaderIndex }: Context): string {
  const folder = path.dirname(resourcePath)
  const chain = loaders
    .slice(loaderIndex)
    .map((loader) => escapePath(relativeRequest(folder, loader.path)) + loader.query)
  // webpack joins this name to the folder and then looks for a query, so the folder is escaped too.
  const name = relativeRequest(folder, escapePath(`${resourcePath}.css`))
  const resource = escapePath(relativeRequest(folder, resourcePath))
  return `${name}!=!${chain.join('!')}!${resource}${QUERY}`
}

function relativeRequest(folder: string, file: string): string {
  const relative = path.relative(folder, file)
  // There is no relative path to another drive.
  if (path.isAbsolute(relative)) return relative
  const request = relative.replaceAll(path.sep, '/')
  return request.startsWith('../') ? request : `./${request}`
}

function escapePath(file: string): string {
  return file.replace(/[?#]/g, '\0$&')
}
