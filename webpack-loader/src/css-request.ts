import path from 'node:path'
import { isWebpack4, type Context } from './context'

/**
 * Its number is that of the loaders which get the source before this one does. It ends as a
 * stylesheet's name does, since that is how Next's dev server tells when to reload styles.
 */
const QUERY = /\?alef-css=(\d+)\.css$/

export function isCssRequest(context: Context): boolean {
  return QUERY.test(context.resourceQuery)
}

/** The name by which rules know this resource, if it is a component's CSS. */
export function stylesheetName(resource: string): string | null {
  return QUERY.test(resource) ? resource.replace(QUERY, '.css') : null
}

/**
 * webpack runs the .css loaders with `enforce: 'pre'` before those that a request names, when the
 * file is still a component. This moves them to just after this loader.
 */
export function postponeCssPreLoaders(context: Context): void {
  const [, sourceLoaders] = QUERY.exec(context.resourceQuery)!
  const firstPreLoader = context.loaderIndex + 1 + Number(sourceLoaders)
  if (firstPreLoader === context.loaders.length) return
  // `getOptions` reads the module's list. In a worker of thread-loader there is none.
  const lists: unknown[][] = [context.loaders, context._module?.loaders ?? []]
  for (const list of lists) list.splice(context.loaderIndex, 0, ...list.splice(firstPreLoader))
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
function cssRequest(context: Context): string {
  const { resourcePath, loaders, loaderIndex } = context
  // webpack 4 knows neither fragments nor escapes.
  const escapePath = (file: string) => (isWebpack4(context) ? file : file.replace(/[?#]/g, '\0$&'))
  const folder = path.dirname(resourcePath)
  const chain = loaders
    .slice(loaderIndex)
    .map((loader) => escapePath(relativeRequest(folder, loader.path)) + loader.query)
  // webpack joins this name to the folder and then looks for a query, so the folder is escaped too.
  const name = relativeRequest(folder, escapePath(`${resourcePath}.css`))
  const resource = escapePath(relativeRequest(folder, resourcePath))
  return `${name}!=!${chain.join('!')}!${resource}?alef-css=${chain.length - 1}.css`
}

function relativeRequest(folder: string, file: string): string {
  const relative = path.relative(folder, file)
  // There is no relative path to another drive.
  if (path.isAbsolute(relative)) return relative
  const request = relative.replaceAll(path.sep, '/')
  return request.startsWith('../') ? request : `./${request}`
}
