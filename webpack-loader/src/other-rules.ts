import type * as Tooling from 'alef-core/tooling'
import { existsSync, readFileSync } from 'node:fs'
import type { Context } from './context'

const ASSET_LOADER = /(?:^|[\\/!])((?:file|url|raw)-loader)(?:$|[\\/?!])/

const EXCLUDE = `Leave .alef files out of that rule:
  exclude: /\\.alef$/
If the config is not yours to edit, replace your rule for .alef files with a plugin that does so:
  plugins: [new (require('alef-loader').AlefPlugin)()]`

const TWICE = `alef-loader would compile this file twice, because two rules name it. Remove one of them.
AlefPlugin and withAlef each add such a rule, so neither needs one beside it.`

const TRANSPILED = `A loader that runs before alef-loader has transpiled this component's JSX, so it has no view.
Loaders run from last to first. Write use: ['babel-loader', 'alef-loader'], or put the rule for
.alef files after the transpiler's.`

/** Whether a loader's name or path is that of one which turns a file into a URL or a string. */
export function isAssetLoader(name: string): boolean {
  return ASSET_LOADER.test(name)
}

/** Why another rule would keep this file from being a component, and what to change; or else null. */
export function findRuleConflict(context: Context, source: string): string | null {
  const { loaders, loaderIndex, resourceQuery, _module: module } = context
  if (loaders.filter(({ path }) => path === loaders[loaderIndex].path).length > 1) return TWICE
  if (hasLostViews(context, source)) return TRANSPILED

  // An import with a query, or one that names the loader, gets what it has asked for.
  if (resourceQuery) return null
  if (module?.type?.startsWith('asset')) return taken(`type '${module.type}'`)
  const loader = loaders.find(({ path }) => {
    return isAssetLoader(path) && !module?.userRequest?.includes(path)
  })
  return loader ? taken(ASSET_LOADER.exec(loader.path)![1]) : null
}

/** A loader may also blank a component or replace it with a module on purpose. */
function hasLostViews({ loaders, loaderIndex, resourcePath }: Context, source: string): boolean {
  if (loaderIndex === loaders.length - 1 || !existsSync(resourcePath)) return false
  if (!source.trim() || /\bexport default\b/.test(source) || hasViews(source)) return false
  return hasViews(readFileSync(resourcePath, 'utf8'))
}

function hasViews(source: string): boolean {
  // Few builds get here, and every one would wait for it to load.
  // eslint-disable-next-line @typescript-eslint/no-require-imports
  const { outline } = require('alef-core/tooling') as typeof Tooling
  return Boolean(outline(source)?.views.length)
}

function taken(by: string): string {
  return `A rule with ${by} also takes this file, so importing it would give a string. ${EXCLUDE}`
}
