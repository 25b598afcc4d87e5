import { parseQuery, type Context } from './context'

type Loader = Context['loaders'][number]

type CssModulesOption =
  | boolean
  | string
  | {
      auto?: boolean | RegExp | ((file: string, query: string, fragment: string) => boolean)
      mode?: string | ((file: string, query: string, fragment: string) => string)
    }

const NO_RULE = `No rule handles this component's CSS. Add one for .css files, such as
  { test: /\\.css$/, use: ['style-loader', 'css-loader'] }
or give alef-loader the option { css: 'inject' }.`

const RENAMED = "CSS Modules would rename this component's classes, and its styles would not apply."

const RENAMED_BY_LOADER = `${RENAMED} Leave components out in the options of css-loader:
  modules: { auto: (file) => !/\\.alef(\\.css)?$/.test(file) }
or give alef-loader the option { css: 'inject' }.`

const RENAMED_BY_TYPE = `${RENAMED} Add this after the rule with type 'css/module':
  { test: /\\.alef\\.css$/, type: 'css' }
or give alef-loader the option { css: 'inject' }.`

/** The css-loader that will receive what this loader returns, if there is one. */
export function findCssLoader({ loaders, loaderIndex }: Context): Loader | undefined {
  return loaders.slice(0, loaderIndex).find(({ path }) => /[\\/]css-loader[\\/]/.test(path))
}

/** Why the build's rules would lose a component's CSS, and what to change; or else null. */
export function findPipelineProblem(context: Context): string | null {
  const type = context._module?.type
  if (context.loaderIndex === 0 && type?.startsWith('javascript/')) return NO_RULE
  if (type === 'css/module') return RENAMED_BY_TYPE
  return cssLoaderRenamesClasses(context) ? RENAMED_BY_LOADER : null
}

function cssLoaderRenamesClasses(context: Context): boolean {
  const { modules } = parseQuery(findCssLoader(context)?.options) as { modules?: CssModulesOption }
  if (!modules) return false

  const { resourcePath, resourceQuery, resourceFragment } = context
  const { auto, mode = 'local' } =
    typeof modules === 'object' ? modules : { mode: modules === true ? undefined : modules }
  const file = context._module?.matchResource ?? resourcePath
  if (typeof auto === 'boolean') return false
  if (typeof auto === 'function' && !auto(file, resourceQuery, resourceFragment)) return false
  if (typeof auto === 'object' && file.search(auto) === -1) return false

  const chosen =
    typeof mode === 'function' ? mode(resourcePath, resourceQuery, resourceFragment) : mode
  return chosen === 'local' || chosen === 'pure'
}
