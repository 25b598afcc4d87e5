import querystring from 'node:querystring'
import type { LoaderContext } from 'webpack'
import { checkOptions, type Options } from './options'

export type Context = LoaderContext<Options>

/** A loader is told no version, but `getOptions` came with webpack 5. */
export function isWebpack4(context: Context): boolean {
  return !context.getOptions
}

export function readOptions(context: Context): Options {
  // Rspack ignores a schema that is given to `getOptions`.
  const options = isWebpack4(context) ? parseQuery(context.query) : context.getOptions()
  checkOptions(options, 'alef-loader')
  return options
}

/** Reads options as webpack 5 does. Those written in a loader's name are a string. */
export function parseQuery(query?: string | object | null): object {
  if (typeof query !== 'string') return query ?? {}
  const text = query.replace(/^\?/, '')
  return text.startsWith('{') ? JSON.parse(text) : querystring.parse(text)
}
